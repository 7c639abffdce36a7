package dev.coppice.benchmarks;

import dev.coppice.flow.LongFlowNetwork;
import dev.coppice.io.FlowFile;
import dev.coppice.io.text.Lines;
import dev.coppice.shapes.FlowFamily;
import java.io.IOException;
import java.nio.file.Path;

/** A generated flow problem, or one from a DIMACS file. */
record FlowProblem(LongFlowNetwork network, int source, int sink) {
  static FlowProblem of(FlowFamily family, int arcs) {
    int vertices = family.generate(arcs, (tail, head, capacity) -> {});
    LongFlowNetwork network = LongFlowNetwork.withVertices(vertices);
    family.generate(arcs, network::addArc);
    return new FlowProblem(network, 0, vertices - 1);
  }

  static FlowProblem of(Path file) throws IOException {
    try (Lines lines = Lines.of(file, note -> {})) {
      FlowFile read = FlowFile.read(lines);
      LongFlowNetwork network = LongFlowNetwork.withVertices(read.names().count());
      for (int arc = 0; arc < read.tails().length; arc++) {
        network.addArc(read.tails()[arc], read.heads()[arc], read.capacities().scaled(arc));
      }
      return new FlowProblem(network, read.source(), read.sink());
    }
  }
}
