/** The heavy-light layout, and the contract between a layer and the engine that runs on it. */
@NullMarked
package dev.coppice.fixed.layout;

import org.jspecify.annotations.NullMarked;
