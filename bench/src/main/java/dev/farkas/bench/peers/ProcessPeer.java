package dev.farkas.bench.peers;

import dev.farkas.bench.results.Attempt;
import java.io.IOException;
import java.util.List;

/** A solver that is one command, and prints its status and a rounded optimum. */
record ProcessPeer(ReportFormat report, List<String> command) implements Peer {
  /** COIN-OR's dual simplex in floating point: the floor for any exact solver. */
  static Peer clp() {
    return new ProcessPeer(
        new ReportFormat(
            "(?m)^(Optimal(?= objective)|PrimalInfeasible|DualInfeasible) ",
            "(?m)^Optimal objective (-?\\d[-+.e\\d]*)"),
        List.of("clp", PortableModel.FILE, "-dualsimplex"));
  }

  /** SoPlex, reading and solving exactly. */
  static Peer soplex() {
    return new ProcessPeer(
        new ReportFormat(
            "SoPlex status\\s*: problem is solved \\[(\\w+)]",
            "(?m)^Objective value\\s*: (-?\\d[-+.e\\d]*)"),
        List.of(
            "soplex",
            "--readmode=1",
            "--solvemode=2",
            "-f0",
            "-o0",
            "--int:syncmode=1",
            PortableModel.FILE));
  }

  /** SCIP, in its exact mode or in floating point. It writes no proof. */
  static Peer scip(boolean exact) {
    String mode = "set exact enable " + (exact ? "TRUE" : "FALSE");
    return new ProcessPeer(
        new ReportFormat(
            "SCIP Status\\s*: problem is solved \\[(\\w+)",
            "(?m)^Primal Bound\\s*: \\+?(-?\\d[-+.e\\d]*)"),
        List.of("scip", "-c", mode, "-c", "read " + PortableModel.FILE, "-c", "opt", "-c", "quit"));
  }

  @Override
  public Attempt solve(PortableModel model, double limit) throws IOException, InterruptedException {
    TimedProcess run = TimedProcess.run(new ProcessBuilder(command), model.folder(), limit);
    return run.attempt(report.conclusion(run, model));
  }
}
