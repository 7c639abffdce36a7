package dev.coppice.benchmarks;

/** Something that is timed on a workload. */
interface Contender {
  /** Returns its name in the tables. */
  String label();

  boolean canRun(Workload.Mix mix);
}
