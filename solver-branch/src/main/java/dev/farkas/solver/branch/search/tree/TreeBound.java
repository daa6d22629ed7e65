package dev.farkas.solver.branch.search.tree;

import dev.farkas.solver.branch.domain.Multipliers;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.Lemma;
import dev.farkas.solver.branch.proof.Prover;
import dev.farkas.solver.branch.relaxation.DualBounder;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Proves the least bound of a tree that is still open, from the duals that its nodes have kept. */
public final class TreeBound {
  /** A stop spends about so long on it, and a share of the time so far, up to a limit. */
  private static final long LEAST_NANOS = 150_000_000;

  private static final double SHARE_OF_TIME = 0.03;

  /** The command waits about twice as long for a solver that has been stopped. */
  private static final long MOST_NANOS = 450_000_000;

  private static final int GROWTH = 4;

  private final Tree tree;
  private final Prover prover;
  private final DualBounder bounder;

  public TreeBound(Tree tree, NodeProgram program) {
    this.tree = tree;
    prover = program.prover;
    bounder = program.bounder;
  }

  /** Concludes ever better bounds from ever more nodes, for a moment, after so long a search. */
  public void concludeQuickly(long searched, Consumer<Deduction> target) {
    double allowed = Math.min(MOST_NANOS, LEAST_NANOS + SHARE_OF_TIME * searched);
    long start = System.nanoTime();
    for (int nodes = GROWTH; !conclude(nodes, target); ) {
      double affordable = allowed / (System.nanoTime() - start + 1);
      if (affordable < 1.5) {
        return;
      }
      nodes = (int) (nodes * Math.min(GROWTH, affordable));
    }
  }

  /** Looks below so many nodes, the lowest first, and tells whether more would be of no use. */
  public boolean conclude(int mostNodes, Consumer<Deduction> target) {
    Queue<Node> frontier = new PriorityQueue<>(Comparator.comparingDouble(node -> node.value));
    Deque<Node> opened = new ArrayDeque<>();
    for (Node node = tree.root();
        node != null && node.down != null && opened.size() < mostNodes;
        node = frontier.poll()) {
      opened.push(node);
      frontier.add(node.down);
      frontier.add(Objects.requireNonNull(node.up));
    }
    // A join is dropped once its parent has used it, since the stop may be for lack of memory.
    Map<Node, Deduction> joined = new HashMap<>();
    for (Node node : opened) {
      Node down = Objects.requireNonNull(node.down);
      Node up = Objects.requireNonNull(node.up);
      // Children that are still to be solved know no more than their parent.
      boolean knowsMore = down.down != null || up.down != null;
      Deduction one = knowsMore ? strongest(down, joined) : null;
      Deduction other = knowsMore ? strongest(up, joined) : null;
      if (one != null && other != null) {
        joined.put(
            node,
            new Deduction(prover.steps.join(one.lemma(), branch(down), other.lemma(), branch(up))));
      }
    }
    Deduction least = strongest(tree.root(), joined);
    if (least != null) {
      target.accept(least);
    }
    return opened.size() < mostNodes;
  }

  private Lemma branch(Node node) {
    return prover.now(node.bounds().get(0)).lemma();
  }

  private @Nullable Deduction strongest(Node node, Map<Node, Deduction> joined) {
    Deduction least = joined.remove(node);
    least = least == null ? own(node) : least;
    return least == null ? null : prover.discharge(least, node.bounds());
  }

  private @Nullable Deduction own(Node node) {
    End known = node.least;
    Multipliers duals = node.duals;
    double enough = node.value - 1e-6 * Math.abs(node.value);
    if (duals != null && (known == null || known.value().approximate() < enough)) {
      tree.enter(node);
      End found = bounder.least(duals);
      known = found != null && found.isTighter(known, true) ? found : known;
      node.least = known;
    }
    return known == null ? null : known.proof();
  }
}
