package dev.farkas.bench;

import dev.farkas.api.LinearProgram;
import dev.farkas.formats.ModelWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the peers that are programs have in common. */
final class PeerFiles {
  private PeerFiles() {}

  /** Writes portable MPS, which always minimises, once for each folder, and returns its name. */
  static String mps(LinearProgram program, Scratch scratch) throws IOException {
    return mps(program, List.of(), scratch);
  }

  /** The same, with the names of the integer columns. */
  static String mps(LinearProgram program, List<String> integers, Scratch scratch)
      throws IOException {
    String name = "model.mps";
    if (!Files.exists(scratch.file(name))) {
      ModelWriter.mps()
          .withPortable(true)
          .withIntegers(integers)
          .write(program, scratch.file(name));
    }
    return name;
  }

  /** Reads a report by its word for the status and its rounded objective, which was minimised. */
  static Optional<Verdict> verdict(
      Pattern status, Pattern objective, String report, LinearProgram program) {
    return find(status, report)
        .flatMap(
            word ->
                switch (word.toLowerCase(Locale.ROOT)) {
                  case Verdict.OPTIMAL -> find(objective, report).map(Verdict::roughly);
                  case "infeasible" -> Optional.of(Verdict.INFEASIBLE);
                  case "unbounded" -> Optional.of(Verdict.UNBOUNDED);
                  default -> Optional.empty();
                })
        .map(verdict -> verdict.times(program.sense().sign()));
  }

  /** Returns the pattern's first group where it first matches. */
  static Optional<String> find(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
