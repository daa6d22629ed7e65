package dev.farkas.walk.internal.exact;

import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.exact.SparseVectors;
import dev.farkas.linalg.internal.number.Gcd;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** One finite end of a row or column, as normal·x ≥ side in integers. Immutable. */
public final class Halfspace {
  private final LinearProgram program;
  private final int source;
  private final boolean equality;
  private final BigInteger factor;
  private final IntegerRow normal;
  private final BigInteger side;

  private Halfspace(LinearProgram program, int source, int sign, boolean equality) {
    this.program = program;
    this.source = source;
    this.equality = equality;
    SparseVector terms = isBound() ? null : program.rows().get(source).coefficients();
    IntegerRow row = terms == null ? IntegerRows.unit(column()) : IntegerRow.numerators(terms);
    BigInteger denominator = terms == null ? BigInteger.ONE : terms.denominator();
    BigFraction end = end(sign);
    factor = Gcd.lcm(denominator, end.getDenominator()).multiply(BigInteger.valueOf(sign));
    normal = IntegerRows.times(row, factor.divide(denominator));
    side = end.getNumerator().multiply(factor.divide(end.getDenominator()));
  }

  /**
   * Returns the ends of all rows and then of all columns, each lower one before its upper one.
   *
   * @param splitsEqualities whether an equality gives both its ends, or only the lower one
   */
  public static List<Halfspace> of(
      LinearProgram program, boolean splitsEqualities, Runnable checkpoint) {
    List<Halfspace> all = new ArrayList<>();
    for (int source = 0; source < program.rows().size() + program.columns().size(); source++) {
      checkpoint.run();
      Interval ends = ends(program, source);
      boolean equality = ends.isPoint();
      if (ends.lower().isPresent()) {
        all.add(new Halfspace(program, source, 1, equality));
      }
      if (ends.upper().isPresent() && (splitsEqualities || !equality)) {
        all.add(new Halfspace(program, source, -1, equality));
      }
    }
    return all;
  }

  private static Interval ends(LinearProgram program, int source) {
    int column = source - program.rows().size();
    return column < 0 ? program.rows().get(source).sides() : program.columns().get(column).bounds();
  }

  private BigFraction end(int sign) {
    Interval ends = ends(program, source);
    return (sign > 0 ? ends.lower() : ends.upper()).orElseThrow();
  }

  /**
   * Folds a weight for each halfspace into multipliers of the program's rows, positive on lower
   * sides. The bounds' weights are implied by those.
   *
   * @param scale what turns a halfspace's weight into that of its row
   */
  public static BigInteger[] byRow(
      LinearProgram program,
      List<Halfspace> all,
      BigInteger[] weights,
      Function<Halfspace, BigInteger> scale) {
    BigInteger[] sums = IntegerRows.zeros(program.rows().size());
    for (int k = 0; k < all.size(); k++) {
      Halfspace end = all.get(k);
      if (!end.isBound()) {
        sums[end.source] = sums[end.source].add(weights[k].multiply(scale.apply(end)));
      }
    }
    return sums;
  }

  public IntegerRow normal() {
    return normal;
  }

  public BigInteger side() {
    return side;
  }

  /** Tells whether the opposite end is the same number. */
  public boolean equality() {
    return equality;
  }

  /** Returns the row's index, or for a bound the number of rows plus the column's index. */
  public int source() {
    return source;
  }

  /** Returns what the source was multiplied by, which is negative for an upper end. */
  public BigInteger factor() {
    return factor;
  }

  public boolean isBound() {
    return column() >= 0;
  }

  /** Returns the column of a bound. */
  public int column() {
    return source - program.rows().size();
  }

  /** Returns the name of the row or column. */
  public String sourceName() {
    return isBound() ? program.columns().get(column()).name() : program.rows().get(source).name();
  }

  /** Returns that name with the end. */
  public String name() {
    return sourceName() + (factor.signum() > 0 ? ".lower" : ".upper");
  }

  /** Returns the normal in the program's own units. */
  public SparseVector terms() {
    SparseVector terms =
        isBound() ? SparseVectors.unit(column()) : program.rows().get(source).coefficients();
    return factor.signum() > 0 ? terms : SparseVectors.negated(terms);
  }

  /** Returns the side in the program's own units. */
  public BigFraction level() {
    return factor.signum() > 0 ? end(1) : end(-1).negate();
  }
}
