/** The standard benchmark: Coppice beside the C++ baseline and JGraphT, with answers compared. */
@NullMarked
package dev.coppice.benchmarks;

import org.jspecify.annotations.NullMarked;
