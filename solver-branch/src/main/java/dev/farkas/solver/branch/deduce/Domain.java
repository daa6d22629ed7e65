package dev.farkas.solver.branch.deduce;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.Interval;
import dev.farkas.api.SparseVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of the program's columns at the current node, and the trail of changes that led there.
 */
public final class Domain {
  /** To doubles, a bound beyond this size is infinite. */
  private static final double WIDEST = 1e15;

  /** Proofs that call for others nest no deeper, however long a chain of bounds is. */
  private static final int MOST_NESTED = 50;

  public final IntegerProof proof;
  public final boolean[] integer;

  /** At or beyond the exact bounds. */
  public final double[] lower;

  public final double[] upper;

  private final @Nullable ColumnBound[] ends;
  private final @Nullable SparseVector[] units;
  private final List<ColumnBound> trail = new ArrayList<>();
  private long clock;
  private int nested;

  /** The place on the trail of the first bound that crossed the opposite one, or -1. */
  private int crossedAt = -1;

  /** Begins with the program's own bounds on the trail, rounded inward in integer columns. */
  public Domain(IntegerProgram program, IntegerProof proof) {
    this.proof = proof;
    int size = program.relaxation().columns().size();
    integer = new boolean[size];
    lower = new double[size];
    upper = new double[size];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    ends = new ColumnBound[2 * size];
    units = new SparseVector[size];
    for (int j = 0; j < size; j++) {
      integer[j] = program.isInteger(j);
      proof.bound(j, true).ifPresent(this::tighten);
      proof.bound(j, false).ifPresent(this::tighten);
    }
  }

  public int size() {
    return integer.length;
  }

  public @Nullable ColumnBound end(int column, boolean isLower) {
    return ends[slot(column, isLower)];
  }

  /** Numbers the ends of columns or rows: the lower one, then the upper one. */
  public static int slot(int index, boolean isLower) {
    return 2 * index + (isLower ? 0 : 1);
  }

  public Interval interval(int column) {
    return new Interval(
        Optional.ofNullable(end(column, true)).map(ColumnBound::exactValue),
        Optional.ofNullable(end(column, false)).map(ColumnBound::exactValue));
  }

  /** Returns the one value that a column may take, or null if there are more. */
  public @Nullable BigFraction fixedValue(int column) {
    ColumnBound least = end(column, true);
    ColumnBound most = end(column, false);
    return least != null && most != null && least.compare(most) == 0 ? least.exactValue() : null;
  }

  public boolean isBinary(int column) {
    return integer[column] && upper[column] - lower[column] == 1;
  }

  /** Returns the claim that a column is at least, or at most, a value. */
  public Inequality claim(int column, boolean isLower, BigFraction value) {
    SparseVector unit = units[column];
    if (unit == null) {
      unit = SparseVector.builder().add(column, BigFraction.ONE).build();
      units[column] = unit;
    }
    return Outward.claim(unit, isLower, value);
  }

  /** Returns one branch on an integer column: at most an integer, or at least the next. */
  public ColumnBound branch(int column, BigInteger floor, boolean up) {
    BigFraction value = BigFraction.of(up ? floor.add(BigInteger.ONE) : floor);
    return bound(column, up, value, new Deduction(() -> proof.assume(claim(column, up, value))));
  }

  public ColumnBound branch(int column, double floor, boolean up) {
    return branch(column, BigInteger.valueOf((long) floor), up);
  }

  private ColumnBound bound(int column, boolean isLower, BigFraction value, Deduction deduction) {
    double near = Outward.of(value, isLower, WIDEST);
    boolean same = Outward.isDouble(value) && Math.abs(near) < WIDEST;
    return stamped(new ColumnBound(column, isLower, near, same ? null : value, deduction));
  }

  private ColumnBound stamped(ColumnBound bound) {
    bound.time = ++clock;
    return bound;
  }

  /** Applies a proven bound, rounded inward if its column is an integer one. */
  public void tighten(Fact fact) {
    Inequality claim = fact.claim();
    int column = claim.terms().index(0);
    Fact tight = fact;
    if (integer[column] && !claim.side().getDenominator().equals(BigInteger.ONE)) {
      BigFraction whole = Outward.inward(claim.side(), claim.isLower());
      tight = proof.round(claim(column, claim.isLower(), whole), new Combination().plus(1, fact));
    }
    apply(bound(column, claim.isLower(), tight.claim().side(), new Deduction(tight)));
  }

  /** Applies a bound that is exactly a double, and can be proven from those before it. */
  void tighten(int column, boolean isLower, double value, Deduction deduction) {
    apply(stamped(new ColumnBound(column, isLower, value, null, deduction)));
  }

  /** Puts a bound on the trail, unless the one in force is as tight. */
  public void apply(ColumnBound bound) {
    int sign = bound.isLower ? 1 : -1;
    ColumnBound old = end(bound.column, bound.isLower);
    if (old != null && bound.compare(old) * sign <= 0) {
      return;
    }
    ColumnBound opposite = end(bound.column, !bound.isLower);
    if (crossedAt < 0 && opposite != null && bound.compare(opposite) * sign > 0) {
      crossedAt = trail.size();
    }
    bound.previous = old;
    set(bound.column, bound.isLower, bound);
    trail.add(bound);
  }

  private void set(int column, boolean isLower, @Nullable ColumnBound bound) {
    ends[slot(column, isLower)] = bound;
    if (isLower) {
      lower[column] = bound == null ? Double.NEGATIVE_INFINITY : bound.value;
    } else {
      upper[column] = bound == null ? Double.POSITIVE_INFINITY : bound.value;
    }
  }

  /** Returns the contradiction between two bounds of a column, or null if none cross. */
  public @Nullable Deduction crossing() {
    if (crossedAt < 0) {
      return null;
    }
    int column = trail.get(crossedAt).column;
    ColumnBound least = Objects.requireNonNull(end(column, true));
    ColumnBound most = Objects.requireNonNull(end(column, false));
    return new Deduction(() -> contradiction(least.fact(), most.fact()));
  }

  /** Proves the contradiction between a lower side of some terms and an upper one below it. */
  public Fact contradiction(Fact atLeast, Fact atMost) {
    return proof.combine(
        Inequality.CONTRADICTION, new Combination().plus(1, atLeast).plus(-1, atMost));
  }

  /** Goes back to before a branch that led to a contradiction, and applies the other as proven. */
  public void exclude(int start, Fact contradiction, ColumnBound branch, ColumnBound other) {
    undoTo(start);
    Fact rest = other.fact();
    tighten(proof.join(rest.claim(), contradiction, branch.fact(), rest, rest));
  }

  public int trailSize() {
    return trail.size();
  }

  public ColumnBound change(int place) {
    return trail.get(place);
  }

  public ColumnBound[] changesSince(int place) {
    return trail.subList(place, trail.size()).toArray(new ColumnBound[0]);
  }

  public void undoTo(int size) {
    while (trail.size() > size) {
      ColumnBound bound = trail.remove(trail.size() - 1);
      set(bound.column, bound.isLower, bound.previous);
    }
    crossedAt = crossedAt < size ? crossedAt : -1;
  }

  /** Proves the bounds on the trail, which rest on no branch and do not cross, and keeps them. */
  public void makeGlobal() {
    for (ColumnBound bound : trail) {
      bound.fact();
    }
    for (ColumnBound bound : trail) {
      bound.time = ColumnBound.GLOBAL;
      bound.previous = null;
    }
    trail.clear();
  }

  /** Returns the bounds as they are now, for a step that is taken at this node or any below it. */
  public Combination.Box box() {
    // With an empty trail the step holds everywhere, so it must not use an older node's bounds.
    long time = trail.isEmpty() ? 0 : clock + 1;
    return (column, isLower) -> {
      ColumnBound bound = end(column, isLower);
      while (bound != null && bound.time >= time) {
        bound = bound.previous;
      }
      return bound == null ? null : bound.deduction.isProven() ? bound.fact() : prove(bound);
    };
  }

  private Fact prove(ColumnBound bound) {
    nested++;
    try {
      if (nested == MOST_NESTED) {
        for (int k = 0; k < trail.size() && trail.get(k).time < bound.time; k++) {
          trail.get(k).fact();
        }
      }
      return bound.fact();
    } finally {
      nested--;
    }
  }
}
