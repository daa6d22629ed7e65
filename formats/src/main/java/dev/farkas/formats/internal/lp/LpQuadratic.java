package dev.farkas.formats.internal.lp;

import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.model.Draft;
import dev.farkas.formats.internal.model.DraftColumn;
import dev.farkas.formats.internal.model.Warnings;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Literal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the brackets of an LP file's objective: {@code [ 2 x ^ 2 + 3 x * y ] / 2}. */
final class LpQuadratic {
  /** Takes the name at the cursor. */
  interface ColumnReader {
    DraftColumn column() throws IOException;
  }

  private final LpScanner in;
  private final Draft draft;
  private final Warnings warnings;
  private final ColumnReader columns;

  LpQuadratic(LpScanner in, Draft draft, Warnings warnings, ColumnReader columns) {
    this.in = in;
    this.draft = draft;
    this.warnings = warnings;
    this.columns = columns;
  }

  /** Reads from the opening bracket to the end of the divisor. */
  void read(boolean negated) throws IOException {
    long opened = in.line();
    in.setInBrackets(true);
    in.skipCharacter();
    List<Draft.Product> products = new ArrayList<>();
    while (in.peek() != ']') {
      if (!products.isEmpty() && !in.atSign()) {
        throw in.expected("+, - or the ] for the [ of line " + opened);
      }
      products.add(product());
    }
    in.setInBrackets(false);
    in.skipCharacter();
    int divisor = divisor() * (negated ? -1 : 1);
    for (Draft.Product term : products) {
      draft.products.add(
          new Draft.Product(term.first(), term.second(), term.coefficient().divide(divisor)));
    }
  }

  private Draft.Product product() throws IOException {
    boolean negative = in.signs();
    Literal value = Literal.ONE;
    if (in.atNumber()) {
      value = in.number();
      in.takes('*');
    }
    DraftColumn first = columns.column();
    DraftColumn second = first;
    if (in.takes('*')) {
      second = columns.column();
    } else if (in.takes('^')) {
      takeTwo("as the power, since the objective can only be quadratic");
    } else {
      throw in.expected("^ 2, or * and a variable, after " + Text.quoted(first.name) + " in [ ]");
    }
    return new Draft.Product(
        first.index, second.index, draft.expander.fraction(negative ? value.negate() : value));
  }

  private int divisor() throws IOException {
    if (!in.takes('/')) {
      warnings.warnAt(
          in.previousLine(), "] lacks the usual / 2, so the terms before it count in full");
      return 1;
    }
    takeTwo("after ] /");
    return 2;
  }

  private void takeTwo(String where) throws IOException {
    BadInput refusal = new BadInput(in.line(), "expected 2 " + where + ", but found " + in.found());
    if (!in.atNumber() || !draft.expander.fraction(in.number()).equals(BigFraction.of(2))) {
      throw refusal;
    }
  }
}
