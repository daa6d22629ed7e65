package dev.farkas.bench.peers;

import dev.farkas.bench.results.Attempt;
import dev.farkas.bench.results.Conclusion;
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
  public Attempt solve(PortableModel model, double limit) throws IOException, InterruptedException {
    TemporaryFolder folder = model.folder();
    TimedProcess timed =
        TimedProcess.run(new ProcessBuilder("esolver", PortableModel.FILE), folder, limit);
    if (!timed.finished()) {
      return Attempt.OVER;
    }
    Path solution = folder.file("model.sol");
    Files.deleteIfExists(solution);
    TimedProcess.run(
        new ProcessBuilder("esolver", "-O", solution.toString(), PortableModel.FILE),
        folder,
        2 * limit);
    if (timed.status() != 0 || !Files.exists(solution)) {
      return timed.attempt(Optional.empty());
    }
    Optional<Conclusion> conclusion =
        conclusion(Files.readString(solution, StandardCharsets.ISO_8859_1));
    return Attempt.of(conclusion.map(model::inOwnSense), timed.seconds());
  }

  private static Optional<Conclusion> conclusion(String solution) {
    if (solution.startsWith("status = INFEASIBLE")) {
      return Optional.of(Conclusion.INFEASIBLE);
    }
    if (solution.startsWith("status = UNBOUNDED")) {
      return Optional.of(Conclusion.UNBOUNDED);
    }
    return ReportFormat.find(VALUE, solution).map(Conclusion::exactly);
  }
}
