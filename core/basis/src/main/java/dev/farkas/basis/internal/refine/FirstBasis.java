package dev.farkas.basis.internal.refine;

import dev.farkas.api.Start;
import java.util.Optional;

/** Where a search begins, if not from a crash. */
public interface FirstBasis {
  /** Gives the program's tableau the basis. */
  void install(ScaledProgram program);

  /** Returns the basis that suits an exact start. */
  static FirstBasis at(Start start) {
    return program -> WarmStart.install(program, start, Optional.empty());
  }

  /** The same, but with another way for a point that is no vertex, as a rounded one seldom is. */
  static FirstBasis at(Start start, FirstBasis offVertex) {
    return program -> WarmStart.install(program, start, Optional.of(offVertex));
  }
}
