package dev.farkas.bench.peers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The other solvers, by the names that options and tables use. */
public enum PeerId {
  ESOLVER("esolver", "esolver"),
  SOPLEX("soplex", "soplex"),
  SCIP("scip exact", "scip"),
  FLOATSCIP("scip", "scip"),
  CLP("clp", "clp"),
  HIGHS("highs", "highs"),
  IPM("highs ipm", "highs"),
  OJALGO("ojAlgo", "");

  /** For the help of an option. */
  public static final String NAMES =
      "esolver, soplex, scip (exact), floatscip, clp, highs, ipm (HiGHS's barrier) and ojalgo";

  private final String title;
  private final String program;

  PeerId(String title, String program) {
    this.title = title;
    this.program = program;
  }

  public String title() {
    return title;
  }

  public boolean takesIntegers() {
    return this == SCIP || this == FLOATSCIP || this == HIGHS || this == OJALGO;
  }

  public boolean isInstalled() {
    return this == OJALGO
        || Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  public void requireInstalled() throws IOException {
    if (!isInstalled()) {
      throw new IOException(program + " is not on the PATH");
    }
  }

  public Peer open() {
    return switch (this) {
      case ESOLVER -> new Esolver();
      case SOPLEX -> ProcessPeer.soplex();
      case SCIP -> ProcessPeer.scip(true);
      case FLOATSCIP -> ProcessPeer.scip(false);
      case CLP -> ProcessPeer.clp();
      case HIGHS -> new Highs(List.of());
      case IPM -> new Highs(List.of("--solver", "ipm"));
      case OJALGO -> new OjAlgo();
    };
  }
}
