import org.jspecify.annotations.NullMarked;

/**
 * Questions about paths and subtrees while the values, or the tree itself, keep changing. Start at
 * {@link dev.coppice.fixed.FixedForest} or {@link dev.coppice.dynamic.DynamicForest}, or at {@link
 * dev.coppice.named} if your vertices are objects. The artifact {@code coppice-io} reads files.
 */
@NullMarked
@SuppressWarnings("module") // The drawing and the files are compiled after this module.
module dev.coppice.core {
  requires static org.jspecify; // not transitive, so that users compile without its jar

  exports dev.coppice.algebra;
  exports dev.coppice.dynamic;
  exports dev.coppice.fixed;
  exports dev.coppice.flow;
  exports dev.coppice.graph;
  exports dev.coppice.named;
  exports dev.coppice.values;
  exports dev.coppice.probe to
      dev.coppice.draw;
  exports dev.coppice.stored to
      dev.coppice.io;
}
