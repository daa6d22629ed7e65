package dev.farkas.formats.internal.vipr;

import dev.farkas.api.IntegerProgram;
import dev.farkas.formats.display.NoBigM;
import java.util.Optional;

/** Why an outcome has no VIPR proof. */
public final class Obstacles {
  public static final String NO_RAYS = "VIPR has no proof of unboundedness";
  public static final String NOTHING_PROVEN =
      "the solve stopped before there was anything to prove";

  private Obstacles() {}

  /** Returns why no outcome of a program has one. */
  public static Optional<String> of(IntegerProgram program) {
    return NoBigM.in(program).map(why -> "VIPR has no indicators, and " + why);
  }
}
