package dev.farkas.api.trusted.integer;

import dev.farkas.api.Indicator;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.arithmetic.Vectors;
import dev.farkas.api.trusted.linear.RowsAndColumns;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rules for the steps of one integer proof: those of VIPR, and one for indicators. A step that
 * does not hold throws {@link IllegalArgumentException}. Not thread-safe.
 */
public final class StepCheck {
  /** Finds a bound of a column, or null. It is not believed, and may take steps of its own. */
  public interface Bounds {
    @Nullable Sequent find(int column, boolean isLower);
  }

  private final IntegerProgram program;
  private final LinearProgram linear;
  private final WordTerms scratch;
  private final Assumptions union = new Assumptions();

  StepCheck(IntegerProgram program) {
    this.program = program;
    linear = program.relaxation();
    scratch = new WordTerms(linear.columns().size());
  }

  /**
   * An end of the program holds. Returns that of a {@linkplain RowsAndColumns place}, if it is
   * finite.
   */
  public Optional<Sequent> end(int place, boolean isLower) {
    Interval ends = RowsAndColumns.ends(linear, place);
    int rows = linear.rows().size();
    SparseVector terms =
        place < rows
            ? linear.rows().get(place).coefficients()
            : SparseVector.builder().add(place - rows, BigInteger.ONE, BigInteger.ONE).build();
    return given(terms, ends, isLower);
  }

  /** So does a side of a lazy row, which only the user's callback can give. */
  public Optional<Sequent> given(SparseVector terms, Interval ends, boolean isLower) {
    return side(terms, ends, isLower).map(claim -> new Sequent(this, claim, Sequent.NONE));
  }

  /**
   * A side of an indicator holds wherever its binary has its value: where that is at least 1, or at
   * most 0. So it rests on all that such a bound does.
   */
  public Optional<Sequent> indicator(int index, boolean isLower, Sequent bound) {
    requireOwn(bound);
    Indicator indicator = program.indicators().get(index);
    Quotient value = indicator.value() ? Quotient.ONE : Quotient.ZERO;
    require(
        bound.boundedColumn == indicator.binary()
            && bound.claim.isLower() == indicator.value()
            && Inequalities.side(bound.claim).compare(value) != -Inequalities.sign(bound.claim),
        "the row of the indicator '" + indicator.name() + "' needs the value of its binary");
    return side(indicator.coefficients(), indicator.sides(), isLower)
        .map(claim -> new Sequent(this, claim, bound.assumptions));
  }

  private static Optional<Inequality> side(SparseVector terms, Interval ends, boolean isLower) {
    return isLower
        ? ends.lower().map(side -> Inequality.atLeast(terms, side))
        : ends.upper().map(side -> Inequality.atMost(terms, side));
  }

  /** A claim holds under the assumption of itself. */
  public Sequent assume(Inequality claim) {
    requireColumns(claim);
    return new Sequent(this, claim, null);
  }

  /**
   * A sum of premises that all point one way holds. It gives a claim if it is a contradiction, or
   * if with the bounds that make its terms the claim's, its side is at least as tight.
   *
   * @param rounds whether that side is first rounded to an integer
   */
  public Derivation sum(
      Inequality claim, Premises premises, @Nullable Bounds bounds, boolean rounds) {
    requireColumns(claim);
    int size = premises.size;
    int way = size == 0 ? Inequalities.sign(claim) : premises.way(0);
    for (int k = 0; k < size; k++) {
      requireOwn(premises.sequents[k]);
      require(premises.way(k) == way, "the weighted premises point different ways");
    }
    PremiseSum sum = sumOf(premises, claim);
    Sequent[] used = Arrays.copyOf(premises.sequents, size + sum.count);
    if (way == Inequalities.sign(claim) && (sum.count == 0 || bounds != null)) {
      for (int k = 0; k < sum.count; k++) {
        Sequent bound =
            bound(Objects.requireNonNull(bounds), sum.columns[k], sum.remainderSign(k) == way);
        sum.cancel(k, bound);
        used[size + k] = bound;
      }
      requireSide(claim, sum.side(), rounds);
    } else {
      boolean hasTerms = sum.count == 0;
      sum = sumOf(premises, Inequality.CONTRADICTION);
      require(
          sum.count == 0 && sum.side().signum() == way,
          hasTerms
              ? "the sum of the premises points the other way"
              : "the sum of the premises has other terms than the claim");
    }
    union.clear();
    for (int k = 0; k < size + sum.count; k++) {
      union.add(used[k], null);
    }
    return new Derivation(new Sequent(this, claim, union.toArray()), sum, size);
  }

  private PremiseSum sumOf(Premises premises, Inequality claim) {
    PremiseSum quick = WordPremiseSum.of(premises, claim, scratch);
    return quick == null ? new BigPremiseSum(premises, claim.terms()) : quick;
  }

  private Sequent bound(Bounds bounds, int column, boolean isLower) {
    Sequent bound = bounds.find(column, isLower);
    if (bound == null || bound.boundedColumn != column || bound.claim.isLower() != isLower) {
      throw new IllegalArgumentException(
          "the step needs "
              + (isLower ? "a lower" : "an upper")
              + " bound of column '"
              + linear.columns().get(column).name()
              + "'");
    }
    requireOwn(bound);
    return bound;
  }

  /** Takes the side of a sum that has the claim's terms and points its way. */
  private void requireSide(Inequality claim, Quotient side, boolean rounds) {
    require(
        !rounds || isWhole(claim.terms()), "only whole terms in integer columns can be rounded");
    int sign = Inequalities.sign(claim);
    Quotient least = rounds ? side.signed(sign).ceiling() : side.signed(sign);
    require(
        Inequalities.isContradiction(claim)
            ? least.signum() > 0
            : least.compare(Inequalities.side(claim).signed(sign)) >= 0,
        "the sum of the premises is weaker than the claim");
  }

  /** What holds in each of two branches that cover the integers holds without either. */
  public Sequent join(
      Inequality claim, Sequent one, Sequent oneBranch, Sequent other, Sequent otherBranch) {
    requireColumns(claim);
    List.of(one, oneBranch, other, otherBranch).forEach(this::requireOwn);
    Inequality above = (oneBranch.claim.isLower() ? oneBranch : otherBranch).claim;
    Inequality below = (oneBranch.claim.isLower() ? otherBranch : oneBranch).claim;
    require(
        above.isLower()
            && !below.isLower()
            && Vectors.same(above.terms(), below.terms())
            && isWhole(above.terms())
            && Inequalities.side(below).isInteger()
            && Inequalities.side(below).plus(Quotient.ONE).compare(Inequalities.side(above)) == 0,
        "the two branches do not cover the integers");
    require(
        Inequalities.implies(one.claim, claim) && Inequalities.implies(other.claim, claim),
        "the claim does not hold in both branches");
    union.clear();
    union.add(one, oneBranch);
    union.add(other, otherBranch);
    return new Sequent(this, claim, union.toArray());
  }

  /** Tells whether terms sum to an integer at every integer point. */
  boolean isWhole(SparseVector terms) {
    for (int k = 0; k < terms.nonzeros(); k++) {
      if (!program.isInteger(terms.index(k))
          || !new Quotient(terms.numerator(k), terms.denominator()).isInteger()) {
        return false;
      }
    }
    return true;
  }

  private void requireColumns(Inequality claim) {
    SparseVector terms = claim.terms();
    require(
        terms.nonzeros() == 0 || terms.index(terms.nonzeros() - 1) < linear.columns().size(),
        "the claim has a column that the program lacks");
  }

  @SuppressWarnings("ReferenceEquality") // Another proof may have had another best point.
  void requireOwn(Sequent premise) {
    require(premise.check == this, "a premise belongs to another proof");
  }

  static void require(boolean holds, String why) {
    if (!holds) {
      throw new IllegalArgumentException(why);
    }
  }
}
