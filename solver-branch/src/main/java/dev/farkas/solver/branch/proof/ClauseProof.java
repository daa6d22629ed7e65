package dev.farkas.solver.branch.proof;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Clause;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Inference;
import dev.farkas.solver.branch.domain.Reason;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.TermSum;
import dev.farkas.solver.branch.domain.row.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Makes a clause with its proof: a copy of the inferences between its literals and the conflict, in
 * which the literals are assumed. Those that set a column to a global bound are assumed all at
 * once, by a branch on their sum, so a use of the clause takes few steps however long it is.
 */
public final class ClauseProof {
  /** A proof that would call for more unproven clauses, one within the other, is made at once. */
  private static final int MOST_NESTED = 30;

  private final Prover prover;
  private final Domain domain;
  private final List<Clause.Split> splits = new ArrayList<>();
  private final Map<Integer, Bound> literalOfSlot = new HashMap<>();
  private final Map<Bound, Bound> copies = new HashMap<>();
  private int nesting;

  private ClauseProof(Prover prover) {
    this.prover = prover;
    domain = prover.domain;
  }

  /**
   * Returns the clause of some literals, at most one for each end of a column.
   *
   * @param resolved in the order of the trail, the bounds that lead from those to the conflict
   */
  public static Clause of(
      Prover prover, Conflict conflict, List<Bound> literals, List<Bound> resolved) {
    Bound[] own = new Bound[literals.size()];
    Arrays.setAll(own, k -> literals.get(k).because(Reason.BRANCH));
    return prover.steps.isOn()
        ? new ClauseProof(prover).clause(conflict, own, resolved)
        : new Clause(own, List.of(), Deduction.UNPROVEN, 0);
  }

  private Clause clause(Conflict conflict, Bound[] literals, List<Bound> resolved) {
    List<Bound> atEnds = new ArrayList<>();
    for (Bound literal : literals) {
      double end = (literal.isLower ? domain.globalUpper : domain.globalLower)[literal.column];
      if (literal.value == end) {
        atEnds.add(literal);
      } else {
        assume(List.of(literal));
      }
    }
    if (!atEnds.isEmpty()) {
      assume(atEnds);
    }
    List<Bound> chain = new ArrayList<>(resolved.size());
    for (Bound bound : resolved) {
      Bound copy = bound.because(bound.cause());
      copy.antecedents = antecedents(bound);
      copies.put(bound, copy);
      chain.add(copy);
    }
    Conflict last = new Conflict(conflict.reason, antecedents(conflict));
    Prover owner = prover;
    Deduction refutation = new Deduction(() -> owner.refute(last, chain).lemma());
    if (nesting > MOST_NESTED) {
      refutation.lemma();
    }
    return new Clause(literals, splits, refutation, nesting);
  }

  private void assume(List<Bound> literals) {
    TermSum sum = prover.steps.scratch;
    Ratio side = Ratio.ZERO;
    for (Bound literal : literals) {
      sum.add(literal.column, BigInteger.valueOf(literal.isLower ? 1 : -1));
      side = literal.isLower ? side.plus(literal.exactValue()) : side.minus(literal.exactValue());
    }
    Terms terms = sum.take(domain.integer);
    Reason.Side all = new Reason.Side(prover.steps.assume(terms, true, side), true);
    LinearRow notAll = prover.steps.assume(terms, false, side.minus(Ratio.of(BigInteger.ONE)));
    splits.add(new Clause.Split(all, new Reason.Side(notAll, false)));
    for (Bound literal : literals) {
      literal.reason = all;
      literal.antecedents = Inference.NONE;
      literalOfSlot.put(literal.slot(), literal);
    }
  }

  private Bound[] antecedents(Inference inference) {
    Reason reason = inference instanceof Bound implied ? implied.cause() : inference.reason;
    if (reason instanceof Clause used && !used.refutation.isProven()) {
      nesting = Math.max(nesting, used.nesting + 1);
    }
    Bound[] bounds = prover.explainer.antecedents(inference).clone();
    for (int k = 0; k < bounds.length; k++) {
      Bound bound = bounds[k];
      Bound copy =
          domain.holdsGlobally(bound)
              ? domain.globalBound(bound.column, bound.isLower)
              : copies.get(bound);
      bounds[k] = copy != null ? copy : Objects.requireNonNull(literalOfSlot.get(bound.slot()));
    }
    return bounds;
  }
}
