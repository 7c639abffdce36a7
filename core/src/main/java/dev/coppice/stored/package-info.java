/**
 * The container of the {@code .coppice} format, which docs/stored.md specifies: sections with
 * checksums, and the lists that they are made of. It knows nothing of forests or graphs.
 *
 * <p>{@link dev.coppice.stored.Container} reads and writes the sections. A {@link
 * dev.coppice.stored.Payload} builds one, and a {@link dev.coppice.stored.Section} takes it apart.
 */
@NullMarked
package dev.coppice.stored;

import org.jspecify.annotations.NullMarked;
