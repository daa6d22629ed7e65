package dev.farkas.solver.branch.search.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.proof.Prover;
import dev.farkas.solver.branch.proof.Steps;
import java.math.BigInteger;
import net.jqwik.api.Example;

class TreeTest {
  /** Each node branches off one more value, whose branch is closed at once. */
  @Example
  void aLongPathKeepsFewNodesAndBounds() {
    End zero = new End(Ratio.ZERO, Deduction.UNPROVEN);
    Domain domain = new Domain(new boolean[] {true, true}, (j, isLower) -> isLower ? zero : null);
    Tree tree = new Tree(new Prover(domain, Steps.off(), bound -> {}));
    Node root = tree.root();
    tree.enter(root);
    tree.branch(root, 1, BigInteger.ZERO);
    Node node = root.up;
    int steps = 10_000;
    for (int value = 0; value < steps; value++) {
      tree.enter(node);
      tree.branch(node, 0, BigInteger.valueOf(value));
      Node next = node.up;
      tree.enter(node.down);
      tree.close(node.down, Conflict.given(Deduction.UNPROVEN), null);
      node = next;
    }
    tree.enter(node);
    assertEquals(steps, domain.lower[0]);
    assertEquals(1, domain.lower[1]);
    assertEquals(root, node.parent);
    assertTrue(domain.trailSize() < 200);
  }
}
