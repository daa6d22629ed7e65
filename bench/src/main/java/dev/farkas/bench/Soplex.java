package dev.farkas.bench;

import dev.farkas.api.LinearProgram;
import java.io.IOException;
import java.util.regex.Pattern;

/** SoPlex, reading and solving exactly. It prints its optimum rounded. */
final class Soplex implements Peer {
  private static final Pattern STATUS =
      Pattern.compile("SoPlex status\\s*: problem is solved \\[(\\w+)]");
  private static final Pattern VALUE =
      Pattern.compile("(?m)^Objective value\\s*: (-?\\d[-+.e\\d]*)");

  @Override
  public Attempt solve(LinearProgram program, Scratch scratch, double limit)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
            "soplex",
            "--readmode=1",
            "--solvemode=2",
            "-f0",
            "-o0",
            "--int:syncmode=1",
            PeerFiles.mps(program, scratch));
    Child run = Child.run(command, scratch, limit);
    return run.attempt(PeerFiles.verdict(STATUS, VALUE, run.output(), program));
  }
}
