package dev.farkas.formats.svm;

import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.internal.json.JsonWriter;
import java.io.IOException;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * What turns a data file into a support vector machine's problem. An answer file records it.
 *
 * @param labelColumn the name or number of the labels' column; null for the usual one
 * @param positive the label that stands against the rest; null if it is not known yet
 * @param cost that of a soft margin; null for a hard one
 */
public record SvmQuestion(
    @Nullable String labelColumn,
    @Nullable String positive,
    boolean throughOrigin,
    @Nullable BigFraction cost) {
  static final String COST = "cost";
  static final String LABEL_COLUMN = "label_column";
  static final String POSITIVE = "positive";
  static final String FORM = "form";
  static final String FREE_BIAS = "free_bias";
  static final String THROUGH_ORIGIN = "through_origin";

  /** Returns this question, with what it leaves open taken from another. */
  public SvmQuestion or(SvmQuestion other) {
    return new SvmQuestion(
        labelColumn != null ? labelColumn : other.labelColumn,
        positive != null ? positive : other.positive,
        throughOrigin || other.throughOrigin,
        cost != null ? cost : other.cost);
  }

  void write(JsonWriter json) throws IOException {
    json.key(FORM).value(throughOrigin ? THROUGH_ORIGIN : FREE_BIAS);
    if (cost != null) {
      json.key(COST).value(NumberText.of(cost).exact());
    }
    if (labelColumn != null) {
      json.key(LABEL_COLUMN).value(labelColumn);
    }
    if (positive != null) {
      json.key(POSITIVE).value(positive);
    }
  }
}
