package dev.farkas.linalg.internal.ldl;

/** Shares out whole subtrees of supernodes between two threads. The rest lies above them all. */
final class SubtreeSplit {
  static final byte ABOVE = 2;

  /** A subtree with a greater share of all the work is split further. */
  private static final double LARGEST_SHARE = 0.1;

  private SubtreeSplit() {}

  /** Returns, by supernode, its thread 0 or 1, or {@link #ABOVE}. */
  static byte[] of(Supernodes nodes) {
    double[] work = new double[nodes.count];
    double total = 0;
    for (int s = 0; s < nodes.count; s++) {
      double own = nodes.work(s);
      total += own;
      work[s] += own;
      if (nodes.parent[s] >= 0) {
        work[nodes.parent[s]] += work[s];
      }
    }
    byte[] thread = new byte[nodes.count];
    double[] load = new double[2];
    for (int s = nodes.count - 1; s >= 0; s--) {
      int parent = nodes.parent[s];
      if (work[s] > LARGEST_SHARE * total) {
        thread[s] = ABOVE;
      } else if (parent >= 0 && thread[parent] != ABOVE) {
        thread[s] = thread[parent];
      } else {
        thread[s] = (byte) (load[0] <= load[1] ? 0 : 1);
        load[thread[s]] += work[s];
      }
    }
    return thread;
  }
}
