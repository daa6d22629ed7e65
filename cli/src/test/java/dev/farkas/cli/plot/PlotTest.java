package dev.farkas.cli.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import dev.farkas.api.Move.Kind;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Variable;
import dev.farkas.testkit.Programs;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PlotTest {
  private static LinearProgram triangle(String first, String second, String row) {
    ProgramBuilder lp = LinearProgram.builder().name(first);
    Variable x = lp.variable(first).atLeast(0);
    Variable y = lp.variable(second).atLeast(0);
    lp.constraint(row).plus(x).plus(y).atMost(4);
    return lp.maximize(x).plus(2, y).build();
  }

  private static Move move(Kind kind, LinearProgram program, RationalVector point) {
    return new Move(kind, program, point, true, List.of(), List.of());
  }

  private static Document plot(LinearProgram program, List<Move> moves) throws Exception {
    Plot plot = new Plot(program);
    moves.forEach(plot);
    StringWriter out = new StringWriter();
    plot.write(out);
    assertFalse(out.toString().matches("(?s).*(NaN|Infinity|\\dE\\d).*"), out.toString());
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(out.toString())));
  }

  private static List<Element> elements(Document svg, String tag) {
    NodeList nodes = svg.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(k -> (Element) nodes.item(k)).toList();
  }

  private static List<String> texts(Document svg) {
    return elements(svg, "text").stream().map(Element::getTextContent).toList();
  }

  @Test
  void thePathEndsOnACornerOfThePolygon() throws Exception {
    LinearProgram program = triangle("x", "y", "roof");
    Document svg =
        plot(
            program,
            List.of(
                move(Kind.START, program, RationalVector.of(0, 0)),
                move(Kind.JUMP, program, RationalVector.of(1, 1)),
                move(Kind.SLIDE, program, RationalVector.of(0, 4))));
    List<String> corners =
        List.of(elements(svg, "polygon").get(0).getAttribute("points").split(" "));
    Element end =
        elements(svg, "circle").stream()
            .filter(circle -> circle.getAttribute("fill").equals("none"))
            .findFirst()
            .orElseThrow();
    assertEquals(3, corners.size());
    assertTrue(corners.contains(end.getAttribute("cx") + "," + end.getAttribute("cy")));
    assertTrue(
        texts(svg)
            .containsAll(List.of("roof", "ends at 8", "2 variables, 1 row; 1 slide and 1 jump")));
  }

  @Test
  void namesStayText() throws Exception {
    String name = "</text><script>&\"";
    LinearProgram program = triangle(name, "\0\ufffe", name);
    Document svg = plot(program, List.of(move(Kind.START, program, RationalVector.of(2, 2))));
    assertEquals(List.of(), elements(svg, "script"));
    assertTrue(texts(svg).containsAll(List.of(name, "\\u0000\\ufffe")));
  }

  @Test
  void aLongWalkIsThinnedButKeepsItsEnd() throws Exception {
    ProgramBuilder lp = LinearProgram.builder();
    LinearProgram program = lp.minimize(lp.variable("x").atLeast(0)).build();
    Document svg =
        plot(
            program,
            IntStream.range(0, 9_002)
                .mapToObj(
                    k -> move(k == 0 ? Kind.START : Kind.SLIDE, program, RationalVector.of(-k)))
                .toList());
    assertTrue(elements(svg, "polyline").size() < 2100);
    assertTrue(texts(svg).contains("ends at \u22129001"));
  }

  @Provide
  Arbitrary<Outcome> outcomes() {
    return Programs.upTo(4, 2).any();
  }

  @Property(seed = "1", tries = 100)
  void anyProgramCanBeDrawnWithinThePicture(@ForAll("outcomes") Outcome outcome) throws Exception {
    LinearProgram program = outcome.program();
    List<Move> moves =
        outcome instanceof Outcome.Optimal optimal
            ? List.of(
                move(Kind.START, program, RationalVector.zeros(program.columns().size())),
                move(Kind.SLIDE, program, optimal.point()))
            : List.of();
    for (Element dot : elements(plot(program, moves), "circle")) {
      double x = Double.parseDouble(dot.getAttribute("cx"));
      double y = Double.parseDouble(dot.getAttribute("cy"));
      assertTrue(x > 0 && x < 980 && y > 0 && y < 550, x + ", " + y);
    }
  }
}
