package dev.coppice.benchmarks;

/** All results on one generated tree and its operations. */
final class Heat extends Results {
  final Workload.Spec spec;

  Heat(Workload.Spec spec) {
    super(spec.toString());
    this.spec = spec;
  }
}
