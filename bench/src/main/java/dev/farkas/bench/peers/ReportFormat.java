package dev.farkas.bench.peers;

import dev.farkas.bench.results.Conclusion;
import dev.farkas.bench.results.FinalIncumbent;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a solver's output has its word for the status, and its rounded objective. */
record ReportFormat(Pattern status, Pattern objective) {
  ReportFormat(String status, String objective) {
    this(Pattern.compile(status), Pattern.compile(objective));
  }

  Optional<Conclusion> conclusion(TimedProcess run, PortableModel model) {
    return find(status, run.output())
        .flatMap(
            word ->
                switch (word.toLowerCase(Locale.ROOT)) {
                  case Conclusion.OPTIMAL -> find(objective, run.output()).map(Conclusion::roughly);
                  case "infeasible", "primalinfeasible" -> Optional.of(Conclusion.INFEASIBLE);
                  case "unbounded", "dualinfeasible" -> Optional.of(Conclusion.UNBOUNDED);
                  default -> Optional.empty();
                })
        .map(model::inOwnSense);
  }

  /** Reads a stopped solve, given where a line of its log has the time of an incumbent. */
  FinalIncumbent incumbent(TimedProcess run, Pattern incumbentTime) {
    return new FinalIncumbent(number(objective, run), number(incumbentTime, run), run.seconds());
  }

  private static OptionalDouble number(Pattern pattern, TimedProcess run) {
    return find(pattern, run.output()).stream().mapToDouble(Double::parseDouble).findFirst();
  }

  /** Returns the pattern's first group where it first matches. */
  static Optional<String> find(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
