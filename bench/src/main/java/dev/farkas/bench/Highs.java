package dev.farkas.bench;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** HiGHS in floating point, with its defaults or with other options, but with no gap allowed. */
record Highs(List<String> options) implements Peer {
  private static final String OPTIONS_FILE = "highs.options";

  /** The report of an integer program has other words than that of a continuous one. */
  private static final Pattern STATUS =
      Pattern.compile("(?m)^(?:Model\\s+status\\s*:|  Status) +(\\w+)");

  private static final Pattern VALUE =
      Pattern.compile("(?m)^(?:Objective value\\s*:|  Primal bound) +(-?\\d[-+.e\\d]*)");

  @Override
  public Attempt solve(LinearProgram program, Scratch scratch, double limit)
      throws IOException, InterruptedException {
    Files.writeString(scratch.file(OPTIONS_FILE), "mip_rel_gap=0\n");
    List<String> command =
        new ArrayList<>(
            List.of("highs", "--options_file", OPTIONS_FILE, PeerFiles.mps(program, scratch)));
    command.addAll(options);
    Child run = Child.run(new ProcessBuilder(command), scratch, limit);
    return run.attempt(PeerFiles.verdict(STATUS, VALUE, run.output(), program));
  }

  @Override
  public Form accepts() {
    return options.isEmpty() ? Form.QUADRATIC : Form.LINEAR;
  }
}
