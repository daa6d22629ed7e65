package dev.farkas.solver.branch.search;

import dev.farkas.api.Column;
import dev.farkas.api.IntegerStart;
import dev.farkas.api.LinearProgram;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.heuristics.neighbourhood.StartRepair;
import dev.farkas.solver.branch.presolve.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Begins a search at the user's plan, and says what was wrong with that. */
final class UserStart {
  /** A plan that misses by less than this share is only a little off, and gets no warning. */
  private static final double TOLERANCE = 1e-5;

  /** Each attempt on it gets so much work, and more for each entry of the program. */
  private static final long LEAST_ALLOWANCE = 150_000_000;

  private static final long ALLOWANCE_PER_ENTRY = 2000;

  private final LinearProgram linear;
  private final Model model;
  private final Search search;

  /** By column, and NaN where the plan has no value. */
  private final double[] given;

  UserStart(IntegerStart start, LinearProgram linear, Model model, Search search) {
    this.linear = linear;
    this.model = model;
    this.search = search;
    given = new double[model.size()];
    for (Column column : linear.columns()) {
      BigFraction value = start.values().get(column.name());
      given[column.index()] = value == null ? Double.NaN : Doubles.of(value);
    }
  }

  void run() {
    if (Arrays.stream(given).allMatch(Double::isNaN)) {
      return;
    }
    Optional<String> fault = hasPoint() ? Optional.empty() : brokenRow().or(this::wrongValue);
    try {
      Model copy = model.forHeuristics().orElse(null);
      if (copy != null) {
        long allowance = LEAST_ALLOWANCE + ALLOWANCE_PER_ENTRY * model.weight();
        StartRepair plan = new StartRepair(new HeuristicRunner(search, copy).view, given);
        plan.complete(allowance);
        if (!hasPoint()) {
          fault = fault.or(() -> blockedRows(plan.obstacles()));
          plan.repair(allowance);
        }
      }
    } finally {
      if (!hasPoint()) {
        search.context.warn(
            "the start is not used: "
                + fault.map(why -> why + ", and no repair").orElse("no completion of it")
                + " was found");
      } else {
        fault.ifPresent(why -> search.context.warn("the start was repaired: " + why));
      }
    }
  }

  private boolean hasPoint() {
    return search.incumbent.value() != null;
  }

  /** Names the row that the given values break by most, whatever the other columns are. */
  private Optional<String> brokenRow() {
    int worst = -1;
    double most = TOLERANCE;
    for (int i = 0; i < model.rows().size(); i++) {
      LinearRow row = model.rows().get(i);
      double miss = Math.max(miss(row, true), miss(row, false));
      if (miss > most) {
        worst = i;
        most = miss;
      }
    }
    return worst < 0 ? Optional.empty() : Optional.of("it breaks the row " + name(worst));
  }

  /** Returns how far a side is out of reach, as a share of the row's size. */
  private double miss(LinearRow row, boolean isLower) {
    double sign = isLower ? 1 : -1;
    double miss = sign * row.side(isLower);
    double size = Double.MIN_NORMAL;
    double leastTerm = row.terms.largest;
    for (int k = 0; k < row.terms.size() && miss > Double.NEGATIVE_INFINITY; k++) {
      int j = row.terms.columns[k];
      double a = sign * row.terms.values[k];
      double value = Double.isNaN(given[j]) ? bound(j, a < 0) : rounded(j);
      miss -= a * value;
      size += Math.abs(a * value);
      leastTerm = Math.min(leastTerm, Math.abs(a));
    }
    return miss > 0 ? miss / (size + leastTerm) : 0;
  }

  private double rounded(int column) {
    boolean isNear = Math.abs(given[column] - Math.rint(given[column])) <= TOLERANCE;
    return model.integer()[column] && isNear ? Math.rint(given[column]) : given[column];
  }

  private double bound(int column, boolean isLower) {
    return OutwardRounding.of(model.bounds().end(column, isLower), isLower, LinearRow.LARGEST);
  }

  private Optional<String> wrongValue() {
    for (int j = 0; j < given.length; j++) {
      double value = rounded(j);
      double slack = TOLERANCE * (1 + Math.abs(value));
      boolean isOutside = value < bound(j, true) - slack || value > bound(j, false) + slack;
      if (isOutside || (model.integer()[j] && Math.abs(value - Math.rint(value)) > 0)) {
        String name = linear.columns().get(j).name();
        return Optional.of(
            "its value of '" + name + (isOutside ? "' is out of bounds" : "' is not whole"));
      }
    }
    return Optional.empty();
  }

  private Optional<String> blockedRows(List<LinearRow> rows) {
    int first = rows.isEmpty() ? -1 : model.rows().indexOf(rows.get(0));
    return first < 0
        ? Optional.empty()
        : Optional.of(
            "its integers leave no way to meet the row " + name(first) + " with the others");
  }

  private String name(int row) {
    return "'" + linear.rows().get(row).name() + "'";
  }
}
