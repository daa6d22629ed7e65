package dev.farkas.solver.branch.relaxation;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.basis.internal.pivot.Crossover;
import dev.farkas.basis.internal.pivot.SimplexSearch;
import dev.farkas.basis.internal.refine.ScaledProgram;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.interior.internal.race.Race;
import dev.farkas.solver.branch.domain.Multipliers;
import dev.farkas.solver.branch.domain.row.ColumnBounds;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Finds the first basis of a large relaxation as a linear program's is found: by the race. */
final class FirstBasisRace {
  /** The work before its first step, for each entry, row and column. */
  static final long SETUP_WORK = 1000;

  private final List<LinearRow> rows;
  private final ScaledProgram scaled;
  private final WorkMeter meter;
  private final SolveContext context;

  /** The work from one iterate that it hands out to the next. */
  private final long period;

  private long nextIterate;
  private long counted;

  FirstBasisRace(
      Model model,
      ColumnBounds bounds,
      List<LinearRow> rows,
      WorkMeter meter,
      SolveContext context) {
    this.rows = rows;
    this.meter = meter;
    this.context = context;
    period = SETUP_WORK * model.weight();
    meter.checkpoint(period);
    nextIterate = meter.now() + period;
    LinearProgram program =
        new ExactProgram().of(model.size(), bounds, rows, model.objective().terms());
    scaled = new ScaledProgram(new ExactForm(program), 0, context);
  }

  /** Returns the status of each column and then each row. */
  BasisStatus[] run(Consumer<RelaxedPoint> onIterate, Consumer<Multipliers> onStop) {
    Race.Pivots pivots = new Race.Pivots(SimplexSearch::new, Crossover::from);
    context.count("root_races", 1);
    scaled.beginFirstSearch();
    try {
      new Race(
              scaled,
              pivots,
              () -> countWork(onIterate),
              duals -> onStop.accept(multipliers(duals)),
              context)
          .solve(false);
    } catch (StoppedException stop) {

      if (scaled.tableau.isFactored()) {
        onStop.accept(multipliers(scaled.roundedDuals().toDoubles()));
      }
      throw stop;
    } finally {
      scaled.budget.flush();
    }
    return scaled.tableau.status;
  }

  private Multipliers multipliers(double[] weights) {
    Multipliers multipliers = new Multipliers(weights.length);
    for (int i = 0; i < weights.length; i++) {
      multipliers.plus(Double.isFinite(weights[i]) ? weights[i] : 0, rows.get(i));
    }
    return multipliers;
  }

  private void countWork(Consumer<RelaxedPoint> onIterate) {
    long work = scaled.tableau.work() - counted;
    counted += work;
    meter.spend(Relaxation.STEP_WORK * work);
    if (meter.now() >= nextIterate) {
      nextIterate = meter.now() + period;
      onIterate.accept(iterate());
    }
  }

  /** The simplex still breaks some rows, but shows already which columns are of use. */
  private RelaxedPoint iterate() {
    int columns = scaled.form.structurals;
    double[] point = Arrays.copyOf(scaled.tableau.values(), columns);
    Arrays.setAll(point, j -> Math.scalb(point[j], -scaled.valueShift(j)));
    return new RelaxedPoint(point, Arrays.copyOf(scaled.tableau.reducedCost, columns), null);
  }
}
