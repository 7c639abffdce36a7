/** The script language: how lines are split and run, and how answers are written. */
@NullMarked
package dev.coppice.cli.script;

import org.jspecify.annotations.NullMarked;
