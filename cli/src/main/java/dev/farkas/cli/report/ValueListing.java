package dev.farkas.cli.report;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.cli.shell.TextTable;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import java.util.function.IntFunction;

/** The first nonzeros of a vector, by name. */
public final class ValueListing {
  static final int WIDEST_NAME = 40;
  private static final int MOST_COLUMNS = 20;

  private ValueListing() {}

  static String of(String title, LinearProgram program, RationalVector values) {
    return of(
        title,
        values,
        j -> program.columns().get(j).name(),
        MOST_COLUMNS,
        nonzeros -> "and " + (nonzeros - MOST_COLUMNS) + " more");
  }

  /** Lists at most so many entries. If there are more, their number is worded in a last line. */
  public static String of(
      String title,
      RationalVector values,
      IntFunction<String> names,
      int most,
      IntFunction<String> more) {
    TextTable table = new TextTable();
    int nonzeros = 0;
    for (int k = 0; k < values.size(); k++) {
      if (values.signum(k) != 0 && ++nonzeros <= most) {
        table.row(Text.abridged(names.apply(k), WIDEST_NAME), NumberText.of(values, k).toString());
      }
    }
    if (nonzeros > most) {
      table.row("... " + more.apply(nonzeros) + "; --json FILE writes them all");
    }
    return "\n" + title + (nonzeros == 0 ? ": none\n" : ":\n" + table.text("  "));
  }
}
