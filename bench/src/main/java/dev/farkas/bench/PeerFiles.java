package dev.farkas.bench;

import dev.farkas.api.LinearProgram;
import dev.farkas.formats.ModelWriter;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the peers that are programs have in common. */
final class PeerFiles {
  private PeerFiles() {}

  /** Writes portable MPS, which always minimises, and returns the file's name. */
  static String mps(LinearProgram program, Scratch scratch) throws IOException {
    String name = "model.mps";
    ModelWriter.mps().withPortable(true).write(program, scratch.file(name));
    return name;
  }

  /** Returns the pattern's first group where it first matches. */
  static Optional<String> find(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
