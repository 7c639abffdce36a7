/**
 * The jobs that turn a table into a table. A {@link dev.coppice.cli.jobs.Job} cuts its work into
 * parts, and a {@link dev.coppice.cli.jobs.Pipeline} makes their output on all cores, in order.
 */
@NullMarked
package dev.coppice.cli.jobs;

import org.jspecify.annotations.NullMarked;
