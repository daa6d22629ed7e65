package dev.farkas.api.trusted.linear;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A cache for a series of related programs. Rows and vectors are immutable, so the very same rows
 * have the same products with the same numbers. Not thread-safe.
 */
@SuppressWarnings("ReferenceEquality")
final class CachedSigns extends Signs {
  private final Signs fresh;
  private @Nullable AtPoint lastPoint;
  private @Nullable AtDuals lastDuals;

  /** The slacks are null until they are asked for. */
  private record AtPoint(List<Row> rows, RationalVector point, List<@Nullable SlackSigns> slacks) {}

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record AtDuals(LinearProgram program, RationalVector duals, int[] signs) {}

  CachedSigns(Signs fresh) {
    this.fresh = fresh;
  }

  @Override
  IntFunction<SlackSigns> ofRows(LinearProgram program, RationalVector point, Runnable checkpoint) {
    List<Row> rows = program.rows();
    List<@Nullable SlackSigns> known = Arrays.asList(new SlackSigns[rows.size()]);
    AtPoint old = lastPoint;
    Signs others = fresh;
    if (old != null && hasSameParts(point, old.point)) {
      // Few rows are left, for which no short cut would pay.
      others = new Signs();
      for (int i = 0; i < Math.min(rows.size(), old.rows.size()); i++) {
        if (rows.get(i).coefficients() == old.rows.get(i).coefficients()
            && rows.get(i).sides() == old.rows.get(i).sides()) {
          known.set(i, old.slacks.get(i));
        }
      }
    }
    lastPoint = new AtPoint(rows, point, known);
    IntFunction<SlackSigns> computed = others.ofRows(program, point, checkpoint);
    return i -> {
      SlackSigns slack = known.get(i);
      if (slack == null) {
        slack = computed.apply(i);
        known.set(i, slack);
      }
      return slack;
    };
  }

  @Override
  int[] ofReducedCosts(
      LinearProgram program, RationalVector point, RationalVector duals, Runnable checkpoint) {
    if (lastDuals == null
        || !hasSameParts(duals, lastDuals.duals)
        || !hasColumnsOf(program, lastDuals.program)) {
      lastDuals =
          new AtDuals(program, duals, fresh.ofReducedCosts(program, point, duals, checkpoint));
    }
    return lastDuals.signs;
  }

  /** Takes programs with equally many rows. */
  private static boolean hasColumnsOf(LinearProgram program, LinearProgram old) {
    boolean same =
        old.columns().size() == program.columns().size()
            && old.cost() == program.cost()
            && old.hessian().isEmpty()
            && program.hessian().isEmpty();
    for (int i = 0; i < program.rows().size() && same; i++) {
      same = old.rows().get(i).coefficients() == program.rows().get(i).coefficients();
    }
    return same;
  }

  private static boolean hasSameParts(RationalVector one, RationalVector other) {
    return one.denominator().equals(other.denominator())
        && Arrays.equals(one.numerators(), other.numerators());
  }
}
