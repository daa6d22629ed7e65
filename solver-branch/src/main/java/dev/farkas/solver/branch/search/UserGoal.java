package dev.farkas.solver.branch.search;

import dev.farkas.api.Fact;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SearchProgress;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Statistics;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.branching.Pseudocosts;
import dev.farkas.solver.branch.domain.Outward;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.presolve.Model;
import dev.farkas.solver.branch.proof.Incumbent;
import dev.farkas.solver.branch.relaxation.ExactRelaxation;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** The goal of the user's own search, which speaks to the proof and to the context. */
public final class UserGoal implements Goal {
  private final LinearProgram linear;
  private final IntegerProof proof;
  private final SolveContext context;

  /** Whether the search minimises the proof's cost, and does not just look for a point. */
  private final boolean minimises;

  private UserGoal(
      IntegerProgram program, IntegerProof proof, SolveContext context, boolean minimises) {
    linear = program.relaxation();
    this.proof = proof;
    this.context = context;
    this.minimises = minimises;
  }

  /**
   * Searches to the end or to the gap, and concludes in the proof what it has shown, even if it is
   * stopped.
   *
   * @param minimises whether it minimises the proof's cost, or takes any point
   * @throws ExactRelaxation.Unbounded if the relaxation is
   */
  public static void search(
      IntegerProgram program,
      IntegerProof proof,
      boolean minimises,
      Methods methods,
      SolveContext context) {
    SparseVector cost = minimises ? proof.cost() : SparseVector.builder().build();
    Model model = Model.of(program, cost, proof, context::checkpoint);
    Incumbent incumbent =
        new Incumbent(
            model.steps(), minimises ? proof : null, point -> proof.solution(vector(point)));
    Goal goal = new UserGoal(program, proof, context, minimises);
    Search search = new Search(incumbent, goal, methods, context, Long.MAX_VALUE);
    try {
      search.run(model, new Pseudocosts(model.size()));
    } finally {
      context.count(Statistics.NODES, search.effort.nodes);
      context.count("unpropagated_nodes", search.effort.unpropagatedNodes);
      methods.flush(context);
    }
  }

  private static RationalVector vector(Ratio[] point) {
    BigInteger common = BigInteger.ONE;
    for (Ratio value : point) {
      boolean isWhole = value.denominator().equals(BigInteger.ONE);
      common = isWhole ? common : Gcd.lcm(common, value.denominator());
    }
    BigInteger[] numerators = new BigInteger[point.length];
    for (int j = 0; j < point.length; j++) {
      numerators[j] =
          point[j].numerator().multiply(BigMath.divideExact(common, point[j].denominator()));
    }
    return RationalVector.of(numerators, common);
  }

  @Override
  public void conclude(Fact fact) {
    if (minimises || fact.claim().isContradiction()) {
      proof.conclude(fact);
    }
  }

  @Override
  public boolean wantsBounds() {
    return minimises;
  }

  @Override
  public boolean report(long nodes, double best, double bound) {
    double constant = Doubles.of(linear.constant());
    int sign = linear.sense().sign();
    double least = best < bound ? best : bound;
    SearchProgress progress =
        new SearchProgress(
            nodes,
            constant + sign * best,
            minimises && Double.isFinite(least) ? constant + sign * least : Double.NaN);
    context.progress(progress);
    return context.gap() > 0 && progress.gap() <= context.gap();
  }

  /** Tells whether what is proven is within the gap, exactly. */
  @Override
  public boolean isReached() {
    if (!(proof.outcome(IntegerOutcome.Reason.GAP, "") instanceof IntegerOutcome.Stopped stopped)) {
      return true;
    }
    BigFraction best = stopped.objective().orElseThrow();
    BigFraction share = Outward.exact(Math.min(context.gap(), Double.MAX_VALUE)).toFraction();
    BigFraction allowed = best.abs().multiply(share);
    return stopped
        .bound()
        .filter(bound -> bound.subtract(best).abs().compareTo(allowed) <= 0)
        .isPresent();
  }
}
