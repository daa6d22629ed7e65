package dev.farkas.cli;

import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Plugins;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that searches for an answer. */
final class SearchOptions {
  @Option(
      names = "--oracle",
      split = ",",
      paramLabel = "ID",
      description = "Oracles to ask in turn until one decides (default: chubanov).")
  List<String> oracles = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Stop each file after this long, reading included.")
  @Nullable Duration limit;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of all random choices (default: 0).")
  long seed;

  @Option(
      names = "--no-steering",
      description = "Make every move of a walk in exact arithmetic. Slower; the proof is the same.")
  boolean noSteering;

  /** Returns a builder with these options but the time limit, which a {@link Budget} keeps. */
  Pipeline.Builder pipeline(Plugins plugins) {
    return Pipeline.builder(plugins)
        .oracles(oracles.toArray(new String[0]))
        .seed(seed)
        .steering(!noSteering);
  }

  Optional<Duration> timeLimit() {
    return Optional.ofNullable(limit);
  }

  /** Reads a decimal number of seconds. Centuries are as good as no limit. */
  static final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      double seconds;
      try {
        seconds = new BigDecimal(text).doubleValue();
      } catch (NumberFormatException e) {
        throw new TypeConversionException("'" + text + "' is not a number of seconds");
      }
      if (seconds < 0) {
        throw new TypeConversionException("'" + text + "' is negative");
      }
      return Duration.ofNanos(Math.round(seconds * 1e9));
    }
  }
}
