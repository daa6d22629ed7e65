package dev.farkas.solver.branch.presolve.columns;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.Conditional;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.presolve.model.Workspace;
import dev.farkas.solver.branch.proof.Steps;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Drops the indicators that the bounds decide, after drawing what follows from them. One whose
 * column has got a bound, as from the cutoff, becomes a big-M row.
 */
final class SettledIndicators {
  /** A big M that is not whole is scaled to so many bits. */
  private static final int BITS = 20;

  private SettledIndicators() {}

  /** Leaves none whose binary or column is fixed. */
  static void apply(Workspace work) {
    while (work.conditionals.removeIf(each -> settles(work, each))) {
      work.changes++;
    }
  }

  private static boolean settles(Workspace work, Conditional conditional) {
    Steps steps = work.steps;
    End idle = refutation(work, conditional.off());
    if (idle != null) {
      Deduction proof =
          steps.defer(() -> steps.indicated(conditional, idle.proof().lemma()), idle.proof());
      work.tighten(conditional.column(), conditional.isLower(), new End(conditional.side(), proof));
      return true;
    }
    End failure = refutation(work, conditional.row());
    if (failure != null) {
      boolean opposite = !conditional.value();
      Deduction proof =
          steps.defer(
              () -> steps.switchedOff(conditional, failure.proof().lemma()), failure.proof());
      work.tighten(
          conditional.binary(), opposite, new End(conditional.off().exactSide(opposite), proof));
      return true;
    }
    return holds(work, conditional.off())
        || holds(work, conditional.row())
        || addBigM(work, conditional);
  }

  private static boolean addBigM(Workspace work, Conditional conditional) {
    boolean isLower = conditional.isLower();
    int column = conditional.column();
    if (!(conditional.reach(work.lower, work.upper) < 2 * Conditional.LARGEST_M)) {
      return false;
    }
    Ratio furthest = Objects.requireNonNull(work.bound(column, isLower));
    Ratio reach = isLower ? conditional.side().minus(furthest) : furthest.minus(conditional.side());
    int shift = Math.max(0, Math.min(2 * BITS, BITS - Math.getExponent(reach.approximate())));
    boolean isWhole = reach.reduced().denominator().equals(BigInteger.ONE);
    BigInteger scale = BigInteger.ONE.shiftLeft(isWhole ? 0 : shift);
    BigInteger size = OutwardRounding.inward(reach.times(Ratio.of(scale)), true).numerator();
    BigInteger bigM = isLower == conditional.value() ? size.negate() : size;
    Terms terms =
        work.steps.scratch.add(column, scale).add(conditional.binary(), bigM).take(work.integer);
    End on = work.sum().plus(scale, conditional.row()).side(terms, isLower, BigInteger.ONE);
    End off = work.sum().plus(bigM, conditional.off()).side(terms, isLower, BigInteger.ONE);
    End side =
        work.steps.either(
            isLower,
            Objects.requireNonNull(on),
            conditional.on().proof(conditional.value()),
            Objects.requireNonNull(off),
            conditional.off().proof(!conditional.value()));
    work.addRow(LinearRow.of(terms, isLower, side));
    return true;
  }

  /** Returns the contradiction between a row that is one bound and its column's other, or null. */
  private static @Nullable End refutation(Workspace work, LinearRow bound) {
    boolean isLower = bound.has(true);
    End other = work.end(bound.terms.columns[0], !isLower);
    return other != null && Objects.requireNonNull(bound.end(isLower)).isTighter(other, isLower)
        ? work.sum().plus(isLower ? 1 : -1, bound).side(Terms.NONE, true, BigInteger.ONE)
        : null;
  }

  private static boolean holds(Workspace work, LinearRow bound) {
    boolean isLower = bound.has(true);
    return !Objects.requireNonNull(bound.end(isLower))
        .isTighter(work.end(bound.terms.columns[0], isLower), isLower);
  }
}
