package dev.farkas.cli.plot;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import dev.farkas.cli.plot.Svg.Box;
import dev.farkas.cli.plot.Svg.Point;
import dev.farkas.cli.plot.Walk.Stop;
import dev.farkas.formats.display.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The polygon of a program of two variables, and the path through it. */
final class PlaneChart {
  private static final int MOST_LINES = 60;
  private static final int MOST_NAMES = 16;
  private static final String EDGE = "#8fa6bd";

  private final Svg svg;
  private final Box box;
  private final LinearProgram program;
  private final Region region;
  private final Axis across;
  private final Axis up;

  PlaneChart(Svg svg, Box box, LinearProgram program, List<Walk> walks) {
    this.svg = svg;
    this.box = box;
    this.program = program;
    this.region = new Region(program);
    List<List<BigDecimal>> shown = new ArrayList<>();
    walks.forEach(walk -> walk.stops.forEach(stop -> shown.add(stop.place())));
    shown.removeIf(List::isEmpty);
    shown.addAll(nearbyCorners(shown));
    Axis x = axis(shown, 0, 0.14);
    Axis y = axis(shown, 1, 0.14);
    // Equal scales keep angles true, and are worth some empty space.
    BigDecimal wider = x.span().max(y.span());
    boolean alike = wider.compareTo(x.span().min(y.span()).multiply(BigDecimal.valueOf(2))) <= 0;
    across = alike ? x.widenedTo(wider) : x;
    up = alike ? y.widenedTo(wider) : y;
  }

  private static Axis axis(List<List<BigDecimal>> points, int index, double margin) {
    return Axis.around(
        points.isEmpty()
            ? List.of(BigDecimal.ZERO)
            : points.stream().map(p -> p.get(index)).toList(),
        margin);
  }

  /**
   * Returns the polygon's corners, but for those so far off that the path would shrink to a dot.
   */
  private List<List<BigDecimal>> nearbyCorners(List<List<BigDecimal>> path) {
    BigDecimal size = axis(path, 0, 0).span().max(axis(path, 1, 0).span());
    BigDecimal reach = size.scaleByPowerOfTen(path.stream().distinct().count() > 1 ? 1 : 6);
    Axis x = axis(path, 0, 0).widenedTo(reach.add(reach));
    Axis y = axis(path, 1, 0).widenedTo(reach.add(reach));
    return region.within(x, y).stream()
        .filter(p -> isInner(x.share(p.get(0))) && isInner(y.share(p.get(1))))
        .toList();
  }

  private static boolean isInner(double share) {
    return Math.abs(share - 0.5) < 0.499;
  }

  void draw(List<Walk> walks, List<Walk> searches) {
    List<Point> corners = region.within(across, up).stream().map(this::pixel).toList();
    svg.heading(
        box.left(), box.top() - 10, 13, corners.isEmpty() ? "Path" : "Feasible region and path");
    axes();
    if (!corners.isEmpty()) {
      svg.polygon(corners, "#e4eff9", EDGE);
    }
    if (region.limits.size() <= MOST_LINES) {
      region.limits.forEach(limit -> limit(limit, corners));
    }
    svg.frame(box);
    gradient();
    Point end = null;
    for (Walk walk : walks) {
      end = path(walk, searches.contains(walk), end);
    }
    if (end != null) {
      svg.dot(end, 7.5, "none", Svg.INK);
    }
  }

  private void axes() {
    for (BigDecimal tick : across.ticks(8)) {
      Point at = box.at(across.share(tick), 0);
      svg.line(at, new Point(at.x(), at.y() + 4), EDGE, 1, false);
      svg.note(at.x(), at.y() + 16, "middle", Axis.label(tick));
    }
    for (BigDecimal tick : up.ticks(8)) {
      Point at = box.at(0, up.share(tick));
      svg.line(at, new Point(at.x() - 4, at.y()), EDGE, 1, false);
      svg.note(at.x() - 7, at.y() + 4, "end", Axis.label(tick));
    }
    svg.note(box.at(0.5, 0).x(), box.bottom() + 33, "middle", name(0));
    svg.turnedNote(new Point(box.left() - 56, box.at(0, 0.5).y()), -90, name(1));
  }

  private String name(int column) {
    return Text.abridged(program.columns().get(column).name(), 40);
  }

  /** Draws a limit's line, and names it outside the polygon's edge if that is long enough. */
  private void limit(Region.Limit limit, List<Point> corners) {
    List<Point> ends = Region.line(limit, across, up).stream().map(this::pixel).toList();
    if (ends.size() < 2 || ends.get(0).distance(ends.get(1)) < 1) {
      return;
    }
    Point from = ends.get(0);
    Point to = ends.get(1);
    svg.line(from, to, "#c4d0dc", 1, false);
    List<Point> edge =
        corners.isEmpty() ? ends : corners.stream().filter(p -> isOnLine(p, from, to)).toList();
    if (edge.size() < 2 || limit.name().isEmpty() || program.rows().size() > MOST_NAMES) {
      return;
    }
    Point a = edge.get(0);
    Point b = edge.stream().max((p, q) -> Double.compare(a.distance(p), a.distance(q))).orElse(a);
    String name = Text.abridged(limit.name(), 20);
    if (a.distance(b) > 6.0 * name.length()) {
      Point inward = direction(limit.a().multiply(across.span()), limit.b().multiply(up.span()));
      double offset = inward.y() > 0 ? 7 : 15;
      Point at =
          new Point(
              (a.x() + b.x()) / 2 - offset * inward.x(), (a.y() + b.y()) / 2 - offset * inward.y());
      double side = inward.y() > 0 ? 1 : -1;
      svg.turnedNote(at, Math.toDegrees(Math.atan2(-side * inward.x(), side * inward.y())), name);
    }
  }

  private static boolean isOnLine(Point p, Point from, Point to) {
    double area =
        (to.x() - from.x()) * (p.y() - from.y()) - (to.y() - from.y()) * (p.x() - from.x());
    return Math.abs(area) < 0.01 * from.distance(to);
  }

  /** Returns the unit vector, in pixels, of a vector that is not zero. */
  private static Point direction(BigDecimal right, BigDecimal upward) {
    BigDecimal size = right.abs().max(upward.abs());
    double x = right.divide(size, Axis.PRECISION).doubleValue();
    double y = -upward.divide(size, Axis.PRECISION).doubleValue();
    return new Point(x / Math.hypot(x, y), y / Math.hypot(x, y));
  }

  /** Shows which way a linear objective improves. */
  private void gradient() {
    if (program.cost().nonzeros() == 0 || !program.hessian().isEmpty()) {
      return;
    }
    List<BigDecimal> cost = Region.dense(program.cost());
    Point rise = direction(cost.get(0).multiply(across.span()), cost.get(1).multiply(up.span()));
    double half = -8.0 * program.sense().sign();
    Point middle = new Point(box.right() - 10, box.top() - 14);
    Point from = new Point(middle.x() - half * rise.x(), middle.y() - half * rise.y());
    Point to = new Point(middle.x() + half * rise.x(), middle.y() + half * rise.y());
    svg.line(from, to, Svg.FAINT, 1.5, false);
    svg.arrowhead(from, to, 1, Svg.FAINT);
    svg.note(box.right() - 24, box.top() - 10, "end", "better");
  }

  private @Nullable Point path(Walk walk, boolean isSearch, @Nullable Point start) {
    List<Stop> stops = walk.stops.stream().filter(stop -> !stop.place().isEmpty()).toList();
    Point from = start;
    for (Stop stop : stops) {
      Point to = pixel(stop.place());
      if (from != null && stop.kind() != Move.Kind.START) {
        svg.line(from, to, Svg.colour(stop.kind()), isSearch ? 1.5 : 2.5, isSearch);
        if (from.distance(to) > 28) {
          svg.arrowhead(from, to, 0.5 + 4 / from.distance(to), Svg.colour(stop.kind()));
        }
      }
      from = to;
    }
    stops.forEach(stop -> CostChart.mark(svg, pixel(stop.place()), stop.kind(), 3));
    return from;
  }

  private Point pixel(List<BigDecimal> point) {
    return box.at(across.share(point.get(0)), up.share(point.get(1)));
  }
}
