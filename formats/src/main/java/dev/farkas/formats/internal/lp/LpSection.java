package dev.farkas.formats.internal.lp;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The sections of an LP file. */
enum LpSection {
  MINIMIZE,
  MAXIMIZE,
  ROWS,
  /** Cuts for an integer program, which are no part of the model. */
  USER_CUTS,
  BOUNDS,
  GENERAL,
  BINARY,
  SEMI_CONTINUOUS,
  SEMI_INTEGER,
  /** Special ordered sets. */
  SOS,
  /** Sections with constraints that are not linear. */
  UNSUPPORTED,
  END;

  /** Returns the section of a keyword of one word, or of two with a space between. */
  static @Nullable LpSection named(String keyword) {
    return switch (keyword.toLowerCase(Locale.ROOT)) {
      case "min", "minimize", "minimise", "minimum" -> MINIMIZE;
      case "max", "maximize", "maximise", "maximum" -> MAXIMIZE;
      case "subject to", "such that", "st", "s.t.", "st.", "s.t", "lazy constraints" -> ROWS;
      case "user cuts" -> USER_CUTS;
      case "bounds", "bound" -> BOUNDS;
      case "general", "generals", "gen", "integer", "integers", "int" -> GENERAL;
      case "binary", "binaries", "bin" -> BINARY;
      case "semi-continuous", "semi continuous", "semicontinuous", "semi", "semis" ->
          SEMI_CONTINUOUS;
      case "semi integer", "semi integers" -> SEMI_INTEGER;
      case "sos" -> SOS;
      case "general constraints", "pwl", "pwlobj" -> UNSUPPORTED;
      case "end" -> END;
      default -> null;
    };
  }

  /** Tells whether it is a list of columns. */
  boolean isList() {
    return this == GENERAL || this == BINARY || this == SEMI_CONTINUOUS || this == SEMI_INTEGER;
  }

  boolean isObjective() {
    return this == MINIMIZE || this == MAXIMIZE;
  }
}
