package dev.farkas.formats;

import static dev.farkas.formats.Sample.contains;
import static dev.farkas.formats.Sample.read;
import static dev.farkas.formats.Sample.reads;
import static dev.farkas.formats.Sample.refuses;
import static dev.farkas.formats.Sample.warnings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.LinearProgram;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What other solvers take in their stride. A semicolon stands for a line end. */
class DialectTest {
  private static final String MPS =
      "NAME n;OBJSENSE; MAX;ROWS; N z; L r;COLUMNS; x z 1 r 2; y r 3;RHS; b r 4;BOUNDS; UP b x 9;ENDATA;";
  private static final String LP = "max;z: x;st;r: 2 x + 3 y <= 4;bounds;x <= 9;-1 <= y;end;";

  private static String lines(String text) {
    return text.replace(';', '\n');
  }

  private static String mps(String part, String changed) {
    assertTrue(MPS.contains(part), part);
    return lines(MPS.replace(part, changed));
  }

  @ParameterizedTest
  @CsvSource({
    "OBJSENSE, OBJSEN",
    "OBJSENSE; MAX, OBJSEN MAX * upward",
    "MAX, MAX * upward",
    "NAME n, NAME n;  * indented",
    "ROWS, ROWS * all of them",
    "RHS, RHS *sides",
    "L r, L r * a remark",
    "L r, L r *4",
    "y r 3, y r 3 * 3 a day",
    "y r 3, y r 3 *remark",
    "y r 3, y r 3;   * on a line of its own",
    "y r 3, y r 3; m 'MARKER' 'INTORG' * none; m 'MARKER' 'INTEND' $ none",
    "b r 4, b r 4 ** r 5",
    "UP b x 9, UP b x 9 * and no more",
    "UP b x 9, UP b x 9; PL b y * as before",
    "ENDATA, ENDATA * done",
    "ENDATA, SOS;ENDATA",
    "ENDATA, SOS;* none;INDICATORS;QCMATRIX r;QSECTION r;CSECTION k 0.0 QUAD;ENDATA",
    "RHS, SETS;RHS"
  })
  void commentsAndEmptySectionsChangeNothing(String part, String changed) throws IOException {
    assertEquals(read(lines(MPS)), read(mps(part, changed)));
    assertEquals(List.of(), warnings(mps(part, changed)));
  }

  @Test
  void namesMayStillHoldStars() throws IOException {
    reads(
        lines(
            "ROWS; N *z; L *;L *r;COLUMNS; *x *z 1 * 2; * *r 3;RHS;RHS *r 4 * 5;BOUNDS; FR b *x; UP b * 6;ENDATA"),
        "minimize 1 *x",
        "*: 2 *x in [-inf, 5]",
        "*r: 3 * in [-inf, 4]",
        "*x in [-inf, inf]",
        "* in [0, 6]");
    reads(
        lines("ROWS; N  z; G  A * B;COLUMNS;    X * Y     A * B     2;ENDATA"),
        "minimize 0",
        "A * B: 2 X * Y in [0, inf]",
        "X * Y in [0, inf]");
  }

  @Test
  void aStarSwallowsNoPairThatIsMistyped() {
    refuses(mps("y r 3", "y r 3 *q 5"), 9, "'*q' is not declared");
    refuses(mps("y r 3", "y r 3 * 5"), 9, "'*' is not declared");
    refuses(mps("b r 4", "RHS *q 4"), 11, "'*q' is not declared");
  }

  @ParameterizedTest
  @CsvSource({
    "GENCONS; MAX g, GENCONS section",
    "QCMATRIX r; x x 1, QCMATRIX section",
    "QSECTION r; x x 1, quadratic constraints"
  })
  void anUnsupportedSectionWithEntriesIsRefused(String section, String phrase) {
    refuses(mps("ENDATA", section + ";ENDATA"), 14, phrase);
  }

  @Test
  void aColumnMayBeNamedAsAnUnsupportedSection() throws IOException {
    contains(read(mps(" y r 3", "SOS r 3")), "2 x + 3 SOS");
  }

  @ParameterizedTest
  @CsvSource({
    "UP b w 3, 'w in [0, 3]'",
    "UP w 3, 'w in [0, 3]'",
    "FR b w, 'w in [-inf, inf]'",
    "MI w 0, 'w in [-inf, inf]'",
    "UP b x 9;QUADOBJ; w w -2, 'w in [0, inf]'"
  })
  void aColumnThatColumnsLacksIsDeclaredWithAWarning(String record, String column)
      throws IOException {
    String text = mps("UP b x 9", "UP b x 9; " + record);
    contains(read(text), column);
    assertEquals(1, warnings(text).size());
    contains(warnings(text), "'w' is not in COLUMNS");
  }

  @Test
  void aBoundWithoutItsColumnIsNoNewColumn() {
    refuses(mps("UP b x 9", "UP b x 9; UP b 3"), 14, "expected a bound type");
  }

  @ParameterizedTest
  @CsvSource({
    "UP b x -1; UP b x 4, '[0, 4]', 1, another upper",
    "UP b x 4; UP b x -1, '[-inf, -1]', 2, negative upper",
    "UP b x -1; PL b x, '[0, inf]', 1, another upper",
    "LO b x 1; LO b x 2, '[2, inf]', 1, another lower",
    "FX b x 1; FR b x, '[-inf, inf]', 2, another lower",
    "UP b x -1; LO b x -2; UP b x -1, '[-2, -1]', 0, ''",
    "MI b x; UP b x -1, '[-inf, -1]', 0, ''"
  })
  void theLastBoundCounts(String records, String bounds, int count, String phrase)
      throws IOException {
    String text = mps("UP b x 9", records);
    assertEquals(bounds, read(text).columns().get(0).bounds().toString());
    assertEquals(count, warnings(text).size());
    contains(warnings(text), phrase);
  }

  /** Each of the line ends is kept or made a blank. */
  @Test
  void keywordsMayStandAnywhereInALine() throws IOException {
    LinearProgram expected = read(lines(LP));
    String[] parts = LP.split(";");
    for (int kept = 0; kept < 1 << parts.length; kept++) {
      StringBuilder text = new StringBuilder();
      for (int k = 0; k < parts.length; k++) {
        text.append(parts[k]).append((kept >> k & 1) == 1 ? "\n" : " ");
      }
      assertEquals(expected, read(text.toString()), text.toString());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "min subject to c: x >= 1 end | minimize 0; c: 1 x in [1, inf]; x in [0, inf]",
        "min z: x + 5 st c: x >= 1 end | minimize 1 x + 5; c: 1 x in [1, inf]; x in [0, inf]",
        "min x st - x >= -3 bounds -inf <= x end | minimize 1 x; c1: -1 x in [-3, inf]; x in [-inf, inf]",
        "min st: 3 st st c: st >= 1 end | minimize 3 st; c: 1 st in [1, inf]; st in [0, inf]",
        "min 2 end;st bin + end >= 1;End | minimize 2 end; c1: 1 end + 1 bin in [1, inf]; end in [0, inf]; bin in [0, inf]"
      })
  void insideALineANameIsNoKeyword(String text, String program) throws IOException {
    assertEquals(program, read(lines(text)).toString());
  }

  @Test
  void aVariableOnTheRightIsNotTakenForAKeyword() {
    refuses(lines("min bin;st;c: x <= 4 bin;end"), 3, "nothing after the number");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a,b", "2(a + b)", "(a)", "a/2", "abs(a)", "a\u00b7b", "a\u00b2", "f(a + b)"})
  void typedAlgebraIsANameWithAWarning(String typed) throws IOException {
    contains(warnings("min a\nst\n c: " + typed + " >= 2\nend"), "line 3");
    contains(warnings("min a\nst\n c: " + typed + " >= 2\nend"), "name of one variable");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x(1,2)", "x[a,b/c]", "x_1,2", "Route_('a',_'b')", "x[t-1].flow", "maximum(3)"})
  void indexedNamesGetNoWarning(String name) throws IOException {
    assertEquals(List.of(), warnings("min " + name + "\nend"));
  }

  @Test
  void theReaderNamesWhatItRelaxes() throws IOException {
    List<List<String>> heard = new ArrayList<>();
    ModelReader reader = ModelReader.standard().withRelax(heard::add);
    reader.read(Sample.stream("min x + y + z general z x binary z end"), "in");
    reader.read(Sample.stream(mps("UP b x 9", "BV b y")), "in");
    reader.read(Sample.stream(lines(LP)), "in");
    assertEquals(List.of(List.of("x", "z"), List.of("y"), List.of()), heard);
  }
}
