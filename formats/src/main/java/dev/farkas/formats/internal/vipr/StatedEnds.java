package dev.farkas.formats.internal.vipr;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.SparseVector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** Finds the end of a program that a VIPR file states as a constraint. */
final class StatedEnds {
  private final IntegerProgram program;
  private final IntegerProof proof;
  private final Map<SparseVector, List<Fact>> byTerms = new HashMap<>();

  StatedEnds(IntegerProgram program, IntegerProof proof) {
    this.program = program;
    this.proof = proof;
    LinearProgram linear = program.relaxation();
    for (boolean isLower : new boolean[] {true, false}) {
      linear.rows().forEach(row -> proof.side(row.index(), isLower).ifPresent(this::add));
      linear.columns().forEach(column -> proof.bound(column.index(), isLower).ifPresent(this::add));
    }
  }

  private void add(Fact end) {
    byTerms.computeIfAbsent(end.claim().terms(), unused -> new ArrayList<>()).add(end);
  }

  /**
   * Proves a claim from the tightest end with its terms. Solvers round the bounds of integer
   * columns as they read them, so that is allowed.
   *
   * @throws IllegalArgumentException if no end implies it
   */
  Fact prove(Inequality claim) {
    int sign = claim.isLower() ? 1 : -1;
    Combination reason = new Combination();
    byTerms.getOrDefault(claim.terms(), List.of()).stream()
        .filter(end -> end.claim().isLower() == claim.isLower())
        .max((a, b) -> sign * a.claim().side().subtract(b.claim().side()).signum())
        .ifPresent(end -> reason.plus(1, end));
    SparseVector terms = claim.terms();
    try {
      return terms.nonzeros() == 1
              && program.isInteger(terms.index(0))
              && terms.value(0).equals(BigFraction.ONE)
          ? proof.round(claim, reason)
          : proof.combine(claim, reason);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("the model has no such constraint", e);
    }
  }
}
