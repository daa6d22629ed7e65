package dev.farkas.basis.internal.refine;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Start;
import dev.farkas.basis.internal.exact.ExactBasis;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.basis.internal.tableau.SearchStatus;
import java.util.Optional;
import java.util.function.Function;

/**
 * All that doubles can do for a program with one method of search: refinement, then auxiliary
 * programs, and then both again under another scaling.
 */
public final class BasisSolver {
  /** Counts the searches on a magnified program. */
  public static final String REFINEMENTS = "refinements";

  /** Counts the bases that were factored exactly. */
  public static final String EXACT_BASES = "exact_bases";

  /** Counts the programs that were solved for a certificate of another. */
  public static final String AUXILIARY_PROGRAMS = "auxiliary_programs";

  private final ExactForm form;
  private final Function<ScaledProgram, BasisSearch> method;
  private final BasisMemory memory;
  private final SolveContext context;
  private Optional<ExactBasis.Vertex> best = Optional.empty();
  private int scalingRank;

  public BasisSolver(
      ExactForm form,
      Function<ScaledProgram, BasisSearch> method,
      BasisMemory memory,
      SolveContext context) {
    this.memory = memory;
    this.form = form;
    this.method = method;
    this.context = context;
  }

  /**
   * Returns a proven outcome, or nothing if doubles cannot find the basis of one.
   *
   * @param fewFaults a vertex with no more faults than this suits the caller better than a new
   *     start
   */
  public Optional<Outcome> solve(Optional<FirstBasis> start, int fewFaults) {
    Optional<Outcome> outcome = Optional.empty();
    for (scalingRank = 0; scalingRank < Scaling.CANDIDATES && outcome.isEmpty(); scalingRank++) {
      BasisRefinement refinement =
          refinement(form, memory, scalingRank == 0 ? start : Optional.empty());
      outcome = refinement.solve();
      best = refinement.bestVertex().map(vertex -> vertex.orBetter(best)).or(this::bestVertex);
      if (outcome.isPresent() || best.orElseThrow().residuals().faults() <= fewFaults) {
        break;
      }
      outcome = decideStatus(refinement);
    }
    return outcome;
  }

  /** Returns the exact vertex with the fewest faults so far, which need not be feasible. */
  public Optional<ExactBasis.Vertex> bestVertex() {
    return best;
  }

  private BasisRefinement refinement(
      ExactForm program, BasisMemory kept, Optional<FirstBasis> start) {
    ScaledProgram scaled = kept.scale(program, scalingRank, context);
    return new BasisRefinement(scaled, method.apply(scaled), start, kept, context);
  }

  /** Decides by auxiliary programs what a failed refinement took for infeasible or unbounded. */
  private Optional<Outcome> decideStatus(BasisRefinement failed) {
    boolean seemsUnbounded = failed.endedIn(SearchStatus.Kind.UNBOUNDED);
    if (!seemsUnbounded && !failed.endedIn(SearchStatus.Kind.INFEASIBLE)) {
      return Optional.empty();
    }
    LinearProgram program = form.program;
    StatusSearch status = new StatusSearch(program, this::optimum, context);
    return status
        .run(failed::rowExponent, seemsUnbounded)
        .or(() -> status.feasiblePoint().flatMap(point -> solveFrom(Start.at(program, point))));
  }

  private Optional<Outcome> solveFrom(Start start) {
    return refinement(form, memory, Optional.of(FirstBasis.at(start))).solve();
  }

  private Optional<Outcome.Optimal> optimum(LinearProgram auxiliary) {

    return refinement(new ExactForm(auxiliary), new BasisMemory(), Optional.empty())
        .solve()
        .map(Outcome.Optimal.class::cast);
  }
}
