package dev.farkas.solver.branch.proof;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerProof;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.Multipliers;
import dev.farkas.solver.branch.domain.row.Conditional;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.Lemma;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.TermSum;
import dev.farkas.solver.branch.domain.row.Terms;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Takes the steps of a proof about the columns of one presolved program, and states each in the
 * user's columns. With proofs off it takes none, and all its deductions are {@link
 * Deduction#UNPROVEN}.
 */
public final class Steps {
  private final @Nullable IntegerProof proof;
  final ColumnMap columnMap;

  /** Room for one exact sum of terms at a time. */
  public final TermSum scratch = new TermSum();

  /** Where the steps wait if they are taken on another thread than the verifier's. */
  private final @Nullable StepBuffer buffer;

  private Steps(@Nullable IntegerProof proof, ColumnMap columnMap, @Nullable StepBuffer buffer) {
    this.proof = proof;
    this.buffer = buffer;
    this.columnMap = columnMap;
  }

  /** Begins with so many columns, which are the user's. */
  public static Steps of(IntegerProof proof, int columns) {
    return new Steps(proof, ColumnMap.identity(columns), null);
  }

  public static Steps off() {
    return new Steps(null, ColumnMap.identity(0), null);
  }

  /** Returns the steps about some of the columns, in that order. */
  public Steps restricted(int[] kept) {
    return proof == null ? this : new Steps(proof, columnMap.restricted(kept), buffer);
  }

  /** Returns the steps about so many columns, which are all, for another thread. */
  public Steps waitingIn(StepBuffer waiting, int columns) {
    return new Steps(proof, columnMap.restricted(IntStream.range(0, columns).toArray()), waiting);
  }

  /** Notes the size of a sum, if it is for the buffer. */
  void count(Terms target, Multipliers sum) {
    if (buffer != null) {
      buffer.count(target, sum);
    }
  }

  boolean waits() {
    return buffer != null;
  }

  public boolean isOn() {
    return proof != null;
  }

  /** Takes the step to a claim, now or through the buffer. Its premises must have been taken. */
  Lemma take(Inequality claim, Function<IntegerProof, Fact> step) {
    IntegerProof verifier = Objects.requireNonNull(proof);
    if (buffer == null) {
      return new Lemma(step.apply(verifier));
    }
    Lemma lemma = new Lemma(claim);
    buffer.add(() -> lemma.accept(step.apply(verifier)));
    return lemma;
  }

  Lemma assume(Inequality claim) {
    return take(claim, verifier -> verifier.assume(claim));
  }

  /** Returns a step that waits until it is needed, and then follows some others. */
  public Deduction defer(Supplier<Lemma> step, Deduction... premises) {
    return proof == null ? Deduction.UNPROVEN : new Deduction(step, premises);
  }

  /** Adds a column that stands for some terms plus a constant. */
  public void define(Terms terms, Ratio constant) {
    if (proof != null) {
      columnMap.define(terms, constant);
    }
  }

  /** Returns the equation of terms that cancel in the user's columns, and leave a constant. */
  public LinearRow identity(Terms terms, Ratio constant) {
    Function<Boolean, End> end =
        isLower ->
            new End(
                constant,
                defer(() -> derive(claim(terms, isLower, constant), false, Combination::new)));
    return new LinearRow(terms, end.apply(true), end.apply(false));
  }

  Inequality claim(Terms terms, boolean isLower, Ratio side) {
    return columnMap.of(terms).claim(isLower, side);
  }

  /** Returns one branch on whole terms. */
  public LinearRow assume(Terms terms, boolean isLower, Ratio side) {
    return LinearRow.of(
        terms, isLower, new End(side, defer(() -> assume(claim(terms, isLower, side)))));
  }

  /** Returns the weaker of two sides of some terms, each of which rests on one of two branches. */
  public End either(boolean isLower, End one, Deduction oneBranch, End other, Deduction branch) {
    End weaker = one.isTighter(other, isLower) ? other : one;
    return new End(
        weaker.value(),
        defer(
            () ->
                join(
                    weaker.proof().lemma().claim(),
                    one.proof().lemma(),
                    oneBranch.lemma(),
                    other.proof().lemma(),
                    branch.lemma()),
            one.proof(),
            other.proof()));
  }

  /** Frees an indicator's side of its branch, given a contradiction under the opposite one. */
  public Lemma indicated(Conditional conditional, Lemma offRefuted) {
    Lemma side = lemmaOf(conditional.row());
    return join(
        side.claim(), side, lemmaOf(conditional.on()), offRefuted, lemmaOf(conditional.off()));
  }

  /** Proves that opposite branch, given a contradiction under the side. */
  public Lemma switchedOff(Conditional conditional, Lemma sideRefuted) {
    Lemma off = lemmaOf(conditional.off());
    return join(off.claim(), sideRefuted, lemmaOf(conditional.on()), off, off);
  }

  private static Lemma lemmaOf(LinearRow oneSided) {
    return oneSided.proof(oneSided.has(true)).lemma();
  }

  /** Proves the weaker of two facts, each a contradiction or a lower side of the same terms. */
  public Lemma join(Lemma one, Lemma oneBranch, Lemma other, Lemma otherBranch) {
    Inequality first = one.claim();
    Inequality second = other.claim();
    boolean firstIsStronger =
        first.isContradiction()
            || (!second.isContradiction() && first.side().compareTo(second.side()) > 0);
    return join(firstIsStronger ? second : first, one, oneBranch, other, otherBranch);
  }

  Lemma join(Inequality claim, Lemma one, Lemma oneBranch, Lemma other, Lemma otherBranch) {
    return take(
        claim,
        verifier ->
            verifier.join(claim, one.fact(), oneBranch.fact(), other.fact(), otherBranch.fact()));
  }

  Lemma derive(Inequality claim, boolean rounds, Supplier<Combination> reason) {
    return take(
        claim,
        verifier ->
            rounds ? verifier.round(claim, reason.get()) : verifier.combine(claim, reason.get()));
  }

  /** Adds a whole weight, as a double if it is one, since the verifier is quickest with those. */
  static void add(Combination sum, BigInteger weight, Fact fact) {
    if (weight.bitLength() <= DualSum.DOUBLE_BITS) {
      sum.plus(weight.doubleValue(), fact);
    } else {
      sum.plus(BigFraction.of(weight), fact);
    }
  }
}
