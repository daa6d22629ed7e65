package dev.farkas.formats.internal.mps;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The sections of an MPS file. */
public enum MpsSection {
  NAME,
  OBJSENSE,
  OBJNAME,
  ROWS,
  COLUMNS,
  RHS,
  RANGES,
  BOUNDS,
  /** One triangle of Q. */
  QUADOBJ,
  /** All of Q. */
  QMATRIX,
  /** Special ordered sets. */
  SOS,
  INDICATORS,
  /** Cuts for an integer program, which are no part of the model. */
  USERCUTS,
  /** Sections with constraints that are not linear. */
  UNSUPPORTED,
  ENDATA;

  public static @Nullable MpsSection named(String word) {
    return switch (word.toUpperCase(Locale.ROOT)) {
      case "NAME" -> NAME;
      case "OBJSENSE", "OBJSENS", "OBJSEN", "OBJSENCE" -> OBJSENSE;
      case "OBJNAME" -> OBJNAME;
      case "ROWS", "LAZYCONS" -> ROWS;
      case "COLUMNS" -> COLUMNS;
      case "RHS" -> RHS;
      case "RANGES" -> RANGES;
      case "BOUNDS" -> BOUNDS;
      case "QUADOBJ", "QUADS", "QSECTION", "HESSIAN" -> QUADOBJ;
      case "QMATRIX" -> QMATRIX;
      case "USERCUTS" -> USERCUTS;
      case "SOS", "SETS" -> SOS;
      case "INDICATORS" -> INDICATORS;
      case "QCMATRIX", "CSECTION", "GENCONS", "PWLOBJ" -> UNSUPPORTED;
      case "ENDATA" -> ENDATA;
      default -> null;
    };
  }
}
