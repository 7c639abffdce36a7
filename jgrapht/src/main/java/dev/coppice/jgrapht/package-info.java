/** Coppice's structures from JGraphT's graphs, and behind its interfaces. */
@NullMarked
package dev.coppice.jgrapht;

import org.jspecify.annotations.NullMarked;
