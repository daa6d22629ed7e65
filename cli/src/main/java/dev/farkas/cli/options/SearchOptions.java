package dev.farkas.cli.options;

import dev.farkas.cli.syntax.Syntax;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Plugins;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The options of every command that searches for an answer. */
public final class SearchOptions {
  final List<String> oracles = new ArrayList<>();
  private Optional<Duration> limit = Optional.empty();
  private long seed;
  private boolean steering = true;

  public void declare(Syntax syntax) {
    syntax
        .ids("--oracle", "Oracles to ask in turn until one decides (default: chubanov).", oracles)
        .text(
            "--time-limit",
            "SECONDS",
            "Stop each file after this long, reading and writing included.",
            text -> limit = Optional.of(seconds(text)))
        .integer("--seed", "Seed of all random choices (default: 0).", value -> seed = value)
        .flag(
            "--no-steering",
            "Make every move of a walk in exact arithmetic, which is slower.",
            () -> steering = false);
  }

  /** Returns a builder with these options but the time limit, which a {@code TimeBudget} keeps. */
  public Pipeline.Builder pipeline(Plugins plugins) {
    return Pipeline.builder(plugins)
        .oracles(oracles.toArray(new String[0]))
        .seed(seed)
        .steering(steering);
  }

  /** Returns an option that was given and is for walks only. */
  public Optional<String> forWalks() {
    return Optional.ofNullable(!oracles.isEmpty() ? "--oracle" : steering ? null : "--no-steering");
  }

  public Optional<Duration> timeLimit() {
    return limit;
  }

  /** Reads a decimal number of seconds. Centuries are as good as no limit. */
  private static Duration seconds(String text) {
    double seconds = Syntax.nonnegative(text, text, "a number of seconds");
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
