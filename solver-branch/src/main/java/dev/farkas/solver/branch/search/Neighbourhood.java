package dev.farkas.solver.branch.search;

import dev.farkas.api.Column;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.relax.Relaxation;
import java.util.List;

/**
 * Searches for a while among the points that agree with both the relaxation and the best point
 * where those two agree; or, with no best point, among the roundings of the relaxation. That is a
 * program of its own, whose proof is thrown away.
 *
 * @see "Danna, Rothberg and Le Pape, Mathematical Programming 102, 2005"
 * @see "Berthold, Mathematical Programming Computation 6, 2014"
 */
final class Neighbourhood {
  private static final int NODES = 300;
  private static final double LEAST_FIXED = 0.4;

  /** Presolving costs about as much as so many pivots. */
  private static final int OVERHEAD = 500;

  private Neighbourhood() {}

  static void search(Stage stage, boolean guided) {
    SearchState state = stage.state;
    Domain domain = state.domain;
    double[] point = stage.relaxation.point;
    double[] best = guided ? state.incumbent.approximation() : new double[0];
    ProgramBuilder builder = state.program.relaxation().toBuilder();
    List<Column> columns = state.program.relaxation().columns();
    for (Column column : columns) {
      builder.variableNamed(column.name()).within(domain.interval(column.index()));
    }
    int fixed = 0;
    for (int j : stage.relaxation.integers) {
      double below = Math.max(domain.lower[j], Math.floor(point[j] + Relaxation.INTEGRALITY));
      double above = Math.min(domain.upper[j], Math.ceil(point[j] - Relaxation.INTEGRALITY));
      if (Math.abs(point[j]) < 1e9 && (best.length == 0 || (below == above && below == best[j]))) {
        builder.variableNamed(columns.get(j).name()).between((long) below, (long) above);
        fixed += below == above ? 1 : 0;
      }
    }
    state.neighbourhoodPivots += OVERHEAD / 10;
    if (fixed < LEAST_FIXED * stage.relaxation.integers.length) {
      return;
    }
    IntegerProgram program = IntegerProgram.of(builder.build(), state.program.integerNames());
    SearchState inner =
        new SearchState(program, state.cost, new IntegerProof(program), state.context, NODES);
    state.incumbent.value().ifPresent(inner.incumbent::aimBelow);
    try {
      new Search(inner).run();
    } finally {
      state.neighbourhoodPivots += OVERHEAD + inner.budget.pivots();
      inner.incumbent.point().ifPresent(state.incumbent::offer);
    }
  }
}
