package dev.farkas.formats.internal;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.Ratio;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Shows a person which rows and bounds of an infeasible program contradict each other. */
public final class ConflictListing {
  private static final int SHOWN_TERMS = 5;
  private static final int NAME_LENGTH = 60;
  private static final int SHORT_BITS = 60;

  private ConflictListing() {}

  /** Returns printable lines that list at most {@code most} rows and as many bounds. */
  public static List<String> lines(Outcome.Infeasible outcome, int most) {
    Proof proof = Proof.of(outcome);
    int rowCount = outcome.program().rows().size();
    int rows = (int) proof.steps().stream().filter(step -> step.place() < rowCount).count();
    int bounds = proof.steps().size() - rows;
    RationalVector multipliers = proof.multipliers();
    List<String[]> table = new ArrayList<>();
    table.add(new String[] {"multiplier", ""});
    for (int k = 0; k < rows + bounds; k++) {
      int rank = k < rows ? k : k - rows;
      if (rank < most) {
        String multiplier = brief(multipliers.numerator(k), multipliers.denominator());
        table.add(new String[] {multiplier, describe(proof, proof.steps().get(k))});
      } else if (rank == most) {
        String more =
            k < rows ? count(rows - most, "more row") : count(bounds - most, "more bound");
        table.add(new String[] {"", "and " + more});
      }
    }
    int width = table.stream().mapToInt(cells -> cells[0].length()).max().orElse(0);
    List<String> lines = new ArrayList<>();
    lines.add("In conflict: " + count(rows, "row") + " and " + count(bounds, "bound"));
    for (String[] cells : table) {
      lines.add(
          (" ".repeat(2 + width - cells[0].length()) + cells[0] + "  " + cells[1]).stripTrailing());
    }
    Ratio total = proof.total();
    lines.add(
        "Times their multipliers they add up to 0 >= "
            + brief(total.numerator(), total.denominator())
            + ", so at least one of them must change.");
    return lines;
  }

  private static String describe(Proof proof, Proof.Step step) {
    LinearProgram program = proof.program();
    boolean isEquality = Proof.ends(program, step.place()).isPoint();
    String limit =
        (isEquality ? " = " : step.isLower() ? " >= " : " <= ")
            + brief(proof.end(step).getNumerator(), proof.end(step).getDenominator());
    if (step.place() >= program.rows().size()) {
      return "bound " + columnName(program, step.place() - program.rows().size()) + limit;
    }
    Row row = program.rows().get(step.place());
    return "row "
        + Text.abridged(row.name(), NAME_LENGTH)
        + ": "
        + expression(program, row)
        + limit;
  }

  private static String expression(LinearProgram program, Row row) {
    SparseVector terms = row.coefficients();
    int shown = terms.nonzeros() > SHOWN_TERMS ? SHOWN_TERMS - 2 : terms.nonzeros();
    StringBuilder text = new StringBuilder(shown == 0 ? "0" : "");
    for (int k = 0; k < shown; k++) {
      boolean negative = terms.numerator(k).signum() < 0;
      String size = brief(terms.numerator(k).abs(), terms.denominator());
      text.append(k == 0 ? (negative ? "-" : "") : negative ? " - " : " + ");
      text.append(size.equals("1") ? "" : size + " ").append(columnName(program, terms.index(k)));
    }
    if (shown < terms.nonzeros()) {
      text.append(" + (").append(count(terms.nonzeros() - shown, "more term")).append(")");
    }
    return text.toString();
  }

  private static String columnName(LinearProgram program, int index) {
    return Text.abridged(program.columns().get(index).name(), NAME_LENGTH);
  }

  /** Returns a decimal if a short one is exact, else a short fraction, else an approximation. */
  private static String brief(BigInteger numerator, BigInteger denominator) {
    NumberText value = NumberText.of(numerator, denominator);
    if (value.hasShortDecimal()) {
      return value.decimal();
    }
    return value.bits() <= SHORT_BITS ? value.exact() : "~" + value.decimal();
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
