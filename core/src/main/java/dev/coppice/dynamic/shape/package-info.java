/** What the dynamic forests share with the copies of their engines. */
@NullMarked
package dev.coppice.dynamic.shape;

import org.jspecify.annotations.NullMarked;
