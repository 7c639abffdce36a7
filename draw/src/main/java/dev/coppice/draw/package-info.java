/** Records the steps of the real engines, and writes a page that plays them. */
@NullMarked
package dev.coppice.draw;

import org.jspecify.annotations.NullMarked;
