package dev.coppice.flow;

/** The ways to find a maximum flow. All give the same value and the same cut. */
public enum FlowAlgorithm {
  /** Highest label first, with gaps and global relabelling, in O(V² √E). This is the default. */
  PUSH_RELABEL,
  /** Blocking flows, in O(V² E), and in O(E √V) on a matching. */
  DINIC,
  /** Blocking flows in O(V E log V), for networks whose long paths are used again and again. */
  DINIC_LINK_CUT,
  /** Goldberg and Tarjan's pushes along whole paths, in O(V E log V). */
  PUSH_RELABEL_LINK_CUT;

  void maximize(Residual network) {
    switch (this) {
      case PUSH_RELABEL -> new PushRelabel(network).run();
      case DINIC -> new Dinic(network).run();
      case DINIC_LINK_CUT -> new TreeDinic(network).run();
      case PUSH_RELABEL_LINK_CUT -> new TreePushRelabel(network).run();
    }
  }
}
