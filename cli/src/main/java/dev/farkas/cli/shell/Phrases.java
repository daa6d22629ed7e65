package dev.farkas.cli.shell;

import dev.farkas.formats.display.NumberText;
import java.math.BigDecimal;
import java.time.Duration;

/** Quantities as reports and the progress line word them. */
public final class Phrases {
  private Phrases() {}

  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  public static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).toPlainString() + " s";
  }

  public static String percent(double gap) {
    return Double.isFinite(100 * gap)
        ? NumberText.decimal(BigDecimal.valueOf(100 * gap), 3) + "%"
        : "infinite";
  }
}
