package dev.farkas.formats.internal.lp;

import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.model.Draft;
import dev.farkas.formats.internal.model.DraftColumn;
import dev.farkas.formats.internal.model.DraftSet;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Literal;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The SOS section of an LP file, as in {@code curve: S2:: x:1 y:2}. Lines break anywhere. */
final class LpOrderedSets {
  private final LpScanner in;
  private final Draft draft;
  private final Function<String, DraftColumn> columns;
  private @Nullable DraftSet current;

  LpOrderedSets(LpScanner in, Draft draft, Function<String, DraftColumn> columns) {
    this.in = in;
    this.draft = draft;
    this.columns = columns;
  }

  /** Reads the start of a set, or one member. */
  void read() throws IOException {
    long line = in.line();
    int type = in.setType();
    String name = type > 0 ? "" : in.nameInSet();
    if (name == null) {
      throw in.expected("a set such as 's: S1::', or a member and its weight such as 'x:1'");
    }
    type = type > 0 ? type : in.setType();
    if (type > 0) {
      current = draft.logic.set(name, type, line);
    } else if (current == null) {
      throw new BadInput(line, "expected S1:: or S2:: before or after " + Text.quoted(name));
    } else {
      DraftColumn column = columns.apply(name);
      Literal weight = in.signedValue("the weight of " + Text.quoted(name));
      current.add(column, draft.weight(weight, line), line);
    }
  }
}
