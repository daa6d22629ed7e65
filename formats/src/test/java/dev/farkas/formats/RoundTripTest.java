package dev.farkas.formats;

import static dev.farkas.formats.Sample.contains;
import static dev.farkas.formats.Sample.read;
import static dev.farkas.formats.Sample.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.farkas.api.Column;
import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Row;
import dev.farkas.api.Sense;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Variable;
import dev.farkas.testkit.Programs;
import dev.farkas.testkit.Reference;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final List<ModelWriter> WRITERS = List.of(ModelWriter.mps(), ModelWriter.lp());

  /** Names that some format gives another meaning. */
  static final List<String> AWKWARD =
      List.of(
          ("a b|a_b|a  b| a|x[1]|x(1)|1|.5|e1|-x|a+b|a:b|a\\b|*|$a|a $b|%a|/|(|end|End|st|free|inf|subject|to"
                  + "|obj|RHS|BND|ENDATA|MARKER|'MARKER'|~constant|c|c~upper|caf\u00e9|\u8868|a\nb|\u001b[2J"
                  + "|\"|<b>&|\ud83d\ude00|\ud83d|\u00a0|"
                  + "n".repeat(300))
              .split("\\|"));

  static LinearProgram named(List<String> names) {
    ProgramBuilder lp = LinearProgram.builder();
    for (String name : names) {
      Variable x = lp.variable(name).between(1, 3);
      lp.constraint(name).plus(x).between(2, 5);
      lp.objective().plus(x);
    }
    return lp.objective().plus(4).build();
  }

  /** Returns the writers that hold a program as it is. In MPS no row's sides can cross. */
  private static List<ModelWriter> writersOf(LinearProgram program) {
    boolean crossed = program.rows().stream().anyMatch(row -> row.sides().isEmpty());
    return WRITERS.subList(crossed ? 1 : 0, 2);
  }

  static void assertSameButForNames(LinearProgram program) throws IOException {
    for (ModelWriter writer : writersOf(program)) {
      String text = write(writer, program);
      assertEquals(numbers(program), numbers(read(text)));
    }
  }

  private static List<Object> numbers(LinearProgram program) {
    return List.of(
        program.sense(),
        program.cost(),
        program.constant(),
        program.hessian(),
        program.columns().stream().map(Column::bounds).toList(),
        program.rows().stream().map(Row::sides).toList(),
        program.rows().stream().map(Row::coefficients).toList());
  }

  @Provide
  Arbitrary<Outcome> programs() {
    Programs programs = Programs.upTo(6, 5);
    return Arbitraries.oneOf(programs.any(), programs.ofForm(Form.QUADRATIC).any());
  }

  @Provide
  Arbitrary<Outcome> tinyPrograms() {
    return Programs.upTo(3, 3).withoutHugeNumbers().any();
  }

  @Property(seed = "1", tries = 300)
  void readingWhatWasWrittenGivesTheSameProgram(@ForAll("programs") Outcome known)
      throws IOException {
    for (ModelWriter writer : writersOf(known.program())) {
      assertEquals(known.program(), read(write(writer, known.program())));
    }
  }

  @Property(seed = "2", tries = 100)
  void aPortableFileHasTheSameAnswer(@ForAll("tinyPrograms") Outcome known) throws IOException {
    for (ModelWriter writer : WRITERS) {
      String text = write(writer.withPortable(true), known.program());
      assertFalse(text.contains("/") || text.contains("OBJSENSE"), text);
      LinearProgram program = read(text);
      Outcome outcome = Reference.solver().solve(program, SolveContext.builder().build());
      assertEquals(known.getClass(), outcome.getClass(), text);
      if (known instanceof Outcome.Optimal optimal) {
        int sign = program.sense().sign() * known.program().sense().sign();
        assertEquals(optimal.objective().multiply(sign), ((Outcome.Optimal) outcome).objective());
      }
    }
  }

  @Test
  void noNameChangesTheProgram() throws IOException {
    assertSameButForNames(named(AWKWARD));
    for (String name : AWKWARD) {
      assertSameButForNames(named(List.of(name)));
      assertSameButForNames(named(List.of("x", name)).toBuilder().name(name).build());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "in.mps, LOAD A",
    "in.mps, x[a-b]:1",
    "in.mps, caf\u00e9",
    "in.mps, end",
    "in.mps, 12",
    "in.lp, _x(a.b)#1",
    "in.lp, e9",
    "in.lp, ending"
  })
  void aNameThatTheFormatHoldsIsKept(String file, String name) throws IOException {
    List<String> warnings = new ArrayList<>();
    ModelWriter writer = ModelWriter.forFile(Path.of(file)).orElseThrow();
    LinearProgram program = named(List.of(name)).toBuilder().minimize().build();
    assertEquals(program, read(write(writer.withWarnings(warnings::add), program)));
    assertEquals(List.of(), warnings);
  }

  @Test
  void aChangedNameIsReportedAndTakesNoOthersPlace() throws IOException {
    List<String> warnings = new ArrayList<>();
    String text =
        write(ModelWriter.lp().withWarnings(warnings::add), named(List.of("x[1]", "x(1)")));
    assertEquals(
        List.of("x(1)_2", "x(1)"), read(text).columns().stream().map(Column::name).toList());
    contains(warnings, "'x[1]' is written as 'x(1)_2'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1e30",
        "-1e30",
        "1e31",
        "1/3",
        "1e-400",
        "-123456789012",
        "0.00000000001",
        "1/1024",
        "1e12"
      })
  void noDigitIsLost(String number) throws IOException {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").atMost(number);
    lp.constraint("c").plus(number, x).atLeast(number);
    lp.constraint("wide").plus(x).between("0", number.replaceFirst("^-", ""));
    LinearProgram program = lp.maximize().plus(number, x).plus(number).build();
    for (ModelWriter writer : WRITERS) {
      assertEquals(program, read(write(writer, program)));
    }
  }

  @Test
  void sidesThatCrossBecomeTwoRowsInMps() throws IOException {
    Sample.reads(
        write(ModelWriter.mps(), read("min x\nst\nc: 3 <= x <= 2\nend")),
        "minimize 1 x",
        "c: 1 x in [3, inf]",
        "c_2: 1 x in [-inf, 2]",
        "x in [0, inf]");
  }

  @Test
  void theObjectiveKeepsItsName() throws IOException {
    Model model = ModelReader.standard().readModel(Sample.stream("max gain: x\nend"), "in");
    for (ModelWriter writer : WRITERS) {
      StringWriter out = new StringWriter();
      writer.write(model, out);
      assertEquals(model, ModelReader.standard().readModel(Sample.stream(out.toString()), "in"));
    }
    assertEquals("gain", model.objectiveName());
    assertEquals(Sense.MAXIMIZE, model.program().sense());
  }

  @ParameterizedTest
  @CsvSource({"a.mps, N", "a.QPS, N", "a.mps.gz, '\u001f'", "a.qps.bz2, B"})
  void theFileNameChoosesFormatAndCompression(String name, char first, @TempDir Path folder)
      throws IOException {
    LinearProgram program = read(Sample.resource("free.qps"));
    Path file = folder.resolve(name);
    ModelWriter.forFile(file).orElseThrow().write(program, file);
    assertEquals(first, (char) Files.readAllBytes(file)[0]);
    assertEquals(program, ModelReader.standard().read(file));
    assertEquals(BigFraction.of(2), program.hessian().get(0).value(0));
  }

  @Test
  void noNameChangesAQuadraticTerm() throws IOException {
    for (String name : AWKWARD) {
      ProgramBuilder lp = named(List.of("x", name)).toBuilder();
      Variable odd = lp.variableNamed(name);
      Variable x = lp.variableNamed("x");
      assertSameButForNames(
          lp.objective().plus(1, x, x).plus(-1, x, odd).plus("1/2", odd, odd).build());
    }
  }
}
