package dev.farkas.formats.internal.nl;

import dev.farkas.formats.internal.model.Draft;
import dev.farkas.formats.internal.model.DraftColumn;
import dev.farkas.formats.internal.model.DraftRow;
import dev.farkas.formats.internal.model.Names;
import dev.farkas.formats.internal.model.Premise;
import dev.farkas.formats.internal.nl.Proposition.Comparison;
import dev.farkas.formats.internal.text.Literal;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Turns the logical constraints of an .nl file into indicators, once the columns are known. */
final class NlIndicators {
  /** An L segment. Messages call it by its title. */
  record Segment(Proposition proposition, String name, String title, long line) {}

  /** A proposition that holds for one of a column's values 0 and 1, and fails for the other. */
  private record Test(DraftColumn column, boolean value) {
    Test negated() {
      return new Test(column, !value);
    }
  }

  private final Draft draft;
  private final List<DraftColumn> columns;
  private final Names names;

  NlIndicators(Draft draft, List<DraftColumn> columns) {
    this.draft = draft;
    this.columns = columns;
    names = new Names(draft.rows.stream().map(row -> row.name).toList(), UnaryOperator.identity());
  }

  void add(Segment segment) {
    add(segment.proposition, segment);
  }

  private void add(Proposition proposition, Segment segment) {
    if (proposition instanceof Proposition.All all) {
      all.parts().forEach(part -> add(part, segment));
    } else if (proposition instanceof Proposition.Implication rule) {
      Test test = requireTest(rule.condition(), segment);
      imply(test, rule.then(), segment);
      imply(test.negated(), rule.otherwise(), segment);
    } else if (proposition instanceof Proposition.Either either) {
      boolean isSwapped = !testsBinary(either.one()) && testsBinary(either.other());
      Test test = requireTest(isSwapped ? either.other() : either.one(), segment);
      imply(test.negated(), isSwapped ? either.one() : either.other(), segment);
    } else if (proposition instanceof Proposition.Equivalence same) {
      boolean isSwapped = !testsBinary(same.one()) && testsBinary(same.other());
      Test test = requireTest(isSwapped ? same.other() : same.one(), segment);
      Comparison row = isSwapped ? same.one() : same.other();
      imply(test, row, segment);
      imply(test.negated(), row.negated(), segment);
    } else {
      throw NlPropositions.noIndicator(segment.title, segment.line);
    }
  }

  private void imply(Test test, Proposition consequence, Segment segment) {
    if (consequence instanceof Proposition.All all) {
      all.parts().forEach(part -> imply(test, part, segment));
      return;
    }
    if (!(consequence instanceof Comparison comparison)) {
      throw NlPropositions.noIndicator(segment.title, segment.line);
    }
    DraftRow row = new DraftRow(names.fresh(segment.name), segment.line);
    Test bit = test(comparison);
    boolean isStrict = !comparison.zero();
    if (isStrict && bit != null && bit.column.isBinary()) {
      row.terms.addFirst(bit.column.index, Literal.ONE);
      row.lower = bit.value ? BigFraction.ONE : BigFraction.ZERO;
      row.upper = row.lower;
      isStrict = false;
    } else {
      state(isStrict ? comparison.negated() : comparison, row);
    }
    draft.logic.imply(row, new Premise(test.column, test.value, isStrict, segment.line));
    draft.rows.add(row);
  }

  /** Gives a row the terms and sides of a comparison that is not strict. */
  private void state(Comparison comparison, DraftRow row) {
    Polynomial difference = comparison.difference();
    difference
        .terms()
        .forEach(
            (monomial, value) -> {
              if (monomial.degree() == 1) {
                row.terms.addFirst(monomial.second(), value);
              }
            });
    row.terms.finish();
    BigFraction side = draft.expander.fraction(difference.constant().negate());
    row.lower = comparison.negative() ? null : side;
    row.upper = comparison.positive() ? null : side;
  }

  private boolean testsBinary(Proposition proposition) {
    Test test = test(proposition);
    return test != null && test.column.isBinary();
  }

  private Test requireTest(Proposition proposition, Segment segment) {
    Test test = test(proposition);
    if (test == null) {
      throw NlPropositions.noIndicator(segment.title, segment.line);
    }
    return test;
  }

  private @Nullable Test test(Proposition proposition) {
    if (!(proposition instanceof Comparison comparison)) {
      return null;
    }
    List<Map.Entry<Polynomial.Monomial, Literal>> terms =
        comparison.difference().terms().entrySet().stream()
            .filter(term -> term.getKey().degree() == 1)
            .toList();
    if (terms.size() != 1) {
      return null;
    }
    Literal constant = comparison.difference().constant();
    boolean atOne =
        comparison.allows(draft.expander.sum(constant, terms.get(0).getValue()).signum());
    return atOne == comparison.allows(constant.signum())
        ? null
        : new Test(columns.get(terms.get(0).getKey().second()), atOne);
  }
}
