package dev.farkas.formats;

import static dev.farkas.formats.Sample.contains;
import static dev.farkas.formats.Sample.readInteger;
import static dev.farkas.formats.Sample.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Form;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProgramBuilder;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Variable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Indicators, special ordered sets and semi-continuous columns. A semicolon ends a line. */
class LogicReadingTest {
  /** What the samples logic.lp and logic.mps say. */
  static IntegerProgram sample() {
    IntegerProgramBuilder ip = IntegerProgram.builder();
    Variable x = ip.variable("x").atLeast(0);
    Variable y = ip.variable("y").atLeast(0);
    Variable z = ip.variable("z").atLeast(0);
    Variable s = ip.semiContinuous("s").between(2, 7);
    Variable t = ip.semiInteger("t").atLeast(2);
    Variable b = ip.binary("b");
    ip.constraint("room").plus(x).plus(y).plus(z).plus(s).plus(t).atMost(12);
    ip.indicator("shut", b, false).plus(x).plus(y).atMost(2);
    ip.indicator("tied", b, true).plus(x).plus(-2, z).equalTo(1);
    ip.indicator("band", b, true).plus(s).plus(t).between(3, 9);
    ip.sos1("one", x, y).sos2("two", x, z, y);
    return ip.maximize(x).plus(2, y).plus(3, z).plus(-1, s).plus(-1, t).build();
  }

  private static String changed(String sample, String part, String replacement) {
    String text = Sample.text(sample).replaceAll(" +", " ").replace('\n', ';');
    assertTrue(text.contains(part), part);
    return text.replace(part, replacement).replace(';', '\n');
  }

  /** Returns the lines that a program's text has for its logical constraints. */
  private static String logic(String text) throws IOException {
    return readInteger(text).toString().lines().skip(2).collect(Collectors.joining("; "));
  }

  private static List<String> warnings(String text) throws IOException {
    List<String> warnings = new ArrayList<>();
    ModelReader.standard().withWarnings(warnings::add).readInteger(Sample.stream(text), "in");
    return warnings;
  }

  private static String withSets(String section) {
    return changed("logic.mps", ";SOS; S2 SOS two 5; two z 1.5; x:-1; y 20;", ";" + section + ";");
  }

  @ParameterizedTest
  @ValueSource(strings = {"logic.lp", "logic.mps"})
  void everyKindIsRead(String name) throws IOException {
    assertEquals(sample(), readInteger(Sample.text(name)));
    assertEquals(List.of(), warnings(Sample.text(name)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SOS; S2 two;    z 1.5;    x -1;    y 20",
        "SOS; S2 two 10; z:1.5; x:-1; y: 20",
        "SOS; S2 SOS two; SOS z 1.5; SOS x -1; SOS y 20",
        "SOS; S2 SOS two 1; two z:2; two x:1; two y:3",
        "SETS; S2 two; two z 2 x 1; two y 3",
        "SOS; s2 two * a remark; x; z $ another; y",
        "SOS;S2 two;x;z;y"
      })
  void theDialectsOfAnMpsSetAgree(String section) throws IOException {
    assertEquals(sample(), readInteger(withSets(section)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SOS; S2; z 2; y 1; S1; x 1; s 1          | s2: SOS2 [y, z]; s3: SOS1 [x, s]
          SOS; S1 SOS; x 1; S2 SOS; y 1            | SOS: SOS1 [x]; SOS_2: SOS2 [y]
          SETS; S1 p; S2 S1;    p x 1;    S1 y 1 z 2 | p: SOS1 [x]; S1: SOS2 [y, z]
          """)
  void mpsSetsNeedNoNamesOfTheirOwn(String section, String sets) throws IOException {
    contains(logic(withSets(section)), sets);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two: S2 :: z : 1.5 x : -1 y : 20",
        "two:S2::x:1 z:2 y:3",
        "two:; s2::; x: 1; z :2; y:+3e0 \\ a remark: this"
      })
  void theDialectsOfAnLpSetAgree(String set) throws IOException {
    assertEquals(sample(), readInteger(changed("logic.lp", "two: S2:: z:1.5 x:-1; y:20", set)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          logic.lp  | Semi-continuous; s t           | semis s; t
          logic.lp  | General; t;Semi-continuous; s t | Semi; s;Semi integers; t
          logic.lp  | b = 0 -> x                     | + 1 b == 0.0->x
          logic.lp  | b = 1 -> x                     | b = 1; -> ; x
          logic.mps | SC BND s 7                     | SC s 7
          logic.mps | IF shut b 0                    | if shut b 0.0 * a remark
          logic.mps | SI BND t 1e30                  | SC BND t inf; LI BND t 2
          """)
  void otherSpellingsChangeNothing(String sample, String part, String other) throws IOException {
    assertEquals(sample(), readInteger(changed(sample, part, other)));
    assertEquals(List.of(), warnings(changed(sample, part, other)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          logic.mps | SC BND s 7  | SC BND s   | s is 0 or in [2, inf] | 31: SC has no value
          logic.mps | SC BND s 7  | SC BND s 0 | s is 0 or in [2, 0]   | for no bound write 1e30
          logic.mps | LO BND s 2; | ""         | s is 0 or in [0, 7]   | SCIP takes 1
          logic.lp  | x:1 y:2     | ""         | one: SOS1 []          | 18: the set 'one' has no members
          logic.lp  | y:2;        | a:b:2;     | one: SOS1 [x, a:b]    | 18: 'a:b' is in no row
          logic.lp  | s t;        | s t u;     | u is 0 or in [0, inf] | 16: 'u' is in no row
          """)
  void whatIsDoubtfulGetsAWarning(
      String sample, String part, String other, String reading, String warning) throws IOException {
    String text = changed(sample, part, other);
    contains(logic(text), reading);
    contains(warnings(text), warning);
  }

  @Test
  void anArrowToTheLeftMakesAWholeRowFailByOneStep() throws IOException {
    IntegerProgramBuilder ip = IntegerProgram.builder();
    Variable b = ip.binary("b");
    Variable m = ip.integer("m").atLeast(0);
    ip.indicator("p", b, true).plus("0.5", m).atMost("1.25");
    ip.indicator("p_converse", b, false).plus("0.5", m).atLeast("1.3");
    ip.indicator("q", b, true).plus(-1, m).atMost(-4);
    ip.indicator("r", b, false).plus(-1, m).atLeast(-2);
    String rows = "p: b = 1 <-> 0.5 m <= 1.25;q: b = 0 <- -m >= -3;r: b = 1 <- -m <= -2.5";
    String text = "min b;st;" + rows + ";bin b;gen m;end";
    assertEquals(ip.minimize(b).build(), readInteger(text.replace(';', '\n')));
  }

  @Test
  void suffixesAndImplicationsOfAnNlFileAreRead() throws IOException {
    IntegerProgramBuilder ip = IntegerProgram.builder();
    Variable x = ip.variable("x").atLeast(0);
    Variable y = ip.variable("y").atLeast(0);
    Variable z = ip.variable("z").atLeast(0);
    Variable u = ip.variable("u").atLeast(0);
    Variable w = ip.variable("w").atLeast(0);
    Variable b = ip.binary("b");
    ip.constraint("room").plus(x).plus(z).atMost(9);
    ip.indicator("shift", b, true).plus(x).plus(y).atMost(4);
    ip.indicator("shift_2", b, false).plus(z).atLeast(1);
    ip.indicator("shift_3", b, false).plus(2, u).plus(-1, w).equalTo(0);
    ip.indicator("l1", b, false).plus(-1, y).atLeast(-7);
    IntegerProgram expected = ip.sos2("sos1", x, z, y).sos1("sos2", u, w).maximize(x).build();
    assertEquals(expected, readInteger(Sample.text("logic.nl")));
    for (String same :
        List.of(
            "o72;o24;v5;n0;o28;n7;v1;n1",
            "o72;o30;v5;n0;n1;o70;1;o28;n7;v1",
            "o20;o28;n7;v1;o29;v5;n0.5",
            "o72;o23;v5;n0;o34;o22;n7;v1;n1")) {
      assertEquals(expected, readInteger(lastLogical(same)), same);
    }
  }

  @Test
  void onlyASuffixOfVariablesDeclaresASet() throws IOException {
    assertEquals(List.of(), readInteger(changed("logic.nl", "S0 5", "S1 5")).sets());
  }

  private static String lastLogical(String expression) {
    return changed("logic.nl", "o20;o34;o24;v5;n0;o28;n7;v1", expression);
  }

  @Test
  void aStrictComparisonOfAnNlFileTakesIntegers() throws IOException {
    String text = lastLogical("o73;o23;v4;n3;o24;v5;n1");
    refusal(() -> readInteger(text), 41, "asks that a row fail");
    IntegerProgram whole = readInteger(text.replace("1 0 0 0 0", "1 1 0 0 0"));
    assertEquals("[-inf, 3]", whole.indicators().get(3).sides().toString());
    assertEquals("[4, inf]", whole.indicators().get(4).sides().toString());
    IntegerProgram bit = readInteger(lastLogical("o72;o24;v5;n1;o30;v5;n0;n1"));
    assertEquals("[1, 1]", bit.indicators().get(3).sides().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          logic.lp  | Binary; b   | General; b    | 5  | 'shut' needs a binary variable, and 'b' is not bounded by 0 and 1
          logic.lp  | b = 0 ->    | x = 0 ->      | 5  | 'x' is continuous
          logic.lp  | b = 0 ->    | b = 2 ->      | 5  | before the arrow
          logic.lp  | b = 0 ->    | b <= 0 ->     | 5  | before the arrow
          logic.lp  | b = 0 ->    | 2 b = 0 ->    | 5  | before the arrow
          logic.lp  | b = 0 ->    | b + t = 0 ->  | 5  | before the arrow
          logic.lp  | b = 0 ->    | b = 0 <->     | 5  | only for one inequality over integer variables
          logic.lp  | -> x - 2 z  | <- t          | 6  | only for one inequality over integer variables
          logic.lp  | x + y <= 2  | b = 1 -> x <= 2 | 5 | expected nothing after
          logic.lp  | y:20        | y:3/2         | 20 | 'z' and 'y' have the same weight in the set 'two'
          logic.lp  | y:20        | z:20          | 20 | 'z' is in the set 'two' twice
          logic.lp  | y:20        | y:inf         | 20 | a weight cannot be infinite
          logic.lp  | y:20        | y             | 20 | a member and its weight
          logic.lp  | y:20        | y:z           | 20 | a number as the weight of 'y'
          logic.lp  | one: S1::   | one: S3::     | 18 | expected S1:: or S2::
          logic.mps | BV BND b    | UP BND b 1    | 41 | 'b' is continuous
          logic.mps | IF shut b 0 | IF shut b 2   | 41 | 0 or 1, not '2'
          logic.mps | IF shut b 0 | IF shut b     | 41 | expected IF
          logic.mps | IF shut b 0 | IF shut c 0   | 41 | column 'c' is not declared
          logic.mps | IF shut b 0 | IF shot b 0   | 41 | row 'shot' is not declared
          logic.mps | IF shut b 0 | IF gain b 0   | 41 | of type N
          logic.mps | IF shut b 0 | IF tied b 0   | 42 | has an indicator on line 41
          logic.mps | y 20        | q 20          | 39 | column 'q' is not declared
          logic.mps | y 20        | y             | 39 | only some members of the set 'two' have a weight
          logic.mps | y 20        | y -1          | 39 | the same weight
          logic.mps | y 20        | S3 more       | 39 | expected S1 or S2
          logic.mps | S2 SOS two 5 | x 1          | 36 | expected S1 or S2
          logic.mps | S1 one      | S3 one        | 11 | expected S1 or S2
          logic.mps | 'SOSEND'    | 'INTEND'      | 11 | has no 'SOSEND'
          logic.mps | 'SOSEND'    | 'SOSORG'      | 16 | the set of line 11 has had no 'SOSEND'
          logic.mps | 'SOSORG'    | 'INTEND'      | 16 | ends no set
          logic.nl  | 0 0 1\t#b   | 0 0 2\t#b     | 22 | 'shift' needs a binary variable
          logic.nl  | 2 1.5       | 2 2.5         | 19 | the same weight in the set 'sos1'
          logic.nl  | 3 2;        | 3 2.5;        | 15 | sosno must be a whole number
          logic.nl  | 3 2;        | 4 2;          | 16 | has the suffix sosno twice
          logic.nl  | L1          | L0            | 41 | given twice
          logic.nl  | o20;o34     | o74;o34       | 42 | logical constraint 1 is no indicator
          logic.nl  | o20;o34     | o21;o34       | 41 | is no indicator
          logic.nl  | o24;v5;n1   | o24;v5;n3     | 22 | logical constraint 'shift' is no indicator
          logic.nl  | o0;v0;v1    | o2;v0;v1      | 27 | is quadratic
          """)
  void faultsGetTheirLineAndCause(
      String sample, String part, String other, long line, String phrase) {
    refusal(() -> readInteger(changed(sample, part, other)), line, phrase);
  }

  @Test
  void logicalOperatorsNestOnlySoDeep() {
    refusal(() -> readInteger(lastLogical("o34;".repeat(100_000))), 242, "the limit of 200");
  }

  @ParameterizedTest
  @CsvSource({"logic.lp, 5", "logic.mps, 11", "logic.nl, 22"})
  void whatReturnsALinearProgramRefusesLogicUnlessItRelaxes(String name, long line)
      throws IOException {
    String text = Sample.text(name);
    ModelReader keeping = ModelReader.standard().withIntegers(names -> {});
    refusal(() -> keeping.read(Sample.stream(text), "in"), line, "ModelReader.readInteger");
    refusal(() -> keeping.readModel(Sample.stream(text), "in"), line, "withRelax");
    List<String> warnings = new ArrayList<>();
    ModelReader relaxing = keeping.withRelax(true).withWarnings(warnings::add);
    LinearProgram relaxation = readInteger(text).relaxation();
    assertEquals(relaxation, relaxing.read(Sample.stream(text), "in"));
    contains(warnings, " indicators, 2 sets");
    assertEquals(
        IntegerProgram.of(relaxation, List.of()), relaxing.readInteger(Sample.stream(text), "in"));
  }

  @Test
  void aQuadraticObjectiveTakesLogicOnlyToRelaxIt() throws IOException {
    String text = "min [ x^2 ]/2\nbounds\n2 <= x <= 3\nsemi\nx\nend\n";
    refusal(() -> readInteger(text), 5, "not supported under a quadratic objective");
    LinearProgram relaxed = ModelReader.standard().withRelax(true).read(Sample.stream(text), "in");
    assertEquals(Form.QUADRATIC, relaxed.form());
    contains(relaxed, "x in [0, 3]");
  }

  @Test
  void theWritersDevicesAreUndoneOnlyWhereThatChangesNothing() throws IOException {
    String rows = "r: b = 1 -> x >= 1;r~upper: b = 0 -> x <= 2;q: x >= 0;q~upper: b = 0 -> x <= 3";
    String text =
        "min x + b + ~constant;st;" + rows + ";bounds;~constant = 1;bin b;semi ~constant;end";
    IntegerProgram program = readInteger(text.replace(';', '\n'));
    assertEquals(3, program.indicators().size());
    assertEquals(3, program.relaxation().columns().size());
  }
}
