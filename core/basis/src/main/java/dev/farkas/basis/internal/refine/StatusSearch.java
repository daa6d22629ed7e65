package dev.farkas.basis.internal.refine;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.api.internal.model.ElasticProgram;
import dev.farkas.linalg.internal.number.Ratio;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Decides by auxiliary programs whether a linear or quadratic program has an optimum. */
public final class StatusSearch {
  private final LinearProgram program;
  private final Function<LinearProgram, Optional<Outcome.Optimal>> method;
  private final SolveContext context;
  private Optional<RationalVector> feasible = Optional.empty();

  /** Takes a method that solves a linear program with an optimum, or gives up. */
  public StatusSearch(
      LinearProgram program,
      Function<LinearProgram, Optional<Outcome.Optimal>> method,
      SolveContext context) {
    this.program = program;
    this.method = method;
    this.context = context;
  }

  /** Returns the optimum that a complete solver found, or passes its stop on. */
  public static Optional<Outcome.Optimal> optimum(Outcome outcome) {
    if (outcome instanceof Outcome.Stopped stopped) {
      throw new StoppedException(stopped.reason(), stopped.message());
    }
    return outcome instanceof Outcome.Optimal optimal ? Optional.of(optimal) : Optional.empty();
  }

  /**
   * Returns the infeasible or unbounded outcome, if the program has one and the method finds it.
   *
   * @param rowExponent for each row, the exponent of the power of two that counts as a unit
   */
  public Optional<Outcome> run(IntUnaryOperator rowExponent, boolean mayBeUnbounded) {
    ElasticProgram elastic =
        ElasticProgram.ofSides(
            program, i -> Ratio.powerOfTwo(rowExponent.applyAsInt(i)).toFraction());
    Optional<Outcome.Optimal> nearest = solve(elastic.builder().build());
    if (nearest.isEmpty()) {
      return Optional.empty();
    }
    RationalVector extended = nearest.get().point();
    if (nearest.get().program().cost().dotNumerator(extended).signum() > 0) {
      return Optional.of(
          new Outcome.Infeasible(program, onFewRows(nearest.get().duals(), rowExponent)));
    }
    RationalVector point = elastic.original(extended);
    feasible = Optional.of(point);
    if (!mayBeUnbounded) {
      return Optional.empty();
    }
    return solve(AuxiliaryPrograms.bestRay(program))
        .map(Outcome.Optimal::point)
        .filter(ray -> program.cost().dotNumerator(ray).signum() != 0)
        .map(ray -> new Outcome.Unbounded(program, point, ray));
  }

  /** Returns the feasible point that a run found. */
  public Optional<RationalVector> feasiblePoint() {
    return feasible;
  }

  /**
   * The least violation leans on every row that it violates, which in a tall program is too many to
   * read.
   */
  private RationalVector onFewRows(RationalVector farkas, IntUnaryOperator rowExponent) {
    long rows = IntStream.range(0, farkas.size()).filter(i -> farkas.signum(i) != 0).count();
    return rows <= program.columns().size() + 1
        ? farkas
        : solve(AuxiliaryPrograms.greatestViolation(program, farkas, rowExponent))
            .map(Outcome.Optimal::duals)
            .orElse(farkas);
  }

  private Optional<Outcome.Optimal> solve(LinearProgram auxiliary) {
    context.count(BasisSolver.AUXILIARY_PROGRAMS, 1);
    return method.apply(auxiliary);
  }
}
