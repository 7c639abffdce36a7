/**
 * Forests under link and cut, and layers of values on them. Pick by the question:
 *
 * <ul>
 *   <li>paths, ancestors, or only connectivity: {@link dev.coppice.dynamic.LinkCutForest};
 *   <li>subtrees, or where no single call may be slow: {@link dev.coppice.dynamic.EulerTourForest};
 *   <li>paths and subtrees on one layer, or a dynamic program of your own: {@link
 *       dev.coppice.dynamic.TopTreeForest}.
 * </ul>
 */
@NullMarked
package dev.coppice.dynamic;

import org.jspecify.annotations.NullMarked;
