package dev.farkas.basis.internal.tableau;

import dev.farkas.api.Guess;
import java.util.List;
import java.util.stream.Stream;

/** Where a variable stands in a basis. An array of these, structurals then logicals, is a basis. */
public enum BasisStatus {
  BASIC,
  AT_LOWER,
  AT_UPPER,
  /** Nonbasic with no bound. */
  AT_ZERO;

  /** Returns the basis of a guess, which is empty if it has none. */
  public static List<BasisStatus> of(Guess guess) {
    return Stream.concat(guess.columnPlaces().stream(), guess.rowPlaces().stream())
        .map(place -> valueOf(place.name()))
        .toList();
  }

  public Guess.Place toPlace() {
    return this == AT_ZERO ? Guess.Place.AT_LOWER : Guess.Place.valueOf(name());
  }

  /** Returns the bound that a variable meets when it moves by a nonzero sign. */
  public static BasisStatus toward(int sign) {
    return sign > 0 ? AT_UPPER : AT_LOWER;
  }
}
