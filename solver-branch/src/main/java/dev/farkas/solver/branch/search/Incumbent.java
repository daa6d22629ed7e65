package dev.farkas.solver.branch.search;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.Outward;
import dev.farkas.solver.branch.relax.Reduction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The best point so far, and the fact that the points still of interest are no worse. */
final class Incumbent {
  /**
   * The two branches of a cutoff that is assumed.
   *
   * @param better that the cost is at least one of its steps below the best
   * @param noBetter that it is not
   */
  private record Split(Fact better, Fact noBetter) {}

  private final Domain domain;
  private final SparseVector cost;
  private final Reduction steps;
  private final Completion completion;
  private final List<Split> splits = new ArrayList<>();
  private @Nullable RationalVector point;
  private @Nullable BigFraction value;
  private @Nullable Fact cutoff;
  private double[] approximation = {};
  private int improvements;

  Incumbent(IntegerProgram program, SparseVector cost, Domain domain, SolveContext context) {
    this.domain = domain;
    this.cost = cost;
    steps = Reduction.of(cost, j -> null, domain.integer, false);
    completion = new Completion(program, cost, context);
  }

  Optional<RationalVector> point() {
    return Optional.ofNullable(point);
  }

  /** Returns the best point in doubles, which is empty if there is none. */
  double[] approximation() {
    return approximation;
  }

  Optional<BigFraction> value() {
    return Optional.ofNullable(value);
  }

  /** Returns the cost of the best point in doubles, or NaN. */
  double approximateValue() {
    return value == null ? Double.NaN : Doubles.of(value);
  }

  @Nullable Fact cutoff() {
    return cutoff;
  }

  /** Returns a number that changes whenever the cutoff does. */
  int improvements() {
    return improvements;
  }

  /** Completes a guess exactly, and tells whether that gave a better point. */
  boolean offer(double[] guess) {
    return completion.of(guess, domain).map(this::offer).orElse(false);
  }

  /** Takes a feasible point, and tells whether it is better. */
  boolean offer(RationalVector candidate) {
    BigFraction its = cost.dot(candidate);
    if (value != null && its.compareTo(value) >= 0) {
      return false;
    }
    domain.proof.solution(candidate);
    point = candidate;
    approximation = candidate.toDoubles();
    // VIPR's own cutoff excludes ties only if the cost is whole as it stands.
    boolean inSteps =
        steps.terms().integral && !steps.scale().getNumerator().equals(BigInteger.ONE);
    if (inSteps || !cost.equals(domain.proof.cost())) {
      aimBelow(its);
    } else {
      value = its;
      cutoff = domain.proof.cutoff();
      improvements++;
    }
    return true;
  }

  /** Assumes that the cost is below a value; or at most that, if it does not move in steps. */
  void aimBelow(BigFraction best) {
    IntegerProof proof = domain.proof;
    value = best;
    improvements++;
    if (!steps.terms().integral) {
      cutoff = proof.assume(Inequality.atMost(cost, best));
      return;
    }
    BigFraction count = Outward.inward(best.multiply(steps.scale()), true);
    Fact better = proof.assume(Inequality.atMost(steps.terms().exact(), count.subtract(1)));
    splits.add(new Split(better, proof.assume(Inequality.atLeast(steps.terms().exact(), count))));
    cutoff =
        proof.combine(
            Inequality.atMost(cost, count.subtract(1).divide(steps.scale())),
            new Combination().plus(steps.scale().reciprocal(), better));
  }

  /** Frees a contradiction, or a lower side of the cost, of the cutoffs that were assumed. */
  Fact discharge(Fact fact) {
    Fact free = fact;
    for (int k = splits.size() - 1; k >= 0; k--) {
      Split split = splits.get(k);
      Fact other = steps.restore(split.noBetter, cost, domain);
      free = Tree.join(domain.proof, free, split.better, other, split.noBetter);
    }
    return free;
  }
}
