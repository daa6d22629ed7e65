package dev.farkas.formats.internal.vipr;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.formats.internal.text.BadInput;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The constraints of a VIPR file that are still in use, and the rules that derive more from them.
 */
final class Derivations {
  private final IntegerProof proof;
  private final ViprWords words;
  private final InUse<Halves<Fact>> inUse = new InUse<>();

  private long next;
  private @Nullable Halves<Fact> last;

  Derivations(IntegerProof proof, ViprWords words) {
    this.proof = proof;
    this.words = words;
  }

  /** Numbers a constraint. A negative last use keeps it to the end. */
  void add(Halves<Fact> constraint, long lastUse) {
    last = constraint;
    inUse.put(next, constraint, lastUse < 0 ? lastUse : Math.max(lastUse, next));
    inUse.endStep(next++);
  }

  /** Reads the reason for a claim, and checks it. */
  void derive(Halves<Inequality> claim) throws IOException {
    words.oneOf("{");
    String rule = words.oneOf("asm", "lin", "rnd", "uns", "sol");
    Function<Inequality, Fact> reason =
        switch (rule) {
          case "asm" -> proof::assume;
          case "uns" ->
              join(
                  get(words.natural()),
                  get(words.natural()),
                  get(words.natural()),
                  get(words.natural()));
          case "sol" -> half -> from(proof.cutoff(), half);
          default -> sum(rule.equals("rnd"));
        };
    words.oneOf("}");
    String lastUse = words.next();
    // SCIP marks the bounds that hold everywhere.
    words.skip("global");
    add(claim.map(reason), lastUse.equals("-1") ? -1 : ViprWords.natural(lastUse));
  }

  private Halves<Fact> get(long index) {
    Halves<Fact> constraint = inUse.get(index);
    if (constraint == null) {
      throw new IllegalArgumentException(
          "constraint "
              + index
              + (index < next ? " is used after its last use" : " is not derived yet"));
    }
    return constraint;
  }

  /** Proves a claim from a fact with the same terms, or with their negation and the other sense. */
  private Fact from(Fact fact, Inequality claim) {
    int sign = fact.claim().isLower() == claim.isLower() ? 1 : -1;
    return proof.combine(claim, new Combination().plus(sign, fact));
  }

  private Function<Inequality, Fact> sum(boolean rounds) throws IOException {
    String size = words.next();
    if (size.equals("weak") || size.equals("incomplete")) {
      throw new BadInput("this step is " + size + "; complete the proof first, as viprcomp does");
    }
    ViprWords.Entries<Halves<Fact>> entries = words.entries(ViprWords.natural(size), this::get);
    RationalVector weights = entries.values();
    List<Halves<Fact>> parts = entries.keys();
    return claim -> {
      boolean isLower = way(parts, weights, claim);
      Combination reason = new Combination().over(weights.denominator());
      for (int k = 0; k < parts.size(); k++) {
        if (weights.signum(k) != 0) {
          reason.plus(
              BigFraction.of(weights.numerator(k)),
              facing(parts.get(k), isLower == (weights.signum(k) > 0)));
        }
      }
      return rounds ? proof.round(claim, reason) : proof.combine(claim, reason);
    };
  }

  /**
   * Tells whether a sum is a lower side. Its first inequality decides. Equations alone may go
   * either way: that of the claim, unless they cancel, when only a contradiction is of use.
   */
  private static boolean way(List<Halves<Fact>> parts, RationalVector weights, Inequality claim) {
    for (int k = 0; k < parts.size(); k++) {
      if (weights.signum(k) != 0 && !parts.get(k).isEquation()) {
        return parts.get(k).atLeast().isPresent() == (weights.signum(k) > 0);
      }
    }
    SparseVector.Builder terms = SparseVector.builder();
    BigFraction side = BigFraction.ZERO;
    for (int k = 0; k < parts.size(); k++) {
      Inequality part = facing(parts.get(k), true).claim();
      side = side.add(part.side().multiply(weights.numerator(k)));
      for (int e = 0; e < part.terms().nonzeros(); e++) {
        terms.add(
            part.terms().index(e),
            part.terms().numerator(e).multiply(weights.numerator(k)),
            part.terms().denominator());
      }
    }
    boolean absurd = side.signum() != 0 && terms.build().nonzeros() == 0;
    return absurd ? side.signum() > 0 : claim.isLower();
  }

  /** Returns the half that is a contradiction, or else the wanted one, or else the only one. */
  private static Fact strongest(Halves<Fact> constraint, boolean isLower) {
    return constraint
        .both()
        .filter(fact -> fact.claim().isContradiction())
        .findFirst()
        .orElse(facing(constraint, isLower));
  }

  private static Fact facing(Halves<Fact> constraint, boolean isLower) {
    return constraint.half(isLower).or(() -> constraint.half(!isLower)).orElseThrow();
  }

  private Function<Inequality, Fact> join(
      Halves<Fact> one, Halves<Fact> oneBranch, Halves<Fact> other, Halves<Fact> otherBranch) {
    if (oneBranch.isEquation() || otherBranch.isEquation()) {
      throw new IllegalArgumentException("the two branches do not cover the integers");
    }
    return claim ->
        proof.join(
            claim,
            strongest(one, claim.isLower()),
            facing(oneBranch, true),
            strongest(other, claim.isLower()),
            facing(otherBranch, true));
  }

  /**
   * Concludes a claim from the last constraint.
   *
   * @param isLower the way that the constraint should point in the file
   */
  void conclude(Inequality claim, boolean isLower) {
    if (last == null) {
      throw new IllegalArgumentException("there is no constraint");
    }
    proof.conclude(from(strongest(last, isLower), claim));
  }
}
