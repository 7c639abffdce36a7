/** The typed faces of a layer: they turn values into words and leave the work to a WordLayer. */
@NullMarked
package dev.coppice.values.layer;

import org.jspecify.annotations.NullMarked;
