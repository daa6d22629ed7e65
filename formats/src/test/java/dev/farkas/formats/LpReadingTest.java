package dev.farkas.formats;

import static dev.farkas.formats.Sample.contains;
import static dev.farkas.formats.Sample.read;
import static dev.farkas.formats.Sample.reads;
import static dev.farkas.formats.Sample.refuses;
import static dev.farkas.formats.Sample.stream;
import static dev.farkas.formats.Sample.text;
import static dev.farkas.formats.Sample.warnings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.farkas.api.Column;
import dev.farkas.api.LinearProgram;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LpReadingTest {
  /** The rest starts on line 3; a semicolon stands for a line end. */
  private static String model(String rest) {
    return ("min x;st;" + rest + ";end").replace(';', '\n');
  }

  @Test
  void asPulpWritesIt() throws IOException {
    reads(
        text("pulp.lp"),
        "maximize 1 bounds + -2 end + 1 run_('a_b',_08:30)",
        "_C1: 1 end in [-3/20000000, inf]",
        "_dummy: 1 __dummy in [0, 0]",
        "shift:_early_<=_5: 1 bounds + 1 run_('a_b',_08:30) + -1 at_09:15 in [-inf, 5]",
        "st: 1 end + -1 free in [1, inf]",
        "bounds in [2, 2]",
        "end in [-inf, inf]",
        "run_('a_b',_08:30) in [0, 4]",
        "__dummy in [0, 0]",
        "at_09:15 in [-1, 3]",
        "free in [-inf, 3]");
  }

  @Test
  void asPyomoWritesIt() throws IOException {
    reads(
        text("pyomo.lp"),
        "minimize 3/100 x(a_1) + -1 y + 12 ONE_VAR_CONSTANT",
        "r_l_mix(a)_: 1 x(a_1) + -5/2 y in [-2, inf]",
        "r_u_mix(a)_: 1 x(a_1) + -5/2 y in [-inf, 6]",
        "c_e_ONE_VAR_CONSTANT: 1 ONE_VAR_CONSTANT in [1, 1]",
        "x(a_1) in [0, inf]",
        "y in [-inf, 4]",
        "ONE_VAR_CONSTANT in [0, inf]");
  }

  @Test
  void asGurobiWritesIt() throws IOException {
    reads(
        text("gurobi.lp"),
        "maximize 3 ship[a-b,-1] + 1 eta-0-1 + -1000000 2nd + 1 a->b + 7 Constant",
        "D**2_<=_cap[0]: 1 ship[a-b,-1] + 2 eta-0-1 in [-inf, 9]",
        "day one: -1 2nd + 1 a->b + 1 t:1 in [-6, inf]",
        "R2: 0 in [-inf, 0]",
        "ship[a-b,-1] in [-inf, 3]",
        "eta-0-1 in [0, 4]",
        "2nd in [-inf, inf]",
        "a->b in [0, 2]",
        "Constant in [1, 1]",
        "t:1 in [1, inf]");
    assertEquals("two ports", read(text("gurobi.lp")).name());
    contains(warnings(text("gurobi.lp")), "line 4: 'eta-0-1' is one name");
  }

  @Test
  void asCplexWritesIt() throws IOException {
    reads(
        text("cplex.lp"),
        "minimize 1 pick#0 + -9/2000000000 v_{} + 5",
        "c1#0: 1 pick#0 + 1 v_{} + -1 Rgc1#0 in [1, 1]",
        "c2: 0 in [0, inf]",
        "pick#0 in [0, 1]",
        "v_{} in [-inf, inf]",
        "Rgc1#0 in [0, 3]");
  }

  @Test
  void asGlpkWritesIt() throws IOException {
    reads(
        text("glpk.lp"),
        "minimize 1 x(1) + -3 x(2)",
        "r_1: 1 x(1) + 1 x(2) + -1 ~r_1 in [2, 2]",
        "none: 0 in [-1, inf]",
        "x(1) in [0, inf]",
        "x(2) in [-inf, 8]",
        "~r_1 in [0, 5]");
    assertEquals(
        List.of(
            "in: line 5: GLPK wrote the objective's constant as a comment, so it does not count"),
        warnings(text("glpk.lp")));
  }

  @Test
  void asJumpWritesIt() throws IOException {
    reads(
        text("jump.lp"),
        "maximize 2 x_1_ + -1/100000 _e + -3",
        "c1: 0 in [-inf, 1]",
        "c2: -1 x_1_ + 1 _e in [-2, 7]",
        "c3: 1 x_1_ in [-inf, inf]",
        "c4: 0 in [-1, 1]",
        "x_1_ in [-inf, 5]",
        "_e in [-inf, inf]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MAXIMISE\n2x+y\nSUCH THAT\nx+y=<4\nx=>1\nEND",
        "max: 2 x + y\ns.t.\nc1: x + y < 4 c2: x > 1\nend",
        "Maximum obj : + 2 * x \\ note\n - - y\nst.\nc1 :\nx\n+ y\n<=\n4\nx \u2265 1\nEnd\nbye",
        "max x + y + x + 0\nSubject  To\n3 x + y - 2 x + 0 <= 4\nx + y - y >= 1\nbounds\nbin\nend"
      })
  void spellingsOfOneModel(String text) throws IOException {
    reads(
        text,
        "maximize 2 x + 1 y",
        "c1: 1 x + 1 y in [-inf, 4]",
        "c2: 1 x in [1, inf]",
        "x in [0, inf]",
        "y in [0, inf]");
  }

  @ParameterizedTest
  @CsvSource({
    "x <= 4, '[0, 4]'",
    "x <= -4, '[0, -4]'",
    "4 >= x, '[0, 4]'",
    "-2 <= x, '[-2, inf]'",
    "4 >= x >= -1/3, '[-1/3, 4]'",
    "x = 2.5, '[5/2, 5/2]'",
    "x FREE, '[-inf, inf]'",
    "x free; x <= 1, '[-inf, 1]'",
    "x <= 1; x <= 2, '[0, 2]'",
    "-1e30 <= x <= +Inf, '[-inf, inf]'",
    "x >= -infinity, '[-inf, inf]'"
  })
  void bounds(String lines, String bounds) throws IOException {
    assertEquals(bounds, read(model("bounds;" + lines)).columns().get(0).bounds().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "c: 2 e1 + 2e1 x >= 1, 'c: 20 x + 2 e1 in [1, inf]'",
    "c: inflow + nancy + stock + endive = 1, '1 inflow + 1 nancy + 1 stock + 1 endive in [1, 1]'",
    "end: x >= 1; bounds : x <= 2, 'end: 1 x in [1, inf]; bounds: 1 x in [-inf, 2]'",
    "a: >= -1; b: <= 1, 'a: 0 in [-1, inf]; b: 0 in [-inf, 1]'",
    "c: 2/3 x >= 1/7, 'c: 2/3 x in [1/7, inf]'",
    "c: 9 >= x >= 1, 'c: 1 x in [1, 9]'",
    "x >= 1; c1: x >= 2; c1: x >= 3, 'c1_: 1 x in [1, inf]; c1: 1 x in [2, inf]; c1_3: 1 x'",
    "lazy constraints; a: x >= 1; user cuts; b: x >= 2, 'a: 1 x in [1, inf]; x in'"
  })
  void rows(String lines, String rows) throws IOException {
    contains(read(model(lines)), rows);
  }

  @Test
  void anObjectiveMayBeEmptyOrConstant() throws IOException {
    reads("Minimize\nEnd", "minimize 0");
    reads("min\n obj:\nst\n c: x >= 1\nend", "minimize 0", "c: 1 x in [1, inf]", "x in [0, inf]");
    reads("max 1 + x - 1/4\nst\nend", "maximize 1 x + 3/4", "x in [0, inf]");
  }

  @Test
  void aNameThatStartsWithADigitIsDoubted() throws IOException {
    contains(warnings(model("c: x + 2024_a >= 1")), "line 3: '2024_a' is read as a number times");
  }

  @ParameterizedTest
  @ValueSource(strings = {"general; z x", "binary; z", "bounds; z <= 1; general; z"})
  void aNameInNoTermMayBeMisspelt(String sections) throws IOException {
    List<String> warnings = new ArrayList<>();
    ModelReader reader = ModelReader.standard().withRelax(true).withWarnings(warnings::add);
    reader.read(stream(model(sections + "; st; z >= 1")), "in");
    assertEquals(List.of(), warnings);
    reader.read(stream(model(sections)), "in");
    assertEquals(1, warnings.size());
    contains(warnings, "line 4: 'z' is in no row and not in the objective");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          max: 3 x + 2 y;~c1: x + y <= 4;    | 2
          /* plan */~max: 3 x;               | 1
          /*~plan~*/~max: 3 x;               | 1
          // plan~max: 3 x;                  | 1
          3 x + 2 y;~x + y >= 4;             | 1
          max: 3 x /* gain */~+ y;           | 1
          min: ;~x >= 1;                     | 2
          max: 3 x + 2;~x <= 1;              | 2
          min: x;~                           | 1
          min: x + y ; // cost~x + y >= 1;   | 1
          """)
  void lpSolvesFormatIsNamed(String text, long line) {
    refuses(text.replace('~', '\n'), line, "lp_solve");
  }

  @Test
  void aSemicolonInACommentIsNoSignOfLpSolve() {
    String text = "min x\nst\nc: x y >= 1 \\ see http://a;\nend";
    assertEquals(
        "in: line 3: expected +, -, <=, >= or = in row 'c', but found 'y'",
        assertThrows(ModelFormatException.class, () -> read(text)).getMessage());
  }

  @Test
  void integersNeedRelaxing() throws IOException {
    String text = model("bounds; y <= 9;Integers; y;Binaries; x");
    refuses(text, 6, "integer variables, such as 'y'");
    contains(
        ModelReader.standard().withRelax(true).read(stream(text), "in"),
        "x in [0, 1]; y in [0, 9]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          c: x + 1 >= 2              | 3 | row 'c' has a constant on the left
          c: 0,75 x >= 1             | 3 | '0,75' is not a number
          c: x >= 1,5                | 3 | '1,5' is not a number
          c: x + [ x ^ 2 ] <= 1      | 3 | quadratic term
          c: x * y <= 1              | 3 | quadratic term
          c: x y >= 1                | 3 | but found 'y'
          c: x + y; d: x >= 1        | 3 | expected +, -, <=, >= or = in row 'c'
          c: x >= y                  | 3 | expected a number as the right side
          c: x >= 2 y                | 3 | nothing after the number
          c: 1 <= x >= 0             | 3 | both be <= or both >=
          c: x = 1 -> y <= 0         | 3 | indicator
          c: x >= inf                | 3 | would have to reach +infinity
          bounds; x                  | 4 | expected <=, >=, = or free after 'x'
          Semi-Continuous; x         | 4 | semi-continuous
          Semicontinuous; x          | 4 | semi-continuous
          SOS; s: S1:: x:1           | 4 | special ordered set
          General Constraints; g: x  | 4 | General Constraints section is not supported
          max y                      | 3 | second objective
          end; bounds; x <= 1        | 4 | goes on after End
          """)
  void faultsGetTheirLineAndCause(String rest, long line, String cause) {
    refuses(model(rest), line, cause);
  }

  @Test
  void otherFilesAreRefused() {
    refuses("min x\nst\nc: x >= 1\n", 3, "End is missing");
    refuses("Minimize multi-objectives\n a: Priority=1\nEnd", 1, "several objectives");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x + [ 4 x ^ 2 + 2 x * y + 2 y ^ 2 ] / 2",
        "x + [4x^2+2x*y+2y^2]/2",
        "x + [ 4 x ^2 + x * y + y * x + 2 * y * y] /2",
        "[ 4 x * x ] / 2 + x - [ - 2 x * y\n - 2 y ^ 2\n ]\n / 2",
        "x + [ ] / 2 + [ 2 x ^ 2 + x * y + y ^ 2 ]"
      })
  void eachSpellingOfQuadraticTerms(String objective) throws IOException {
    for (String banner : List.of("", "\\ LP format - for model browsing\n")) {
      if (banner.isEmpty() || objective.contains("x ^")) {
        String text = banner + "Minimize\n obj: " + objective + "\nSubject To\nEnd";
        LinearProgram program = Sample.read(text);
        assertEquals(
            "{0: 1} [{0: 4, 1: 1}, {0: 1, 1: 2}]", program.cost() + " " + program.hessian());
        assertEquals(objective.endsWith("]") ? 1 : 0, Sample.warnings(text).size());
      }
    }
  }

  @Test
  void aNameKeepsItsOwnBrackets() throws IOException {
    LinearProgram program = Sample.read("min\n [x[1]^2+x[1]*x[2]+x[2]*x[2]]/2\nst\nend");
    assertEquals(List.of("x[1]", "x[2]"), program.columns().stream().map(Column::name).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x ^ 2                 | 2 | go in brackets
          2 [ x ^ 2 ] / 2       | 2 | go in brackets
          [ x ^ 3 ] / 2         | 2 | expected 2 as the power
          [ x ^ 2 ] / 4         | 2 | expected 2 after ] /, but found '4'
          [ x + y ^ 2 ] / 2     | 2 | after 'x' in [ ]
          [ x * y * z ] / 2     | 2 | or the ] for the [ of line 2
          [ 3 ] / 2             | 2 | expected a variable
          [ x ^ 2               | 3 | or the ] for the [ of line 2
          [ x * y ] / 2         | 0 | not convex
          """)
  void faultsInQuadraticTermsGetTheirLineAndCause(String objective, long line, String cause) {
    refuses("min\n " + objective + "\nst\nend", line, cause);
  }
}
