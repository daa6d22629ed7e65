package dev.farkas.cli.plot;

import dev.farkas.api.Move;
import dev.farkas.cli.plot.Svg.Box;
import dev.farkas.cli.plot.Svg.Point;
import dev.farkas.cli.plot.Walk.Stop;
import dev.farkas.formats.display.NumberText;
import java.math.BigDecimal;
import java.util.List;

/** The cost of one walk against the number of the move. */
final class CostChart {
  private static final int MOST_DOTS = 70;

  private CostChart() {}

  static void draw(Svg svg, Box box, String title, Walk walk) {
    Axis costs = Axis.around(walk.stops.stream().map(Stop::cost).toList(), 0.08);
    long first = walk.first().move();
    long last = Math.max(walk.last().move(), first + 1);
    Axis moves = Axis.around(List.of(BigDecimal.valueOf(first), BigDecimal.valueOf(last)), 0.04);
    svg.heading(box.left(), box.top() - 10, 13, title);
    String end =
        NumberText.decimal(walk.last().cost(), walk.endsExactly ? 8 : 5).replace('-', '\u2212');
    svg.note(
        box.right(), box.top() - 10, "end", (walk.endsExactly ? "ends at " : "ends near ") + end);
    for (BigDecimal tick : costs.ticks((int) Math.max(4, box.height() / 45))) {
      Point at = box.at(0, costs.share(tick));
      svg.line(at, new Point(box.right(), at.y()), Svg.GRID, 1, false);
      svg.note(box.left() - 7, at.y() + 4, "end", Axis.label(tick));
    }
    for (BigDecimal tick : moves.ticks((int) (box.width() / 50))) {
      if (tick.stripTrailingZeros().scale() <= 0) {
        svg.note(box.at(moves.share(tick), 0).x(), box.bottom() + 16, "middle", Axis.label(tick));
      }
    }
    svg.note(box.at(0.5, 0).x(), box.bottom() + 33, "middle", "move");
    svg.frame(box);
    List<Point> points =
        walk.stops.stream()
            .map(s -> box.at(moves.share(BigDecimal.valueOf(s.move())), costs.share(s.cost())))
            .toList();
    for (int k = 1; k < points.size(); k++) {
      Move.Kind kind = walk.stops.get(k).kind();
      svg.line(points.get(k - 1), points.get(k), Svg.colour(kind), 2, kind == Move.Kind.START);
    }
    boolean crowded = points.size() > MOST_DOTS;
    long jumps = walk.stops.stream().filter(stop -> stop.kind() == Move.Kind.JUMP).count();
    for (int k = 0; k < points.size(); k++) {
      Move.Kind kind = walk.stops.get(k).kind();
      if (!crowded || k == 0 || (kind == Move.Kind.JUMP && jumps <= MOST_DOTS)) {
        mark(svg, points.get(k), kind, crowded ? 2 : 3);
      }
    }
  }

  static void mark(Svg svg, Point at, Move.Kind kind, double radius) {
    if (kind == Move.Kind.START) {
      svg.dot(at, radius + 1, "white", Svg.INK);
    } else {
      svg.dot(at, radius, Svg.colour(kind), Svg.colour(kind));
    }
  }
}
