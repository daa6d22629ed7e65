package dev.farkas.cli.plot;

import dev.farkas.api.Move;
import dev.farkas.formats.display.Text;
import java.util.List;

/** The few shapes that a plot needs. Styles are attributes, which every viewer keeps. */
final class Svg {
  static final String INK = "#1f2933";
  static final String FAINT = "#6b7785";
  static final String GRID = "#e6eaef";
  static final String SLIDE = "#1f6fb8";
  static final String JUMP = "#e2691b";

  record Point(double x, double y) {
    double distance(Point other) {
      return Math.hypot(x - other.x, y - other.y);
    }
  }

  record Box(double left, double top, double width, double height) {
    double right() {
      return left + width;
    }

    double bottom() {
      return top + height;
    }

    /** Returns the point at these shares of the width and, counted upward, of the height. */
    Point at(double across, double up) {
      return new Point(left + across * width, bottom() - up * height);
    }
  }

  private final StringBuilder body = new StringBuilder();

  static String colour(Move.Kind kind) {
    return switch (kind) {
      case START -> FAINT;
      case SLIDE -> SLIDE;
      case JUMP -> JUMP;
    };
  }

  void line(Point from, Point to, String colour, double width, boolean dashed) {
    shape("polyline", List.of(from, to), "none", colour, width, dashed);
  }

  void polygon(List<Point> corners, String fill, String stroke) {
    shape("polygon", corners, fill, stroke, 1, false);
  }

  void frame(Box box) {
    polygon(List.of(box.at(0, 0), box.at(1, 0), box.at(1, 1), box.at(0, 1)), "none", "#c9d1da");
  }

  private void shape(
      String tag, List<Point> points, String fill, String stroke, double width, boolean dashed) {
    body.append('<').append(tag).append(" points=\"");
    for (int k = 0; k < points.size(); k++) {
      body.append(k == 0 ? "" : " ").append(number(points.get(k).x));
      body.append(',').append(number(points.get(k).y));
    }
    body.append('"').append(paint(fill, stroke, width));
    body.append(dashed ? " stroke-dasharray=\"5 5\"/>\n" : "/>\n");
  }

  void dot(Point at, double radius, String fill, String stroke) {
    body.append(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\"%s/>\n"
            .formatted(number(at.x), number(at.y), number(radius), paint(fill, stroke, 1.5)));
  }

  /** Draws a head that points from one point to another, with its tip at a share of the way. */
  void arrowhead(Point from, Point to, double share, String colour) {
    double length = from.distance(to);
    double dx = (to.x - from.x) / length;
    double dy = (to.y - from.y) / length;
    Point tip = new Point(from.x + share * length * dx, from.y + share * length * dy);
    polygon(
        List.of(
            tip,
            new Point(tip.x - 9 * dx + 4 * dy, tip.y - 9 * dy - 4 * dx),
            new Point(tip.x - 9 * dx - 4 * dy, tip.y - 9 * dy + 4 * dx)),
        colour,
        colour);
  }

  /** Writes small print; the anchor is start, middle or end. */
  void note(double x, double y, String anchor, String text) {
    text(x, y, "fill=\"" + FAINT + "\" text-anchor=\"" + anchor + "\"", text);
  }

  void turnedNote(Point at, double degrees, String text) {
    text(
        at.x,
        at.y,
        "fill=\"%s\" text-anchor=\"middle\" transform=\"rotate(%s %s %s)\""
            .formatted(FAINT, number(degrees), number(at.x), number(at.y)),
        text);
  }

  void heading(double x, double y, int size, String text) {
    text(x, y, "fill=\"" + INK + "\" font-weight=\"600\" font-size=\"" + size + "\"", text);
  }

  private void text(double x, double y, String style, String text) {
    body.append(
        "<text x=\"%s\" y=\"%s\" %s>%s</text>\n"
            .formatted(number(x), number(y), style, Text.xml(text)));
  }

  String document(int width, int height, String title) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
        role="img" font-family="Helvetica, Arial, sans-serif" font-size="12" \
        stroke-linecap="round" stroke-linejoin="round">
        <title>%3$s</title>
        <rect width="%1$s" height="%2$s" fill="white"/>
        %4$s</svg>
        """
        .formatted(width, height, Text.xml(title), body);
  }

  private static String paint(String fill, String stroke, double width) {
    return " fill=\"" + fill + "\" stroke=\"" + stroke + "\" stroke-width=\"" + number(width) + '"';
  }

  private static String number(double value) {
    return Double.toString(Math.round(value * 10) / 10.0);
  }
}
