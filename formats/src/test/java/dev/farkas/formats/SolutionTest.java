package dev.farkas.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Guess;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolutionTest {
  private static final LinearProgram PROGRAM = program();
  private static final String BASIS = "[BASIC, AT_UPPER, AT_LOWER][AT_UPPER, BASIC]";

  static LinearProgram program() {
    try {
      return ModelReader.standard()
          .read(new ByteArrayInputStream(Sample.resource("solutions/model.lp")), "model");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Solution read(String text) throws IOException {
    return read(PROGRAM, text);
  }

  private static Solution read(LinearProgram program, String text) throws IOException {
    return Solution.read(
        program, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "in");
  }

  @ParameterizedTest
  @CsvSource({
    "highs.sol, point duals basis",
    "highs-sparse.sol, point",
    "highs-tables.sol, point duals basis",
    "highs-ranging.sol, point duals basis",
    "highs-unnamed.sol, point duals basis",
    "highs-glpk.sol, point duals basis",
    "highs-glpk-interior.sol, point duals",
    "highs-glpk.txt, point basis",
    "highs.bas, basis",
    "highs-old.bas, basis",
    "scip.sol, point",
    "gurobi.sol, point",
    "cbc.sol, point",
    "cbc-rows.sol, point duals",
    "glpk.sol, point duals basis",
    "glpk-interior.sol, point duals",
    "glpk.txt, point basis",
    "mps.bas, basis",
    "sheet.csv, point",
    "frame.csv, point",
    "equals.txt, point"
  })
  void eachKindGivesWhatItHolds(String name, String parts) throws IOException {
    String text = Sample.text("solutions/" + name);
    for (String saved : List.of(text, "\ufeff" + text.replace("\n", " \r\n"))) {
      Solution solution = read(saved);
      Guess guess = solution.guess();
      assertEquals(
          Optional.of(RationalVector.of(8, 4, 0)).filter(any -> parts.contains("point")),
          solution.point());
      assertEquals(
          parts.contains("point") ? "[8.0, 4.0, 0.0]" : "",
          guess.point().map(Arrays::toString).orElse(""));
      assertEquals(
          parts.contains("duals") ? "[6.0, 0.0]" : "",
          guess.duals().map(Arrays::toString).orElse(""));
      assertEquals(
          parts.contains("basis") ? BASIS : "[][]", guess.columnPlaces() + "" + guess.rowPlaces());
    }
  }

  @Test
  void valuesAreReadAsWrittenAndNotAsDoubles() throws IOException {
    assertEquals("(1/10, 1/3, 0)", read("tea 0.1\nmix(1,2) 1/3").point().orElseThrow().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solution status: infeasible\nno solution available\n",
        "c Problem: model\ns bas 3 3 u u 0\n",
        "c Problem: model\ns mip 3 3 n inf\n",
        "Problem: model\nStatus: INTEGER EMPTY\nObjective: gain = inf (MINimum)\n",
        "Columns\nIndex Status Lower Upper Primal Dual Type Name\n0 0 30 Integer tea\nModel status: Infeasible\n",
        "Model status\nInfeasible\n# Primal solution values\nNone\n# Dual solution values\nNone\n# Basis\nHiGHS v1\nNone\n"
      })
  void aBareStatusIsAnEmptyGuess(String text) throws IOException {
    assertEquals(Optional.empty(), read(text).point());
    assertEquals(List.of(), read(text).guess().columnPlaces());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      tea 1;coffee 2                   | line 2: the model has no column named 'coffee'
      tea 1;tea 2                      | line 2: the column 'tea' is listed twice
      tea 1,5                          | line 1: '1,5' is not a number; write a decimal point
      tea 1 2                          | line 1: '1 2' is not a number
      tea inf                          | line 1: 'inf' is not a finite number
      tea 1e9999999                    | line 1: the exponent
      tea,;jam,1                       | line 1: the column 'tea' has no value
      tea 1;the end                    | line 2: expected the name of a column and its value
      value,name;,                     | line 2: the table has a header, but no values
      value,name;1                     | line 2: expected a name and a value under their headings
      Problem:;1 pot B 0;End of output | line 2: expected the headings of a table
      Dear diary                       | this is no solution file
      ;                                | the file is empty
      {}                               | this is JSON
      NAME x;ROWS                      | line 2: this is a model
      NAME x; XU tea mug;ENDATA        | line 2: the model has no row named 'mug'
      NAME; XU tea pot; XL jam pot     | line 3: the row 'pot' is listed twice
      s bas 2 4 f f 0                  | line 1: the solution has 4 columns, but the model has 3
      Optimal - objective value 1;0 x 1;1 tea 1 | line 2: the model has no column named 'x'
      """)
  void aFaultIsRefusedWithItsLine(String text, String message) {
    String refusal =
        assertThrows(ModelFormatException.class, () -> read(text.replace(';', '\n'))).getMessage();
    assertTrue(refusal.contains(message), refusal);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "highs.bas",
        "highs-sparse.sol",
        "highs-tables.sol",
        "highs-unnamed.sol",
        "glpk.sol",
        "glpk.txt",
        "mps.bas"
      })
  void aFileThatIsCutShortIsRefused(String name) {
    List<String> lines = Sample.text("solutions/" + name).lines().toList();
    int kept = name.contains("tables") ? lines.size() - 3 : lines.size() - 1;
    for (int count = 1; count <= kept; count++) {
      String part = String.join("\n", lines.subList(0, count));
      assertThrows(ModelFormatException.class, () -> read(part), part);
    }
  }

  @Test
  void aLongLineIsPastTheLimit() {
    assertTrue(
        assertThrows(ModelFormatException.class, () -> read("tea " + "1".repeat(2_000_000)))
            .getMessage()
            .contains("limit"));
  }

  @Test
  void writtenValuesComeBackUnderNamesWithBlanks() throws IOException {
    ProgramBuilder lp = LinearProgram.builder();
    LinearProgram program = lp.minimize(lp.variable("green tea"), lp.variable("#2")).build();
    StringWriter text = new StringWriter();
    SolutionWriter.writeValues(
        program, RationalVector.of(List.of(BigFraction.of(2, 3), BigFraction.of(-5))), text);
    assertEquals(
        "# Objective value = -4.3333333333333333\ngreen_tea 0.66666666666666667\n#2 -5\n",
        text.toString());
    assertArrayEquals(
        new double[] {2.0 / 3, -5},
        read(program, text.toString()).guess().point().orElseThrow(),
        2e-16);
  }

  @Test
  void namesThatWouldCollideComeBackToTheirOwnColumns() throws IOException {
    ProgramBuilder lp = LinearProgram.builder();
    List.of("a b", "a_b", "a\tb", "a_b_2", "ab", "a\u00a0b", "#").forEach(lp::variable);
    LinearProgram program = lp.build();
    RationalVector point = RationalVector.of(1, 2, 3, 4, 5, 6, 7);
    StringWriter text = new StringWriter();
    SolutionWriter.writeValues(program, point, text);
    Sample.contains(text, "\na_b_3 1\na_b 2\na_b_4 3\na_b_2 4\nab 5\n");
    assertEquals(Optional.of(point), read(program, text.toString()).point());
  }
}
