package dev.coppice.benchmarks;

/** Something that is timed on a workload. */
interface Contender {
  /** Returns its name in the tables. */
  String label();

  default boolean canRun(Workload.Mix mix) {
    return false;
  }
}
