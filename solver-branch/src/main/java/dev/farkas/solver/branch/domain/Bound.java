package dev.farkas.solver.branch.domain;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A bound of one column, and an entry of the trail. */
public final class Bound extends Inference {
  /** The place of a bound that holds at every node. */
  static final int GLOBAL = -1;

  public final int column;
  public final boolean isLower;

  /** At or beyond the exact value. */
  public final double value;

  /** The exact value, unless the double is that. */
  final @Nullable Ratio exact;

  /** While it is on the trail: where, and after how many branches. */
  public int place = GLOBAL;

  public int level;

  /** The bound that it replaced. */
  @Nullable Bound previous;

  /** If its fact is an assumption, what frees a later refutation of that. */
  public Reason.@Nullable Excluded discharge;

  /** For a branch whose opposite is refuted: a clause that analysis can follow in its place. */
  public @Nullable Clause assertingClause;

  /** Makes one that is exactly a double. */
  public Bound(int column, boolean isLower, double value, Reason reason) {
    this(column, isLower, value, null, reason);
  }

  private Bound(int column, boolean isLower, double value, @Nullable Ratio exact, Reason reason) {
    super(reason);
    this.column = column;
    this.isLower = isLower;
    this.value = value + 0.0;
    this.exact = exact;
  }

  public static Bound of(int column, boolean isLower, Ratio value, Reason reason) {
    double near = OutwardRounding.of(value, isLower, OutwardRounding.WIDEST);
    boolean same = OutwardRounding.isDouble(value) && Math.abs(near) < OutwardRounding.WIDEST;
    return new Bound(column, isLower, near, same ? null : value, reason);
  }

  /** Returns one branch on an integer column: at most an integer, or at least the next. */
  public static Bound branch(int column, BigInteger floor, boolean up) {
    return of(column, up, Ratio.of(up ? floor.add(BigInteger.ONE) : floor), Reason.BRANCH);
  }

  public static Bound branch(int column, double floor, boolean up) {
    return new Bound(column, up, up ? floor + 1 : floor, Reason.BRANCH);
  }

  /** Returns the branch that holds just where this bound of an integer column does not. */
  public Bound opposite() {
    BigInteger whole = exactValue().numerator();
    return branch(column, isLower ? whole.subtract(BigInteger.ONE) : whole, !isLower);
  }

  /** Returns the same bound for another reason. */
  public Bound because(Reason other) {
    return new Bound(column, isLower, value, exact, other);
  }

  public int slot() {
    return End.slot(column, isLower);
  }

  /** Returns its value as that of a lower bound, which grows as it tightens. */
  double inward() {
    return isLower ? value : -value;
  }

  /** Returns the reason that conflict analysis follows. */
  public Reason cause() {
    return assertingClause == null ? reason : assertingClause;
  }

  /** Tells whether analysis can trace it to earlier bounds. */
  public boolean isImplied() {
    Reason cause = cause();
    return cause instanceof Reason.Side
        || cause instanceof Clause
        || cause instanceof Reason.Indicated;
  }

  public boolean isDouble() {
    return exact == null;
  }

  public Ratio exactValue() {
    return exact == null ? OutwardRounding.exact(value) : exact;
  }

  /** Tells whether it lies further inward than a bound of either kind. */
  public boolean isBeyond(Bound other) {
    if (exact == null && other.exact == null) {
      return isLower ? value > other.value : value < other.value;
    }
    return exactValue().compare(other.exactValue()) == (isLower ? 1 : -1);
  }
}
