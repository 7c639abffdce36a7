/**
 * Values of every type as {@code long} words, and what else the copies of the engines share with
 * the rest of the library.
 */
@NullMarked
package dev.coppice.values.words;

import org.jspecify.annotations.NullMarked;
