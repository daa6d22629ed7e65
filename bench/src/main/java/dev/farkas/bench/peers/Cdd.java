package dev.farkas.bench.peers;

import dev.farkas.api.Column;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.bench.results.Attempt;
import dev.farkas.bench.results.Conclusion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** The exact dual simplex of cddlib, which takes dense rows b + a·x ≥ 0. */
final class Cdd implements Peer {
  /** Rows times columns beyond which a dense rational tableau is not worth trying. */
  private static final long MOST_ENTRIES = 100_000;

  private static final Pattern VALUE = Pattern.compile("optimal_value :\\s+(-?\\d+(/\\d+)?)");

  @Override
  public Attempt solve(PortableModel model, double limit) throws IOException, InterruptedException {
    LinearProgram program = model.program();
    TemporaryFolder folder = model.folder();
    if ((long) program.rows().size() * program.columns().size() > MOST_ENTRIES) {
      return Attempt.SKIPPED;
    }
    Files.write(folder.file("model.ine"), input(program));
    Path result = folder.file("model.ine.lps");
    Path resultOfOtherVersions = folder.file("model.lps");
    Files.deleteIfExists(result);
    Files.deleteIfExists(resultOfOtherVersions);
    TimedProcess run = TimedProcess.run(new ProcessBuilder("scdd_gmp", "model.ine"), folder, limit);

    Path written = Files.exists(result) ? result : resultOfOtherVersions;
    return run.attempt(
        Files.exists(written) ? conclusion(Files.readString(written)) : Optional.empty());
  }

  private static Optional<Conclusion> conclusion(String result) {
    if (result.contains("LP status: LP is inconsistent")) {
      return Optional.of(Conclusion.INFEASIBLE);
    }
    if (result.contains("LP status: LP is dual inconsistent")) {
      return Optional.of(Conclusion.UNBOUNDED);
    }
    return ReportFormat.find(VALUE, result).map(Conclusion::exactly);
  }

  private static List<String> input(LinearProgram program) {
    int width = program.columns().size() + 1;
    List<String> rows = new ArrayList<>();
    for (Row row : program.rows()) {
      addEnds(rows, row.coefficients(), row.sides(), width);
    }
    for (Column column : program.columns()) {
      SparseVector unit = SparseVector.builder().add(column.index(), BigFraction.ONE).build();
      addEnds(rows, unit, column.bounds(), width);
    }
    List<String> lines = new ArrayList<>();
    lines.add("H-representation\nbegin\n" + rows.size() + " " + width + " rational");
    lines.addAll(rows);
    lines.add(program.sense().sign() > 0 ? "end\nminimize" : "end\nmaximize");
    lines.add(line(program.constant(), program.cost(), 1, width));
    return lines;
  }

  private static void addEnds(List<String> rows, SparseVector terms, Interval ends, int width) {
    ends.lower().ifPresent(end -> rows.add(line(end.negate(), terms, 1, width)));
    ends.upper().ifPresent(end -> rows.add(line(end, terms, -1, width)));
  }

  private static String line(BigFraction constant, SparseVector terms, int sign, int width) {
    String[] cells = new String[width];
    Arrays.fill(cells, "0");
    cells[0] = text(constant, 1);
    for (int k = 0; k < terms.nonzeros(); k++) {
      cells[terms.index(k) + 1] = text(terms.value(k), sign);
    }
    return String.join(" ", cells);
  }

  private static String text(BigFraction value, int sign) {
    String top = (value.signum() * sign < 0 ? "-" : "") + value.getNumerator().abs();
    String bottom = value.getDenominator().abs().toString();
    return bottom.equals("1") ? top : top + "/" + bottom;
  }
}
