package dev.farkas.solver.simplex.internal;

import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.basis.internal.exact.ExactBasis;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.basis.internal.refine.BasisMemory;
import dev.farkas.basis.internal.refine.BasisSolver;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.Ratio;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Finishes from a basis that doubles could not improve: in ever wider numbers, with an exact check
 * after each, and last by exact pivots. Every step is sparse.
 *
 * @see "Eifler, Nicolas-Thouvenin and Gleixner, INFORMS Journal on Computing, 2024"
 */
public final class PrecisionBoosting {
  /** Counts the precisions tried beyond doubles. */
  static final String BOOSTS = "precision_boosts";

  /** Count the pivots made in wide numbers and exactly, which are among the solve's pivots. */
  static final String WIDE_PIVOTS = "wide_pivots";

  public static final String EXACT_PIVOTS = "exact_pivots";

  private static final int SPARE_BITS = 128;
  private static final int GROWTH = 3;

  private final ExactForm form;
  private final BasisMemory memory;
  private final SolveContext context;

  public PrecisionBoosting(ExactForm form, BasisMemory memory, SolveContext context) {
    this.memory = memory;
    this.form = form;
    this.context = context;
  }

  /** Returns the proven outcome. The basis may be infeasible, far from optimal or singular. */
  public Outcome solve(BasisStatus[] start) {
    long longest = 0;
    long total = 0;
    for (int j = 0; j < form.variables; j++) {
      longest = Math.max(longest, bits(j));
      total += bits(j);
    }
    // Rows that agree in all their leading bits cancel them once in the values, and once in the
    // duals.
    // No minor is longer than all the numbers together, so beyond that exact pivots are no dearer.
    return solve(start, 2 * longest + SPARE_BITS, Math.min(1 << 28, 2 * total + SPARE_BITS));
  }

  /** Raises the precision from one length for as long as another allows. */
  Outcome solve(BasisStatus[] start, long leastBits, long mostBits) {
    ExactBasis basis = new ExactBasis(form, start, context::checkpoint);
    for (long bits = leastBits; bits <= mostBits; bits *= GROWTH) {
      context.count(BOOSTS, 1);
      ParametricSimplex simplex = new ParametricSimplex(form, basis.status, (int) bits, context);
      SearchStatus status = simplex.run();
      context.count(BasisSolver.EXACT_BASES, 1);
      context.progress("solving exactly", Double.NaN);
      ExactBasis reached = memory.factor(form, simplex.basis(), context::checkpoint);
      Optional<Outcome> outcome = conclude(reached, status);
      if (outcome.isPresent()) {
        return outcome.get();
      }
      basis = reached;
    }
    CrissCross exact = new CrissCross(form, basis, context);
    SearchStatus status = exact.run();
    // A prime that takes the basis for singular costs no more than its place in the memory.
    memory.factor(form, exact.basis().status, context::checkpoint);
    return conclude(exact.basis(), status).orElseThrow();
  }

  /**
   * A ray from an infeasible basis still needs a feasible point, or the proof that there is none.
   */
  private Optional<Outcome> conclude(ExactBasis basis, SearchStatus status) {
    Optional<Outcome> proof =
        context.timed(Statistics.EXACT, () -> basis.proof(status, new int[form.variables]));
    if (proof.isPresent() || status.kind() != SearchStatus.Kind.UNBOUNDED) {
      return proof;
    }
    return basis.ray(status.variable(), status.sign()).map(ray -> alongRay(ray, basis.status));
  }

  private Outcome alongRay(RationalVector ray, BasisStatus[] basis) {
    context.count(BasisSolver.AUXILIARY_PROGRAMS, 1);
    ExactForm constraints = ExactForm.withoutCost(form.program);
    Outcome search = new PrecisionBoosting(constraints, new BasisMemory(), context).solve(basis);
    return search instanceof Outcome.Optimal feasible
        ? new Outcome.Unbounded(form.program, feasible.point(), ray)
        : search;
  }

  /** Returns the length of the longest number that belongs to a variable: cost or row, and ends. */
  private int bits(int j) {
    int bits = Math.max(bits(form.bounds[j].lower()), bits(form.bounds[j].upper()));
    if (j < form.structurals) {
      return Math.max(bits, form.cost.numerator(j).bitLength());
    }
    return Math.max(bits, IntegerRows.longestNumerator(form.matrix[j - form.structurals]));
  }

  private static int bits(Optional<BigFraction> end) {
    return end.map(number -> Ratio.of(number).bits()).orElse(0);
  }
}
