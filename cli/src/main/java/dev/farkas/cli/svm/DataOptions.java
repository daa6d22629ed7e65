package dev.farkas.cli.svm;

import dev.farkas.cli.options.ModelOptions;
import dev.farkas.cli.syntax.Syntax;
import dev.farkas.formats.svm.SvmQuestion;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** What is asked about a data file. */
public final class DataOptions {
  @Nullable String positive;
  @Nullable String labelColumn;
  boolean throughOrigin;
  @Nullable BigFraction cost;

  public void declare(Syntax syntax) {
    syntax
        .text(
            "--positive",
            "LABEL",
            "The class of a data file that stands against the rest.",
            label -> positive = label)
        .text(
            "--label",
            "COLUMN",
            "The labels' column in a CSV file, by name or number from 1 (default: the last).",
            column -> labelColumn = column)
        .flag("--through-origin", "Fix the separator's bias at 0.", () -> throughOrigin = true)
        .text(
            "--cost",
            "C",
            "Make the margin soft: each unit by which a point falls short of it costs C.",
            text -> cost = ModelOptions.positiveNumber(text, "1"));
  }

  public SvmQuestion question() {
    return new SvmQuestion(labelColumn, positive, throughOrigin, cost);
  }

  public boolean isGiven() {
    return positive != null || labelColumn != null || throughOrigin || cost != null;
  }
}
