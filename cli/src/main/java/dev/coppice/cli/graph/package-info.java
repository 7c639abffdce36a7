/** The commands of {@code coppice graph}, on the library's dynamic graph. */
@NullMarked
package dev.coppice.cli.graph;

import org.jspecify.annotations.NullMarked;
