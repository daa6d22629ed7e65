package dev.farkas.bench;

import dev.farkas.api.LinearProgram;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** QSopt_ex. The timed run writes no solution, as Farkas's does not; a second run gives it. */
final class Esolver implements Peer {
  private static final Pattern VALUE = Pattern.compile("Value = (-?\\d+(/\\d+)?)");

  @Override
  public Attempt solve(LinearProgram program, Scratch scratch, double limit)
      throws IOException, InterruptedException {
    String model = PeerFiles.mps(program, scratch);
    Child timed = Child.run(new ProcessBuilder("esolver", model), scratch, limit);
    if (!timed.finished()) {
      return Attempt.OVER;
    }
    Path solution = scratch.file("model.sol");
    Files.deleteIfExists(solution);
    Child.run(new ProcessBuilder("esolver", "-O", solution.toString(), model), scratch, 2 * limit);
    if (timed.status() != 0 || !Files.exists(solution)) {
      return timed.attempt(Optional.empty());
    }
    Optional<Verdict> verdict = verdict(Files.readString(solution, StandardCharsets.ISO_8859_1));
    return Attempt.of(verdict.map(v -> v.times(program.sense().sign())), timed.seconds());
  }

  private static Optional<Verdict> verdict(String solution) {
    if (solution.startsWith("status = INFEASIBLE")) {
      return Optional.of(Verdict.INFEASIBLE);
    }
    if (solution.startsWith("status = UNBOUNDED")) {
      return Optional.of(Verdict.UNBOUNDED);
    }
    return PeerFiles.find(VALUE, solution).map(Verdict::exactly);
  }
}
