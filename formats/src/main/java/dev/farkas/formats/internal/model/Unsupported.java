package dev.farkas.formats.internal.model;

import java.util.Locale;

/** The refusals of what a model file may hold, but Farkas cannot prove things about. */
public final class Unsupported {
  private static final String SETS =
      "a proof can only branch on integers, so write special ordered sets with binary variables";
  private static final String INDICATORS =
      "a proof needs linear rows, so write each indicator with a big M, which is solved exactly";

  private Unsupported() {}

  public static String semiContinuous(String quotedColumn, String how) {
    return "column "
        + quotedColumn
        + " is semi-continuous"
        + how
        + ", which is not supported: a proof can only branch on integers, so model it with a binary variable";
  }

  public static String sets() {
    return "special ordered sets are not supported: " + SETS;
  }

  public static String indicators() {
    return "indicator constraints are not supported: " + INDICATORS;
  }

  public static String section(String heading) {
    String reason =
        switch (heading.toUpperCase(Locale.ROOT)) {
          case "SOS", "SETS" -> SETS;
          case "INDICATORS" -> INDICATORS;
          default -> "constraints must be linear";
        };
    return "the " + heading + " section is not supported: " + reason;
  }
}
