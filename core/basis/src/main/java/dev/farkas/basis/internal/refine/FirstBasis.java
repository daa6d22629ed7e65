package dev.farkas.basis.internal.refine;

import dev.farkas.api.Start;

/** Where a search begins, if not from a crash. */
public interface FirstBasis {
  /** Gives the program's tableau the basis. */
  void install(ScaledProgram program);

  /** Returns the basis that suits an exact start. */
  static FirstBasis at(Start start) {
    return program -> WarmStart.install(program, start);
  }
}
