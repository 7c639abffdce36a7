/** The storage that engines compute in. It is copied for each algebra, along with the engines. */
@NullMarked
package dev.coppice.values.slots;

import org.jspecify.annotations.NullMarked;
