/** The commands of {@code coppice tree}, as calls to the library. */
@NullMarked
package dev.coppice.cli.tree;

import org.jspecify.annotations.NullMarked;
