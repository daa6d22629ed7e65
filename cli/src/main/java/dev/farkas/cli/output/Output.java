package dev.farkas.cli.output;

import dev.farkas.api.StoppedException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/**
 * One file of an answer.
 *
 * @param ifLate for an answer file, what it holds instead if its text takes too long
 * @param ownTime how much longer than the others it may take
 * @param dispensable whether a failure to write it is only a warning
 */
public record Output(
    Path file,
    Outputs.Content content,
    Optional<Function<StoppedException, Outputs.Content>> ifLate,
    Duration ownTime,
    boolean dispensable) {
  public static Output of(Path file, Outputs.Content content) {
    return new Output(file, content, Optional.empty(), Duration.ZERO, false);
  }

  public static Output answer(
      Path file, Outputs.Content content, Function<StoppedException, Outputs.Content> ifLate) {
    return new Output(file, content, Optional.of(ifLate), Duration.ZERO, false);
  }
}
