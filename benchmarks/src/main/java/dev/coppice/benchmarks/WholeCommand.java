package dev.coppice.benchmarks;

/** The command as users start it: launcher, JVM, reading, building, answering and printing. */
enum WholeCommand implements Contender {
  TREE;

  @Override
  public String label() {
    return "`./coppice tree`";
  }

  @Override
  public boolean canRun(Workload.Mix mix) {
    return mix == Workload.Mix.PATH || mix == Workload.Mix.DYNAMIC;
  }
}
