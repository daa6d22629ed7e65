package dev.farkas.bench;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** HiGHS in floating point, with its defaults or with other options. */
record Highs(List<String> options) implements Peer {
  private static final Pattern STATUS = Pattern.compile("(?m)^Model\\s+status\\s*: (\\w+)");
  private static final Pattern VALUE =
      Pattern.compile("(?m)^Objective value\\s*: +(-?\\d[-+.e\\d]*)");

  @Override
  public Attempt solve(LinearProgram program, Scratch scratch, double limit)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("highs", PeerFiles.mps(program, scratch)));
    command.addAll(options);
    Child run = Child.run(new ProcessBuilder(command), scratch, limit);
    return run.attempt(PeerFiles.verdict(STATUS, VALUE, run.output(), program));
  }

  @Override
  public Form accepts() {
    return options.isEmpty() ? Form.QUADRATIC : Form.LINEAR;
  }
}
