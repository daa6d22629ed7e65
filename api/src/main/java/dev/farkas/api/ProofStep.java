package dev.farkas.api;

import java.util.List;

/**
 * A step that an {@link IntegerProof} has accepted, spelled out in full for a listener. Immutable.
 */
public final class ProofStep {
  /** The rules, each with its name in VIPR. */
  public enum Rule {
    /**
     * {@code asm}: the fact is assumed. VIPR has no rule for the side of an indicator, so that
     * comes as one of these too, with the value of its binary as a premise.
     */
    ASSUMPTION,
    /** {@code lin}: the weighted premises sum to it. */
    COMBINATION,
    /** {@code rnd}: they do once the side is rounded. */
    ROUNDING,
    /** {@code uns}: the premises are a fact and its branch, and then those of the other branch. */
    JOIN,
    /** {@code sol}: it holds of every point that beats the best one. */
    CUTOFF,
    /** No new fact: this one is the strongest so far that the proof ends in. */
    CONCLUSION
  }

  private final Rule rule;
  private final Fact fact;
  private final List<Fact> premises;
  private final RationalVector weights;

  ProofStep(Rule rule, Fact fact, List<Fact> premises, RationalVector weights) {
    this.rule = rule;
    this.fact = fact;
    this.premises = premises;
    this.weights = weights;
  }

  /** Returns the rule that it applies. */
  public Rule rule() {
    return rule;
  }

  /** Returns what it proves. */
  public Fact fact() {
    return fact;
  }

  /** Returns the facts that it uses, bounds included. One may be there more than once. */
  public List<Fact> premises() {
    return premises;
  }

  /** Returns a weight for each premise of a combination or a rounding, and else none. */
  public RationalVector weights() {
    return weights;
  }
}
