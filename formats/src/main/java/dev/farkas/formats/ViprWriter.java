package dev.farkas.formats;

import dev.farkas.api.Column;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.Proof;
import dev.farkas.formats.internal.model.Names;
import dev.farkas.linalg.internal.number.Ratio;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Lays out one VIPR file: the program, the claim and a single derivation. */
final class ViprWriter {
  /** One end as a VIPR constraint; places are those of {@link Proof}. */
  private record Limit(int place, char sense, BigFraction side) {}

  private final LinearProgram program;
  private final Writer out;
  private final int rows;
  private final Names columnNames;
  private final Names rowNames;
  private final List<Limit> limits = new ArrayList<>();
  private final int[] lowerLimit;
  private final int[] upperLimit;

  ViprWriter(LinearProgram program, Writer out) {
    this.program = program;
    this.out = out;
    rows = program.rows().size();
    columnNames =
        new Names(program.columns().stream().map(Column::name).toList(), ViprWriter::token);
    rowNames = new Names(program.rows().stream().map(r -> r.name()).toList(), ViprWriter::token);
    lowerLimit = new int[rows + program.columns().size()];
    upperLimit = new int[lowerLimit.length];
  }

  /** Checkers split at blanks, and take a word that starts with % for a comment. */
  private static String token(String name) {
    String text = Names.restricted(name, c -> Text.isVisible(c) && !Character.isSpaceChar(c));
    return text.startsWith("%") ? "_" + text : text;
  }

  void write(Outcome outcome) throws IOException {
    if (program.constant().signum() != 0) {
      out.write("% The objective leaves out the model's constant, " + text(program.constant()));
      out.write("\n");
    }
    out.write("VER 1.1\nVAR " + program.columns().size() + "\n");
    for (Column column : program.columns()) {
      out.write(columnNames.get(column.index()) + "\n");
    }
    out.write("INT 0\nOBJ " + (program.sense() == Sense.MAXIMIZE ? "max\n" : "min\n"));
    terms(program.cost());
    constraints();
    if (outcome instanceof Outcome.Optimal optimal) {
      optimality(optimal);
    } else {
      Proof proof = Proof.of((Outcome.Infeasible) outcome);
      Ratio gap = proof.total();
      out.write("RTP infeas\nSOL 0\n");
      derivation("G 1 0", proof.times(gap.denominator(), gap.numerator()));
    }
  }

  private void constraints() throws IOException {
    IntStream.range(rows, lowerLimit.length).forEach(this::addLimits);
    int bounds = limits.size();
    IntStream.range(0, rows).forEach(this::addLimits);
    out.write("CON " + Math.max(1, limits.size()) + " " + bounds + "\n");
    if (limits.isEmpty()) {
      out.write(rowNames.fresh("trivial") + " G 0 0\n");
    }
    for (Limit limit : limits) {
      out.write(name(limit) + " " + limit.sense + " " + text(limit.side) + " ");
      if (limit.place < rows) {
        terms(program.rows().get(limit.place).coefficients());
      } else {
        out.write("1 " + (limit.place - rows) + " 1\n");
      }
    }
  }

  private void addLimits(int place) {
    Interval ends = Proof.ends(program, place);
    boolean isEquality = place < rows && ends.isPoint();
    lowerLimit[place] = limits.size();
    ends.lower().ifPresent(side -> limits.add(new Limit(place, isEquality ? 'E' : 'G', side)));
    upperLimit[place] = isEquality ? lowerLimit[place] : limits.size();
    if (!isEquality) {
      ends.upper().ifPresent(side -> limits.add(new Limit(place, 'L', side)));
    }
  }

  private String name(Limit limit) {
    String suffix = limit.sense == 'G' ? "_lower" : "_upper";
    if (limit.place >= rows) {
      return rowNames.fresh(columnNames.get(limit.place - rows) + suffix);
    }
    String name = rowNames.get(limit.place);
    boolean isSecond = limit.sense == 'L' && lowerLimit[limit.place] != upperLimit[limit.place];
    return isSecond ? rowNames.fresh(name + suffix) : name;
  }

  private void optimality(Outcome.Optimal optimal) throws IOException {
    RationalVector point = optimal.point();
    SparseVector cost = program.cost();
    String value =
        NumberText.of(cost.dotNumerator(point), cost.denominator().multiply(point.denominator()))
            .exact();
    out.write("RTP range " + value + " " + value + "\nSOL 1\nbest ");
    int[] support = IntStream.range(0, point.size()).filter(j -> point.signum(j) != 0).toArray();
    List<String> values = NumberText.exact(point);
    out.write(Integer.toString(support.length));
    for (int j : support) {
      out.write(" " + j + " " + values.get(j));
    }
    out.write("\n");
    derivation(
        (program.sense() == Sense.MAXIMIZE ? "L " : "G ") + value + " OBJ", Proof.of(optimal));
  }

  private void derivation(String claim, Proof proof) throws IOException {
    out.write("DER 1\n" + rowNames.fresh("proof") + " " + claim + " { lin " + proof.steps().size());
    List<String> multipliers = NumberText.exact(proof.multipliers());
    for (int k = 0; k < multipliers.size(); k++) {
      Proof.Step step = proof.steps().get(k);
      int limit = (step.isLower() ? lowerLimit : upperLimit)[step.place()];
      out.write(" " + limit + " " + multipliers.get(k));
    }
    out.write(" } -1\n");
  }

  private void terms(SparseVector terms) throws IOException {
    out.write(Integer.toString(terms.nonzeros()));
    for (int k = 0; k < terms.nonzeros(); k++) {
      out.write(" " + terms.index(k) + " ");
      out.write(NumberText.of(terms.numerator(k), terms.denominator()).exact());
    }
    out.write("\n");
  }

  private static String text(BigFraction value) {
    return NumberText.of(value).exact();
  }
}
