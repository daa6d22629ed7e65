package dev.farkas.bench;

import dev.farkas.api.LinearProgram;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** COIN-OR's dual simplex in floating point: the floor for any exact solver. */
final class Clp implements Peer {
  private static final Pattern VALUE = Pattern.compile("(?m)^Optimal objective (-?\\d[-+.e\\d]*)");

  @Override
  public Attempt solve(LinearProgram program, Scratch scratch, double limit)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder("clp", PeerFiles.mps(program, scratch), "-dualsimplex");
    Child run = Child.run(command, scratch, limit);
    return run.attempt(verdict(run.output()).map(v -> v.times(program.sense().sign())));
  }

  private static Optional<Verdict> verdict(String output) {
    if (output.contains("\nPrimalInfeasible ")) {
      return Optional.of(Verdict.INFEASIBLE);
    }
    if (output.contains("\nDualInfeasible ")) {
      return Optional.of(Verdict.UNBOUNDED);
    }
    return PeerFiles.find(VALUE, output).map(Verdict::roughly);
  }
}
