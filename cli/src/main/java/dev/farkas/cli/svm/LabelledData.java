package dev.farkas.cli.svm;

import dev.farkas.api.SvmProblem;
import dev.farkas.cli.shell.Inputs;
import dev.farkas.cli.shell.Shell;
import dev.farkas.cli.syntax.UsageException;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.svm.DataReader;
import dev.farkas.formats.svm.DataSet;
import dev.farkas.formats.svm.SvmQuestion;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A data file, split into the positive class and the rest.
 *
 * @param question what was asked, with the positive label as the file spells it
 */
public record LabelledData(
    DataSet data, String positive, SvmProblem problem, SvmQuestion question) {
  private static final int MOST_LABELS_SHOWN = 12;

  /** Reads a file, or standard input for {@code -}. */
  public static LabelledData read(Path file, SvmQuestion question, Shell shell) throws IOException {
    DataReader reader =
        DataReader.standard().withWarnings(warning -> shell.warn("warning: " + warning));
    if (question.labelColumn() != null) {
      reader = reader.withLabelColumn(question.labelColumn());
    }
    String name = Inputs.name(file);
    DataSet data = Inputs.read(file, shell, reader::read);
    String positive = positive(data, question, name);
    SvmProblem.Builder problem =
        SvmProblem.builder(data.features().size()).throughOrigin(question.throughOrigin());
    for (int i = 0; i < data.points().size(); i++) {
      problem.add(data.labels().get(i).equals(positive), data.points().get(i));
    }
    SvmQuestion settled =
        new SvmQuestion(
            question.labelColumn(), positive, question.throughOrigin(), question.cost());
    return new LabelledData(data, positive, problem.build(), settled);
  }

  private static String positive(DataSet data, SvmQuestion question, String file) {
    List<String> classes = data.classes();
    if (classes.size() == 1 && !question.throughOrigin()) {
      throw new UsageException(
          file
              + ": every record has the label "
              + listed(classes)
              + ", so there is nothing to separate");
    }
    String typed = question.positive();
    if (typed != null) {
      return data.findLabel(typed)
          .orElseThrow(
              () ->
                  new UsageException(
                      "%s: no record has the label %s; the labels are %s"
                          .formatted(file, Text.quoted(typed), listed(classes))));
    }
    if (classes.size() > 2) {
      throw new UsageException(
          "%s: there are %d classes (%s); name one with --positive, or another column with --label"
              .formatted(file, classes.size(), listed(classes)));
    }
    // The choice must not depend on the order of the records.
    try {
      return Collections.max(
          classes, Comparator.<String, BigDecimal>comparing(BigDecimal::new).thenComparing(s -> s));
    } catch (NumberFormatException notNumbers) {
      return Collections.max(classes, String.CASE_INSENSITIVE_ORDER.thenComparing(s -> s));
    }
  }

  private static String listed(List<String> classes) {
    return classes.stream()
            .limit(MOST_LABELS_SHOWN)
            .map(Text::quoted)
            .collect(Collectors.joining(", "))
        + (classes.size() > MOST_LABELS_SHOWN ? ", ..." : "");
  }

  /** Returns the question in words. */
  public String describe() {
    BigFraction cost = question.cost();
    List<String> others = data.classes().stream().filter(label -> !label.equals(positive)).toList();
    return Text.quoted(positive)
        + " against "
        + (others.size() == 1 ? Text.quoted(others.get(0)) : "the rest")
        + (problem.throughOrigin() ? ", through the origin" : ", with a free bias")
        + (cost == null ? "" : ", at a cost of " + NumberText.of(cost));
  }
}
