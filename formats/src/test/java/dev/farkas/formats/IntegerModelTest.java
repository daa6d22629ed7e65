package dev.farkas.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Constraint;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.Interval;
import dev.farkas.api.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntegerModelTest {
  @TempDir Path folder;

  private static IntegerProgram program() {
    var ip = IntegerProgram.builder();
    List<Variable> all =
        List.of(
            ip.integer("open").atLeast(0),
            ip.integer("any"),
            ip.variable("real").atLeast(0),
            ip.binary("bit"),
            ip.integer("below").atMost(-2),
            ip.integer("above").atLeast(3),
            ip.variable("other").between(0, 1),
            ip.integer("halves").between("0.5", "2.5"));
    Constraint sum = ip.constraint("sum").atMost(7);
    all.forEach(sum::plus);
    return ip.minimize(all.get(0)).build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.mps", "model.lp"})
  void aWrittenModelReadsAsTheSameProgram(String name) throws IOException {
    Path file = folder.resolve(name);
    ModelWriter writer = ModelWriter.forFile(file).orElseThrow();
    writer.write(program(), file);
    assertEquals(program(), ModelReader.standard().readInteger(file));
    assertEquals(
        List.of(), ModelReader.standard().withRelax(true).readInteger(file).integerNames());
    assertThrows(ModelFormatException.class, () -> ModelReader.standard().read(file));
    writer.withPortable(true).write(program(), file);
    IntegerProgram portable = ModelReader.standard().readInteger(file);
    assertEquals(program().integerNames(), portable.integerNames());
    assertEquals(Interval.FREE, portable.relaxation().column("halves").orElseThrow().bounds());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x + [ x^2 ]/2 | x >= 1          | General;x         | line 6: integer variables are not supported under a quadratic objective, since
          x + [ x^2 ]/2 | x >= 1          | Semi-continuous;x | line 6: indicators, special ordered sets and semi-continuous columns are not supported under a quadratic
          x + [ x^2 ]/2 | x >= 1          | SOS;s: S1:: x:1   | line 6: indicators, special ordered sets and semi-continuous columns are not supported under a quadratic
          x             | y = 1 -> x >= 1 | General;y         | line 4: the indicator 'c1' needs a binary variable
          """)
  void whatIsStillRefusedHasItsReason(String objective, String row, String section, String why)
      throws IOException {
    String text = "Minimize;" + objective + ";Subject To;" + row + ";" + section + ";End;";
    Path file = Files.writeString(folder.resolve("model.lp"), text.replace(';', '\n'));
    String message =
        assertThrows(ModelFormatException.class, () -> ModelReader.standard().readInteger(file))
            .getMessage();
    assertTrue(message.contains(why), message);
  }
}
