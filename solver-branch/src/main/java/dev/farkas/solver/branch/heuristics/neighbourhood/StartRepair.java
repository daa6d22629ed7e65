package dev.farkas.solver.branch.heuristics.neighbourhood;

import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Inference;
import dev.farkas.solver.branch.domain.Reason;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.heuristics.FeasibilityJump;
import dev.farkas.solver.branch.heuristics.Heuristic;
import dev.farkas.solver.branch.heuristics.SearchView;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.presolve.model.Restriction;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import dev.farkas.solver.branch.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a user's plan into a point: by filling in what it leaves out, or else by changing it. */
public final class StartRepair {
  private static final int NEIGHBOURHOODS = 5;

  private final SearchView view;

  /** By column, and NaN where the plan has no value. */
  private final double[] given;

  /** The nearest allowed values, with 0 for what is left out. */
  private final double[] guess;

  public StartRepair(SearchView view, double[] given) {
    this.view = view;
    this.given = given;
    guess = new double[given.length];
    Arrays.setAll(guess, j -> view.allowed(j, given[j]));
  }

  /** Keeps the plan's integers, and gives the other columns the best values that it finds. */
  public void complete(long allowance) {
    view.offerIfPropagated(guess);
    if (Arrays.stream(view.integers).allMatch(j -> view.isFixed(j) || !Double.isNaN(given[j]))) {
      return;
    }
    if (fixGiven() == null) {
      Domain domain = view.domain;
      Model rest = Restriction.of(view.program.model, domain.lower, domain.upper, view.meter);
      view.meter.within(allowance, () -> view.services.searchSubMip(rest));
      if (!view.hasPoint()) {
        view.run(new FeasibilityJump(), allowance);
      }
    }
    view.domain.undoTo(0);
  }

  /** Searches ever further around the rows that it breaks, until there is a point. */
  public void repair(long allowance) {
    List<Heuristic> attempts =
        new ArrayList<>(
            Collections.nCopies(NEIGHBOURHOODS, new ConstraintGraph(ConstraintGraph.Spread.NEAR)));
    attempts.add(1, new FeasibilityJump());
    attempts.add(new Proximity());
    for (Heuristic attempt : attempts) {
      view.beginAt(guess);
      if (!view.hasPoint() && attempt.isReady(view)) {
        view.run(attempt, allowance);
      }
    }
  }

  /** Returns rows that cannot all hold with the plan's integers, or none if it finds no such. */
  public List<LinearRow> obstacles() {
    NodeProgram program = view.program;
    Conflict conflict = fixGiven();
    Relaxation relaxation = program.relaxation;
    if (conflict == null
        && relaxation.solve(Double.POSITIVE_INFINITY, relaxation.mostPivots())
            == SearchStatus.Kind.INFEASIBLE) {
      conflict = program.bounder.refute(SearchStatus.Kind.INFEASIBLE, false);
    }
    view.domain.undoTo(0);
    return conflict == null ? List.of() : rowsOf(conflict);
  }

  private static List<LinearRow> rowsOf(Inference inference) {
    if (inference.reason instanceof Reason.Side side) {
      return List.of(side.row());
    }
    if (inference.reason instanceof Reason.Sum sum) {
      return List.of(Arrays.copyOf(sum.multipliers().rows, sum.multipliers().size));
    }
    return inference.reason instanceof Reason.Crossing && inference.antecedents != null
        ? Arrays.stream(inference.antecedents).flatMap(bound -> rowsOf(bound).stream()).toList()
        : List.of();
  }

  private @Nullable Conflict fixGiven() {
    for (int j : view.integers) {
      if (!Double.isNaN(given[j])) {
        view.fix(j, guess[j]);
      }
    }
    return view.program.propagate();
  }
}
