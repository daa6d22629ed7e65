package dev.farkas.solver.simplex.internal;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.basis.internal.exact.Certificates;
import dev.farkas.basis.internal.exact.ExactBasis;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.basis.internal.refine.BasisSearch;
import dev.farkas.basis.internal.refine.BasisSolver;
import dev.farkas.basis.internal.refine.Fallback;
import dev.farkas.basis.internal.refine.FirstBasis;
import dev.farkas.basis.internal.refine.ScaledProgram;
import dev.farkas.basis.internal.tableau.BasisStatus;
import java.util.Optional;
import java.util.function.Function;

/** From a search in doubles to a proven outcome, by ever slower and surer means. */
public final class LinearProof {
  /** From a basis so nearly right, wide pivots are quicker than another start in doubles. */
  private static final int FEW_FAULTS = 50;

  private LinearProof() {}

  /** Answers a linear program in which no row or column has crossed ends. */
  public static Outcome of(
      LinearProgram program,
      Optional<FirstBasis> start,
      Function<ScaledProgram, BasisSearch> search,
      SolveContext context) {
    ExactForm form = new ExactForm(program);
    BasisSolver doubles = new BasisSolver(form, search, context);
    Optional<Outcome> outcome = doubles.solve(start, FEW_FAULTS);
    if (outcome.isPresent()) {
      return outcome.get();
    }
    ExactBasis.Vertex best = doubles.bestVertex().orElseThrow();
    if (best.residuals().faults() > FEW_FAULTS && Fallback.isDense(program)) {
      // Many wide pivots through a full matrix take ten times as long as the dense walk.
      outcome = Fallback.from(best.point(), program, context);
    }
    return outcome.orElseGet(
        () -> new PrecisionLadder(form, context).solve(best.basis().toArray(new BasisStatus[0])));
  }

  /** Answers any program that a solver of linear objectives may be given. */
  public static Outcome solve(
      LinearProgram program, Function<ScaledProgram, BasisSearch> search, SolveContext context) {
    if (program.form() == Form.QUADRATIC) {
      throw new IllegalArgumentException("the simplex method needs a linear objective");
    }
    context.checkpoint();
    return Certificates.ofCrossedEnds(program)
        .orElseGet(() -> of(program, context.start().map(FirstBasis::at), search, context));
  }
}
