package dev.farkas.api.trusted.integer;

import dev.farkas.api.RationalVector;
import java.math.BigInteger;
import java.util.Arrays;

/** A sum that was accepted. */
public final class Derivation {
  private final Sequent sequent;
  private final PremiseSum sum;
  private final int premises;

  Derivation(Sequent sequent, PremiseSum sum, int premises) {
    this.sequent = sequent;
    this.sum = sum;
    this.premises = premises;
  }

  public Sequent sequent() {
    return sequent;
  }

  /** Returns the weights of the premises, and then those of the bounds as they were asked for. */
  public RationalVector weights() {
    BigInteger[] all = new BigInteger[premises + sum.count];
    Arrays.setAll(all, k -> k < premises ? sum.weight(k) : sum.remainder(k - premises));
    return RationalVector.of(all, sum.scale());
  }
}
