package dev.farkas.formats.internal.vipr;

import dev.farkas.api.Column;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.internal.Proof;
import dev.farkas.formats.internal.model.Names;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes the parts that all VIPR files share: the program, a solution and vectors. */
public final class ViprLayout {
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

  public ViprLayout(LinearProgram program, Writer out) {
    this.program = program;
    this.out = out;
    rows = program.rows().size();
    columnNames = columnNames(program);
    rowNames = Names.ofRows(program, ViprLayout::token);
    lowerLimit = new int[rows + program.columns().size()];
    upperLimit = new int[lowerLimit.length];
  }

  static Names columnNames(LinearProgram program) {
    return Names.ofColumns(program, ViprLayout::token);
  }

  /** Checkers split at blanks, and take a word that starts with % for a comment. */
  private static String token(String name) {
    String text = Names.word(name);
    return text.startsWith("%") ? "_" + text : text;
  }

  /**
   * Writes all up to the claim. With integer columns an equation is two constraints, since checkers
   * round no equation.
   *
   * @param sense the program's own, or the other if the cost is negated
   */
  public void writeProgram(int[] integers, Sense sense, SparseVector cost) throws IOException {
    if (program.constant().signum() != 0) {
      out.write(
          "% The objective leaves out the model's constant, " + text(program.constant()) + "\n");
    }
    if (sense != program.sense()) {
      out.write("% The objective is negated, to be minimised\n");
    }
    out.write("VER 1.1\nVAR " + program.columns().size() + "\n");
    for (Column column : program.columns()) {
      out.write(columnNames.get(column.index()) + "\n");
    }
    out.write("INT " + integers.length + "\n");
    for (int j : integers) {
      out.write(j + "\n");
    }
    out.write("OBJ " + (sense == Sense.MAXIMIZE ? "max\n" : "min\n"));
    writeTerms(cost);
    out.write("\n");
    IntStream.range(rows, lowerLimit.length).forEach(place -> addLimits(place, false));
    int bounds = limits.size();
    IntStream.range(0, rows).forEach(place -> addLimits(place, integers.length == 0));
    out.write("CON " + constraints() + " " + bounds + "\n");
    if (limits.isEmpty()) {
      out.write(rowNames.fresh("trivial") + " G 0 0\n");
    }
    for (Limit limit : limits) {
      out.write(name(limit) + " " + limit.sense + " " + text(limit.side) + " ");
      if (limit.place < rows) {
        writeTerms(program.rows().get(limit.place).coefficients());
      } else {
        out.write("1 " + (limit.place - rows) + " 1");
      }
      out.write("\n");
    }
  }

  /** Returns how many constraints state the program. Checkers want at least one. */
  public int constraints() {
    return Math.max(1, limits.size());
  }

  /** Returns the index of the constraint that states an end. */
  public int indexOf(int place, boolean isLower) {
    return (isLower ? lowerLimit : upperLimit)[place];
  }

  /** Returns a name that no constraint has. */
  public String freshName(String wanted) {
    return rowNames.fresh(wanted);
  }

  private void addLimits(int place, boolean mayBeEquation) {
    Interval ends = Proof.ends(program, place);
    boolean isEquality = mayBeEquation && ends.isPoint();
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

  /** Writes the section of solutions, with this point or none. */
  public void writeSolution(Optional<RationalVector> best) throws IOException {
    if (best.isEmpty()) {
      out.write("SOL 0\n");
      return;
    }
    RationalVector point = best.get();
    int[] support = IntStream.range(0, point.size()).filter(j -> point.signum(j) != 0).toArray();
    List<String> values = NumberText.exact(point);
    out.write("SOL 1\nbest " + support.length);
    for (int j : support) {
      out.write(" " + j + " " + values.get(j));
    }
    out.write("\n");
  }

  private void writeTerms(SparseVector terms) throws IOException {
    out.write(Integer.toString(terms.nonzeros()));
    for (int k = 0; k < terms.nonzeros(); k++) {
      out.write(" " + terms.index(k) + " ");
      out.write(NumberText.of(terms.numerator(k), terms.denominator()).exact());
    }
  }

  static String text(BigFraction value) {
    return NumberText.of(value).exact();
  }

  /** Spells the value of some terms at a point. */
  static String text(SparseVector terms, RationalVector point) {
    return NumberText.of(
            terms.dotNumerator(point), terms.denominator().multiply(point.denominator()))
        .exact();
  }
}
