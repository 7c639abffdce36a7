/**
 * Files as people really save them. Start at {@link dev.coppice.io.ForestFile}, {@link
 * dev.coppice.io.GraphFile} or {@link dev.coppice.io.FlowFile}.
 *
 * <p>Any file may be gzipped, be UTF-8, UTF-16 or Windows-1252, and have any line ends. Its format
 * is told from its content. Each guess that could change an answer is reported, and {@link
 * dev.coppice.io.ReadOptions} overrides it.
 */
@NullMarked
package dev.coppice.io;

import org.jspecify.annotations.NullMarked;
