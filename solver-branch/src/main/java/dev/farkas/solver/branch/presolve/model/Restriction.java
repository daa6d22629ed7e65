package dev.farkas.solver.branch.presolve.model;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.ColumnBounds;
import dev.farkas.solver.branch.domain.row.Conditional;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.proof.Objective;
import dev.farkas.solver.branch.proof.Steps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A part of a program, for a heuristic: its integer columns have tighter bounds, and what those fix
 * is gone. It takes one pass in doubles, where a {@link Workspace} would sum each row exactly.
 */
public final class Restriction {
  /** Doubles hold the bounds of integer columns exactly below this size. */
  public static final double LARGEST_VALUE = 1e14;

  private static final long WORK_PER_ENTRY = 120;

  private final Model model;
  private final double[] lower;
  private final double[] upper;

  /** The value of each column that goes, and NaN for one that stays. */
  private final double[] value;

  private Restriction(Model model, double[] least, double[] most) {
    this.model = model;
    lower = least.clone();
    upper = most.clone();
    value = new double[lower.length];
    for (int j = 0; j < value.length; j++) {
      value[j] = lower[j] == upper[j] && isShortInteger(lower[j]) ? lower[j] : Double.NaN;
    }
  }

  /** Returns the part within some bounds, which are whole in integer columns, with proofs off. */
  public static Model of(Model model, double[] lower, double[] upper, WorkMeter meter) {
    meter.checkpoint(WORK_PER_ENTRY * model.weight());
    return new Restriction(model, lower, upper).part();
  }

  private static boolean isShortInteger(double x) {
    return x == (long) x && Math.abs(x) < LARGEST_VALUE;
  }

  private Model part() {
    List<LinearRow> needed = new ArrayList<>();
    boolean[] isUsed = new boolean[value.length];
    for (LinearRow row : model.rows()) {
      if (!holds(row, true) || !holds(row, false)) {
        needed.add(row);
        for (int j : row.terms.columns) {
          isUsed[j] = true;
        }
      }
    }
    Objective objective = model.objective();
    fixUnused(isUsed, objective.terms());
    // Presolve settles the indicators, and only then takes their columns out.
    for (Conditional each : model.conditionals().open()) {
      value[each.binary()] = Double.NaN;
      Arrays.stream(each.row().terms.columns).forEach(j -> value[j] = Double.NaN);
    }
    int[] kept = IntStream.range(0, value.length).filter(j -> Double.isNaN(value[j])).toArray();
    int[] place = new int[value.length];
    boolean[] integer = new boolean[kept.length];
    @Nullable End[] ends = new End[2 * kept.length];
    for (int k = 0; k < kept.length; k++) {
      place[kept[k]] = k;
      integer[k] = model.integer()[kept[k]];
      ends[End.slot(k, true)] = end(kept[k], true);
      ends[End.slot(k, false)] = end(kept[k], false);
    }
    UnaryOperator<LinearRow> projection =
        row -> {
          Ratio fixed = fixedSum(row.terms);
          return new LinearRow(
              rest(row.terms, place, integer),
              less(row.end(true), fixed),
              less(row.end(false), fixed));
        };
    return new Model(
        integer,
        ColumnBounds.of(ends),
        needed.stream().map(projection).toList(),
        List.of(),
        model.conditionals().renumbered(place, integer),
        new Objective(
            rest(objective.terms(), place, integer),
            objective.scale(),
            objective.costAt(fixedSum(objective.terms())),
            List.of(),
            objective.cost(),
            Steps.off()),
        new Postsolve(
            model.postsolve(), value.length, List.of(), List.of(undo(value)), kept, projection));
  }

  private static Undo undo(double[] value) {
    return point -> {
      for (int j = 0; j < value.length; j++) {
        if (!Double.isNaN(value[j]) && value[j] != 0) {
          point[j] = OutwardRounding.exact(value[j]);
        }
      }
    };
  }

  /** Tells whether a side is sure to hold within the bounds. */
  private boolean holds(LinearRow row, boolean isLower) {
    if (!row.has(isLower)) {
      return true;
    }
    double sign = isLower ? 1 : -1;
    double slack = -sign * row.side(isLower);
    double size = Math.abs(slack);
    boolean whole = row.exactSide(isLower).denominator().equals(BigInteger.ONE);
    for (int k = 0; k < row.terms.size(); k++) {
      double a = sign * row.terms.values[k];
      double worst = (a > 0 ? lower : upper)[row.terms.columns[k]];
      slack += a * worst;
      size += Math.abs(a * worst);
      whole &= worst == (long) worst;
    }
    return size < Double.POSITIVE_INFINITY
        && slack >= (whole && size < LARGEST_VALUE ? 0 : 1e-7 * (size + 1));
  }

  /** An integer column that is in no row any more goes to its cheaper bound. */
  private void fixUnused(boolean[] isUsed, Terms cost) {
    for (int j = 0, k = 0; j < value.length; j++) {
      boolean gains = k < cost.size() && cost.columns[k] == j && cost.values[k++] < 0;
      double best = gains ? upper[j] : lower[j];
      if (!isUsed[j] && model.integer()[j] && isShortInteger(best)) {
        value[j] = best;
      }
    }
  }

  private @Nullable End end(int column, boolean isLower) {
    double bound = (isLower ? lower : upper)[column];
    End own = model.bounds().end(column, isLower);
    End given =
        Double.isFinite(bound) ? new End(OutwardRounding.exact(bound), Deduction.UNPROVEN) : null;
    return given != null && given.isTighter(own, isLower) ? given : own;
  }

  private Ratio fixedSum(Terms terms) {
    Ratio sum = Ratio.ZERO;
    for (int k = 0; k < terms.size(); k++) {
      double x = value[terms.columns[k]];
      if (!Double.isNaN(x) && x != 0) {
        sum = sum.plus(Ratio.of(terms.exact(k).multiply(OutwardRounding.whole(x))));
      }
    }
    return sum;
  }

  private Terms rest(Terms terms, int[] place, boolean[] integer) {
    return terms
        .restricted(j -> Double.isNaN(value[j]), model.integer())
        .renumbered(place, integer);
  }

  private static @Nullable End less(@Nullable End side, Ratio amount) {
    return side == null ? null : new End(side.value().minus(amount), Deduction.UNPROVEN);
  }
}
