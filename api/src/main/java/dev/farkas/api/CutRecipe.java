package dev.farkas.api;

import dev.farkas.api.internal.number.Fractions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Why a cut holds: a weighted sum of the program's rows, or a split with a recipe for each side.
 * Not thread-safe.
 *
 * <p>Each row gives the side that its weight and the cut's direction call for. The columns' stated
 * bounds make up for terms in which the sum and the cut differ, and the side is rounded if the cut
 * has whole terms in integer columns. So from x + y ≤ 1, y + z ≤ 1 and x + z ≤ 1, each with the
 * weight 1/2, follows x + y + z ≤ 1.
 */
public final class CutRecipe {
  private record Term(BigFraction weight, Row row) {}

  private record Split(SparseVector terms, BigFraction floor, CutRecipe below, CutRecipe above) {}

  private final List<Term> terms = new ArrayList<>();
  private final @Nullable Split split;
  private BigFraction branchWeight = BigFraction.ZERO;

  private CutRecipe(@Nullable Split split) {
    this.split = split;
  }

  /** Returns the empty sum. */
  public static CutRecipe sum() {
    return new CutRecipe(null);
  }

  /**
   * Returns a split: whole terms in integer columns are at most a floor, or at least the next
   * integer. Each recipe gives the cut on its side, or a contradiction. A branch on a single column
   * with the coefficient 1 counts as a bound there; any other needs {@link #plusBranch}.
   */
  public static CutRecipe split(SparseVector terms, long floor, CutRecipe below, CutRecipe above) {
    return new CutRecipe(new Split(terms, BigFraction.of(floor), below, above));
  }

  /** Adds a row of the program to a sum. */
  public CutRecipe plus(BigFraction weight, Row row) {
    requireSum();
    terms.add(
        new Term(Objects.requireNonNull(weight, "weight"), Objects.requireNonNull(row, "row")));
    return this;
  }

  /** Adds the terms of the innermost split to a sum, with the side that they have there. */
  public CutRecipe plusBranch(BigFraction weight) {
    requireSum();
    branchWeight = branchWeight.add(weight);
    return this;
  }

  private void requireSum() {
    if (split != null) {
      throw new IllegalStateException("rows belong to the two sides of a split");
    }
  }

  /**
   * Takes its steps in the proof of a program, as a search does for a cut that is offered.
   *
   * @throws IllegalArgumentException if they do not give the cut
   */
  public Fact prove(Inequality cut, IntegerProgram program, IntegerProof proof) {
    return prove(cut, program, proof, (j, isLower) -> proof.bound(j, isLower).orElse(null), null);
  }

  private Fact prove(
      Inequality cut,
      IntegerProgram program,
      IntegerProof proof,
      Combination.Box box,
      @Nullable Fact branch) {
    if (split != null) {
      Fact down = proof.assume(Inequality.atMost(split.terms, split.floor));
      Fact up = proof.assume(Inequality.atLeast(split.terms, split.floor.add(1)));
      Fact below = split.below.prove(cut, program, proof, within(box, down), down);
      Fact above = split.above.prove(cut, program, proof, within(box, up), up);
      return proof.join(cut, below, down, above, up);
    }
    Combination sum = combination(cut.isLower(), program, proof, branch).within(box);
    try {
      return isWhole(cut.terms(), program) ? proof.round(cut, sum) : proof.combine(cut, sum);
    } catch (IllegalArgumentException weak) {
      Inequality none = Inequality.atMost(SparseVector.EMPTY, BigFraction.of(-1));
      try {
        return proof.combine(cut.isLower() ? Inequality.CONTRADICTION : none, sum);
      } catch (IllegalArgumentException noContradiction) {
        throw weak;
      }
    }
  }

  private Combination combination(
      boolean isLower, IntegerProgram program, IntegerProof proof, @Nullable Fact branch) {
    List<Row> rows = program.relaxation().rows();
    Combination sum = new Combination();
    for (Term term : terms) {
      Row row = term.row;
      if (row.index() < 0 || row.index() >= rows.size() || !row.equals(rows.get(row.index()))) {
        throw new IllegalArgumentException("the row '" + row.name() + "' is not the program's");
      }
      boolean which = isLower == term.weight.signum() > 0;
      if (term.weight.signum() != 0) {
        Optional<Fact> side = proof.side(row.index(), which);
        if (side.isEmpty()) {
          throw new IllegalArgumentException(
              "the row '" + row.name() + "' has no " + (which ? "lower" : "upper") + " side");
        }
        sum.plus(term.weight, side.get());
      }
    }
    if (branch == null && branchWeight.signum() != 0) {
      throw new IllegalArgumentException("the terms of a split have a weight outside any split");
    }
    return branch == null ? sum : sum.plus(branchWeight, branch);
  }

  /** Returns a box with a branch in it, if that is a tighter bound. */
  private static Combination.Box within(Combination.Box box, Fact branch) {
    Inequality claim = branch.claim();
    SparseVector terms = claim.terms();
    if (terms.nonzeros() != 1 || !terms.numerator(0).equals(terms.denominator())) {
      return box;
    }
    return (column, isLower) -> {
      Fact known = box.bound(column, isLower);
      boolean isTighter =
          column == terms.index(0)
              && isLower == claim.isLower()
              && (known == null
                  || Fractions.compare(claim.side(), known.claim().side()) > 0 == isLower);
      return isTighter ? branch : known;
    };
  }

  private static boolean isWhole(SparseVector terms, IntegerProgram program) {
    return IntStream.range(0, terms.nonzeros())
        .allMatch(
            k ->
                program.isInteger(terms.index(k))
                    && terms.numerator(k).mod(terms.denominator()).signum() == 0);
  }
}
