import org.jspecify.annotations.NullMarked;

/**
 * Questions about paths and subtrees while the values keep changing. Start at {@link
 * dev.coppice.fixed.FixedForest}.
 */
@NullMarked
module dev.coppice.core {
  requires static transitive org.jspecify;

  exports dev.coppice.algebra;
  exports dev.coppice.fixed;
  exports dev.coppice.values;
}
