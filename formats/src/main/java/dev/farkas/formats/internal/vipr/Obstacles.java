package dev.farkas.formats.internal.vipr;

/** Why an outcome has no VIPR proof. */
public final class Obstacles {
  public static final String NO_RAYS = "VIPR has no proof of unboundedness";
  public static final String NOTHING_PROVEN =
      "the solve stopped before there was anything to prove";

  private Obstacles() {}
}
