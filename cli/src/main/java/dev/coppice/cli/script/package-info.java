/**
 * The script language: how lines are split and run, and how answers are written. It also has what
 * all sessions keep: their names, and the steps that undo changes.
 */
@NullMarked
package dev.coppice.cli.script;

import org.jspecify.annotations.NullMarked;
