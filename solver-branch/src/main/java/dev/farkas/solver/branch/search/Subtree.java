package dev.farkas.solver.branch.search;

import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.domain.Reason;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.proof.Prover;
import dev.farkas.solver.branch.proof.RootClosedException;
import dev.farkas.solver.branch.search.tree.Node;
import dev.farkas.solver.branch.search.tree.OpenNodes;
import dev.farkas.solver.branch.search.tree.Tree;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An open node that the other thread searches for a while, and what becomes of it. Whatever passes
 * between the two has its proof by then, or rests only on a row that has. So neither thread ever
 * takes a step for the other.
 */
final class Subtree {
  /** The node in the tree of the search. */
  final Node node;

  /** Its copy with all the bounds in force there; in the end, the root of what is left open. */
  private Node top;

  private final int given;
  private @Nullable Deduction refutation;
  private boolean isSearched;

  /** Takes an open node of a tree. */
  Subtree(Node node, Tree tree, Prover prover) {
    this.node = node;
    top = new Node(node);
    tree.enter(node);
    for (Bound bound : prover.domain.changesSince(0)) {
      Bound copy = bound.because(reason(bound, prover));
      copy.lemma = bound.lemma;
      top.bounds().add(copy);
    }
    given = top.bounds().size();
    proveRows(node);
  }

  private static Reason reason(Bound bound, Prover prover) {
    if (bound.reason instanceof Reason.Side side) {
      side.row().proof(side.isLower()).lemma();
      return side;
    }
    return new Reason.Given(prover.now(bound));
  }

  private static void proveRows(Node node) {
    if (node.basis != null) {
      node.basis.prove();
    }
    for (int k = 0; node.duals != null && k < node.duals.size; k++) {
      node.duals.rows[k].prove();
    }
    if (node.least != null) {
      node.least.proof().lemma();
    }
  }

  /** Searches it on the other thread, until it closes or has had its turn. */
  void search(SearchRun run, NodeSolver solver, BooleanSupplier goesOn) {
    Tree tree = run.tree;
    tree.restart(top);
    OpenNodes open = run.newOpenNodes();
    try {
      for (Node next = top;
          next != null && goesOn.getAsBoolean();
          next = open.next(run.program.cutoff.value())) {
        solver.solve(next).forEach(open::add);
      }
      top = tree.root();
      release(tree, run.program.prover);
    } catch (RootClosedException closed) {
      refutation = closed.refutation();
    }
    isSearched = true;
  }

  /** Proves all in the open nodes that needs this thread's clauses or cuts, or its trail. */
  private void release(Tree tree, Prover prover) {
    List<Node> nodes = Tree.below(top);
    for (Node each : nodes) {
      tree.enter(each);
      for (Bound bound : each.bounds()) {
        bound.reason = bound.reason instanceof Reason.Branch ? bound.reason : reason(bound, prover);
        if (bound.discharge != null) {
          bound.discharge.refutation().lemma();
          bound.discharge.oppositeBranch().lemma();
        }
      }
      proveRows(each);
    }
    tree.restart(new Node(null, null));
    for (Node each : nodes) {
      for (Bound bound : each.bounds()) {
        bound.antecedents = null;
        bound.assertingClause = null;
        bound.mark = 0;
      }
    }
  }

  /**
   * Carries the result into the tree that it came from, once the verifier has its steps.
   *
   * @throws RootClosedException if that closes the root
   */
  void mergeInto(Tree tree, OpenNodes open) {
    if (node.closed) {
      return;
    }
    if (refutation != null) {
      tree.enter(node);
      tree.close(node, Conflict.given(refutation), null);
      return;
    }
    if (isSearched) {
      node.bounds().addAll(top.bounds().subList(given, top.bounds().size()));
      node.takeOver(top);
    }
    for (Node each : Tree.below(node)) {
      if (each.down == null) {
        open.putBack(each);
      }
    }
  }

  boolean isSearched() {
    return isSearched;
  }
}
