package dev.farkas.cli.plot;

import dev.farkas.api.Column;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import dev.farkas.api.RationalVector;
import dev.farkas.cli.plot.Svg.Box;
import dev.farkas.cli.plot.Svg.Point;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Watches a solve, and draws the cost by move; for two variables, the polygon and path too. Moves
 * are sorted into walks, since the costs of different programs share no axis.
 */
public final class Plot implements Consumer<Move> {
  private static final int WIDTH = 980;
  private static final int TOP = 100;
  private static final int LEFT = 84;
  private static final int PLANE = 390;
  private static final int BETWEEN = 72;
  private static final int MOST_WALKS = 3;

  private final LinearProgram program;
  private final List<Walk> walks = new ArrayList<>();
  private long slides;
  private long jumps;
  private long omittedWalks;

  /** Prepares for moves on this program or on programs derived from it. */
  public Plot(LinearProgram program) {
    this.program = program;
  }

  @Override
  public synchronized void accept(Move move) {
    slides += move.kind() == Move.Kind.SLIDE ? 1 : 0;
    jumps += move.kind() == Move.Kind.JUMP ? 1 : 0;
    if (walks.isEmpty() || (move.kind() == Move.Kind.START && !continues(move.program()))) {
      if (!walks.isEmpty() && walks.get(walks.size() - 1).stops.size() == 1) {
        walks.remove(walks.size() - 1);
      }
      if (walks.size() == MOST_WALKS) {
        walks.remove(1);
        omittedWalks++;
      }
      walks.add(new Walk(move.program()));
    }
    BigDecimal cost = NumberText.approximateObjective(move.program(), move.point());
    walks
        .get(walks.size() - 1)
        .add(new Walk.Stop(slides + jumps, move.kind(), cost, place(move)), move.exact());
  }

  private boolean continues(LinearProgram walked) {
    return sameObjective(walked, walks.get(walks.size() - 1).program);
  }

  private static boolean sameObjective(LinearProgram a, LinearProgram b) {
    return a.columns().size() == b.columns().size()
        && a.sense() == b.sense()
        && a.cost().equals(b.cost());
  }

  /** A derived program has a place in the plane if it keeps both variables by name. */
  private List<BigDecimal> place(Move move) {
    if (program.columns().size() != 2) {
      return List.of();
    }
    RationalVector point = move.point();
    List<BigDecimal> place = new ArrayList<>();
    for (Column column : program.columns()) {
      Optional<Column> walked = move.program().column(column.name());
      if (walked.isEmpty()) {
        return List.of();
      }
      place.add(NumberText.approximate(point.numerator(walked.get().index()), point.denominator()));
    }
    return place;
  }

  /** Writes the SVG, flushes the writer and leaves it open. */
  public synchronized void write(Writer out) throws IOException {
    Svg svg = new Svg();
    String title = program.name().isEmpty() ? "The walk" : Text.abridged(program.name(), 60);
    svg.heading(24, 34, 18, title);
    svg.note(24, 54, "start", summary());
    legend(svg);
    boolean hasPlane = program.columns().size() == 2;
    int count = Math.max(1, walks.size());
    int height = hasPlane ? Math.max(PLANE, 170 * count) : 90 + 210 * count;
    int left = LEFT;
    if (hasPlane) {
      List<Walk> searches = walks.stream().filter(this::isSearch).toList();
      new PlaneChart(svg, new Box(LEFT, TOP, PLANE, PLANE), program, walks).draw(walks, searches);
      left += PLANE + LEFT;
    }
    double each = (height - BETWEEN * (count - 1.0)) / count;
    for (int k = 0; k < walks.size(); k++) {
      Box box = new Box(left, TOP + k * (each + BETWEEN), WIDTH - 28 - left, each);
      CostChart.draw(svg, box, heading(walks.get(k)), walks.get(k));
    }
    if (walks.isEmpty()) {
      svg.note(
          (left + WIDTH) / 2.0,
          TOP + height / 2.0,
          "middle",
          "No slide or jump was made; try --solver slidejump --preprocess none.");
    }
    out.write(svg.document(WIDTH, TOP + height + 52, title + ": " + summary()));
    out.flush();
  }

  /** The search for a first point minimises one new column, and nothing else. */
  private boolean isSearch(Walk walk) {
    LinearProgram walked = walk.program;
    return walked.cost().nonzeros() == 1
        && program.column(walked.columns().get(walked.cost().index(0)).name()).isEmpty();
  }

  private String heading(Walk walk) {
    if (isSearch(walk)) {
      return "Infeasibility";
    }
    return sameObjective(walk.program, program) ? "Objective" : "Objective, as reformulated";
  }

  private String summary() {
    return count(program.columns().size(), "variable")
        + ", "
        + count(program.rows().size(), "row")
        + "; "
        + count(slides, "slide")
        + " and "
        + count(jumps, "jump")
        + (omittedWalks == 0 ? "" : "; " + count(omittedWalks, "walk") + " not shown");
  }

  private static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static void legend(Svg svg) {
    double x = WIDTH - 240;
    for (Move.Kind kind : Move.Kind.values()) {
      Point at = new Point(x + 22, 30);
      if (kind != Move.Kind.START) {
        svg.line(new Point(x, 30), at, Svg.colour(kind), 2, false);
      }
      CostChart.mark(svg, at, kind, 3);
      svg.note(x + 32, 34, "start", kind.name().toLowerCase(Locale.ROOT));
      x += 76;
    }
  }
}
