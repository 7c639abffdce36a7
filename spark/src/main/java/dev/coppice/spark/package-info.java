/**
 * Questions about a hierarchy, as functions over the columns of Apache Spark 3.5 and 4. Start at
 * {@link dev.coppice.spark.Hierarchy}, or for SQL and PySpark at {@link
 * dev.coppice.spark.HierarchySource}.
 *
 * <p>On the driver, {@code FrameReader} or {@code HierarchyFiles} makes a forest, and {@code
 * Shipment} broadcasts it in the stored form. Each executor makes one {@code OpenedHierarchy} of
 * that, which its tasks reach through a {@code HierarchyHandle}. {@code Question} lists the
 * functions, and {@code RollUp} makes the totals.
 *
 * <p>One jar serves Scala 2.12 and 2.13, so only those methods of Spark are called that have the
 * same signature in both. That rules out any that takes a Scala sequence.
 */
@NullMarked
package dev.coppice.spark;

import org.jspecify.annotations.NullMarked;
