/** The prompt at a terminal. */
@NullMarked
package dev.coppice.cli.prompt;

import org.jspecify.annotations.NullMarked;
