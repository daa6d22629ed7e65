package dev.farkas.formats.display;

import dev.farkas.api.IntegerProgram;
import java.util.ArrayList;
import java.util.List;

/** How many logical constraints of each kind a model has. */
public record LogicCount(int indicators, int sets, int semiContinuous) {
  public static final LogicCount NONE = new LogicCount(0, 0, 0);

  public static LogicCount of(IntegerProgram program) {
    return new LogicCount(
        program.indicators().size(), program.sets().size(), program.semiContinuous().size());
  }

  public boolean isEmpty() {
    return indicators == 0 && sets == 0 && semiContinuous == 0;
  }

  /** Lists the kinds that occur, as in {@code 2 indicators, 1 set}. */
  public String text() {
    List<String> kinds = new ArrayList<>();
    add(indicators, "indicator", kinds);
    add(sets, "set", kinds);
    add(semiContinuous, "semi-continuous column", kinds);
    return String.join(", ", kinds);
  }

  /** Says what is lost if they are dropped. */
  public String relaxation() {
    return "relaxed by dropping the logic of " + text();
  }

  private static void add(int count, String noun, List<String> kinds) {
    if (count > 0) {
      kinds.add(count + " " + noun + (count == 1 ? "" : "s"));
    }
  }
}
