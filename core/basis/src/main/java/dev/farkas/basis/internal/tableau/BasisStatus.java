package dev.farkas.basis.internal.tableau;

/** Where a variable stands in a basis. An array of these, structurals then logicals, is a basis. */
public enum BasisStatus {
  BASIC,
  AT_LOWER,
  AT_UPPER,
  /** Nonbasic with no bound. */
  AT_ZERO;

  /** Returns the bound that a variable meets when it moves by a nonzero sign. */
  public static BasisStatus toward(int sign) {
    return sign > 0 ? AT_UPPER : AT_LOWER;
  }
}
