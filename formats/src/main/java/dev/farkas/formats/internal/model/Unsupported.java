package dev.farkas.formats.internal.model;

import java.util.Locale;

/** The refusals of what a model file may hold, but Farkas cannot prove things about. */
final class Unsupported {
  private Unsupported() {}

  static String semiContinuous(String quotedColumn, String how) {
    return "column "
        + quotedColumn
        + " is semi-continuous"
        + how
        + ", which is not supported: a proof can only branch on integers, so model it with a binary variable";
  }

  static String sets() {
    return "special ordered sets are not supported: a proof can only branch on integers, so model them with binary variables";
  }

  static String indicators() {
    return "indicator constraints are not supported: a proof needs linear rows, so write each with a big M, which is solved exactly";
  }

  static String section(String heading) {
    String refusal = "the " + heading + " section is not supported: ";
    return switch (heading.toUpperCase(Locale.ROOT)) {
      case "SOS", "SETS" -> "in the " + heading + " section, " + sets();
      case "INDICATORS" -> "in the " + heading + " section, " + indicators();
      default -> refusal + "constraints must be linear";
    };
  }
}
