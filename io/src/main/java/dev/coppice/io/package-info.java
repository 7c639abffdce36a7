/**
 * One reader a format. {@link dev.coppice.io.ForestFile} picks the reader and holds what it found;
 * {@link dev.coppice.io.ValuesReader} reads values from a second file.
 */
@NullMarked
package dev.coppice.io;

import org.jspecify.annotations.NullMarked;
