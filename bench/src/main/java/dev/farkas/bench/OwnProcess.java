package dev.farkas.bench;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** {@code farkas solve}, run as a peer is and on the same file. It verifies what it reports. */
record OwnProcess(Launcher launcher, int megabytes) implements Peer {
  private static final Pattern STATUS = Pattern.compile("(?m)^Status\\s+(\\w+)");

  /** An integer, or the decimal that follows a fraction in brackets. */
  private static final Pattern VALUE =
      Pattern.compile("(?m)^Objective .*?[ (~](-?\\d[-.e\\d]*)\\)?, the m");

  private static final int STOPPED = 3;

  @Override
  public Attempt solve(LinearProgram program, Scratch scratch, double limit)
      throws IOException, InterruptedException {
    Path model = scratch.file(PeerFiles.mps(program, scratch));
    Child run = Child.run(launcher.solve(model, megabytes), scratch, limit);
    if (!run.finished() || run.status() == STOPPED) {
      return run.finished() ? Attempt.STALLED : Attempt.OVER;
    }
    return Attempt.of(PeerFiles.verdict(STATUS, VALUE, run.output(), program), run.seconds());
  }

  @Override
  public Form accepts() {
    return Form.QUADRATIC;
  }
}
