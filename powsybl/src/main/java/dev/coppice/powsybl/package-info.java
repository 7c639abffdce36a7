/** Coppice's graph as the connectivity of PowSyBl Open Load Flow. */
@NullMarked
package dev.coppice.powsybl;

import org.jspecify.annotations.NullMarked;
