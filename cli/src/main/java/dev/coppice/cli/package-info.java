/** The command's options, its streams and its exit status. */
@NullMarked
package dev.coppice.cli;

import org.jspecify.annotations.NullMarked;
