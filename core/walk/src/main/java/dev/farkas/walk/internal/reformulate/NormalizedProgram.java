package dev.farkas.walk.internal.reformulate;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor.Next;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.walk.internal.exact.Halfspace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Turns a system into the papers' working form, min t over rows of length 1 with Ac = 3/5, and
 * takes no square root. The last three columns are u, v and t.
 *
 * <p>With h = g·g/2, the vector (g, h, 1) has length h + 1. So g·x ≥ b becomes (4/5)(g·x + hu +
 * v)/(h + 1) + (3/5)t ≥ (4/5)b/(h + 1), and the rows ±(4/5)u + (3/5)t ≥ 0 and ±(4/5)v + (3/5)t ≥ 0
 * force u = v = 0 at t = 0.
 */
public final class NormalizedProgram {
  private static final BigInteger THREE = BigInteger.valueOf(3);
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  private NormalizedProgram() {}

  /** Answers a program through the derived one, which {@code next} solves. */
  public static Outcome solve(LinearProgram program, Next next, SolveContext context) {
    ViolationProgram normalized = new ViolationProgram(program, context);
    InequalityFormBuilder derivation = normalized.derivation;
    int u = derivation.addColumn("u");
    int v = derivation.addColumn("v");
    int t = derivation.addColumn("t");
    List<Ratio> scales = new ArrayList<>();
    for (Halfspace end : normalized.halfspaces) {
      scales.add(addUnitRow(derivation, end, u, v, t));
    }
    addAbsoluteBound(derivation, "u", u, t);
    addAbsoluteBound(derivation, "v", v, t);
    return normalized.solve(t, scales, next);
  }

  /**
   * Takes for g the row's numerators over a power of two d that gives it a length from 1 to 2: a
   * much longer or shorter g would leave the row all but parallel to u or v. Returns the factor by
   * which the halfspace was multiplied.
   */
  private static Ratio addUnitRow(
      InequalityFormBuilder derivation, Halfspace end, int u, int v, int t) {
    SparseVector normal = end.terms();
    BigInteger square = BigInteger.ZERO;
    for (int k = 0; k < normal.nonzeros(); k++) {
      square = square.add(normal.numerator(k).pow(2));
    }
    int logD = Math.max(0, square.bitLength() - 1) / 2;
    // This is 2d²(h + 1).
    BigInteger length = square.add(BigInteger.ONE.shiftLeft(2 * logD + 1));
    BigInteger common = length.multiply(FIVE);
    SparseVector.Builder terms = SparseVector.builder();
    for (int k = 0; k < normal.nonzeros(); k++) {
      terms.add(normal.index(k), normal.numerator(k).shiftLeft(logD + 3), common);
    }
    terms.add(u, square.shiftLeft(2), common);
    terms.add(v, BigInteger.ONE.shiftLeft(2 * logD + 3), common);
    terms.add(t, length.multiply(THREE), common);
    BigInteger factor = normal.denominator().shiftLeft(logD + 3);
    BigFraction side =
        BigFraction.of(
            end.level().getNumerator().multiply(factor),
            end.level().getDenominator().multiply(common));
    derivation.addRow(end.name(), terms.build(), side);
    return new Ratio(factor, common);
  }

  private static void addAbsoluteBound(
      InequalityFormBuilder derivation, String name, int column, int t) {
    for (int sign : new int[] {1, -1}) {
      SparseVector terms =
          SparseVector.builder()
              .add(column, BigInteger.valueOf(4L * sign), FIVE)
              .add(t, THREE, FIVE)
              .build();
      derivation.addRow(name + (sign > 0 ? ".lower" : ".upper"), terms, BigFraction.ZERO);
    }
  }
}
