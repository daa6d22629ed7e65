package dev.farkas.bench;

import dev.farkas.api.LinearProgram;
import java.io.IOException;

/** Another solver. Each is given the program in a form that it reads as Farkas does. */
interface Peer extends AutoCloseable {
  /** The peers, by the names that options and tables use. */
  enum Id {
    ESOLVER("esolver"),
    CLP("clp"),
    CDD("scdd_gmp"),
    OJALGO("ojAlgo");

    final String title;

    Id(String title) {
      this.title = title;
    }

    boolean isInstalled() {
      return this == OJALGO || Child.isInstalled(title);
    }

    Peer open() {
      return switch (this) {
        case ESOLVER -> new Esolver();
        case CLP -> new Clp();
        case CDD -> new Cdd();
        case OJALGO -> new OjAlgo();
      };
    }
  }

  /** Solves a linear program. Writing the peer's input is not timed. */
  Attempt solve(LinearProgram program, Scratch scratch, double limit)
      throws IOException, InterruptedException;

  @Override
  default void close() {}
}
