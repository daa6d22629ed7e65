package dev.farkas.testkit;

import dev.farkas.api.Candidate;
import dev.farkas.api.LazyRows;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Variable;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Lazy rows from a list.
 *
 * @param variables by column
 * @param rows all that there are
 * @param revealsAll whether a point learns of all that it breaks, or only of the first
 * @param separates whether the solutions of relaxations learn of any
 */
record HiddenRows(List<Variable> variables, List<Row> rows, boolean revealsAll, boolean separates)
    implements LazyRows {
  @Override
  public void check(Candidate point) {
    rows.stream()
        .filter(row -> breaks(point, row))
        .limit(revealsAll ? rows.size() : 1)
        .forEach(row -> point.constraint(row.name()).plus(row.coefficients()).within(row.sides()));
  }

  @Override
  public void separate(Candidate relaxed) {
    if (separates) {
      check(relaxed);
    }
  }

  private boolean breaks(Candidate point, Row row) {
    SparseVector terms = row.coefficients();
    BigFraction sum = BigFraction.ZERO;
    for (int k = 0; k < terms.nonzeros(); k++) {
      sum = sum.add(terms.value(k).multiply(point.value(variables.get(terms.index(k)))));
    }
    return sum.compareTo(row.sides().lower().orElse(sum)) < 0
        || sum.compareTo(row.sides().upper().orElse(sum)) > 0;
  }
}
