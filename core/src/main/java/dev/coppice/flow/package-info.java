/**
 * Maximum flows and minimum cuts. Build a {@link dev.coppice.flow.LongFlowNetwork}, which is exact,
 * or a {@link dev.coppice.flow.DoubleFlowNetwork}. The default {@link
 * dev.coppice.flow.FlowAlgorithm} is the fastest in general.
 */
@NullMarked
package dev.coppice.flow;

import org.jspecify.annotations.NullMarked;
