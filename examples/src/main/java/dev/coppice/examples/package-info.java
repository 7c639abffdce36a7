/** Short programs on the public API. */
@NullMarked
package dev.coppice.examples;

import org.jspecify.annotations.NullMarked;
