/** Copies of a dynamic forest and its layers that no longer change, for other threads to read. */
@NullMarked
package dev.coppice.dynamic.view;

import org.jspecify.annotations.NullMarked;
