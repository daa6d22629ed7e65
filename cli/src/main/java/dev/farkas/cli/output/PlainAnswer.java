package dev.farkas.cli.output;

import dev.farkas.api.StoppedException;
import dev.farkas.cli.shell.TimeBudget;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The files of a proven answer without its analysis. They are made first, since the analysis may
 * leave no time for them: a file is written, and the text for a pipe is held back.
 */
public final class PlainAnswer {
  public static final PlainAnswer NONE = new PlainAnswer();

  private final Set<Path> written = new HashSet<>();
  private final Map<Path, String> held = new HashMap<>();

  private PlainAnswer() {}

  /** Makes as many as the time limit and the disk allow. */
  public static PlainAnswer of(List<Output> files, TimeBudget budget, Outputs outputs) {
    PlainAnswer plain = new PlainAnswer();
    try {
      for (Output output : files) {
        Outputs.Content content = output.content().within(budget, Duration.ZERO);
        if (Outputs.isReplaced(output.file())) {
          outputs.write(output.file(), content);
          plain.written.add(output.file());
        } else {
          plain.held.put(output.file(), Outputs.text(content));
        }
      }
    } catch (StoppedException | IOException e) {
      // The delivery meets the same obstacle, and reports it.
      return plain;
    }
    return plain;
  }

  boolean isWritten(Path file) {
    return written.contains(file);
  }

  Optional<String> heldFor(Path pipe) {
    return Optional.ofNullable(held.get(pipe));
  }
}
