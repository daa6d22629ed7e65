package dev.farkas.formats;

import static dev.farkas.formats.Sample.contains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.farkas.api.Indicator;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProgramBuilder;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Logical constraints through the writers and back. */
class LogicWritingTest {
  /** Names that both formats hold, and that the syntax of sets or indicators also uses. */
  private static final List<String> NAMES =
      List.of("S1", "S2", "IF", "SC", "RHS", "BND", "e1", "x");

  /** Names that a format must change, or that look like a comment, a number or a member. */
  private static final List<String> ODD_NAMES =
      List.of("*", "*a", "$a", "a b", "1", "S1:1", "S1", "SOS", "semi", "a->b");

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private IntegerProgram roundTrip(IntegerProgram program, String format, boolean portable)
      throws IOException {
    Path file = folder.resolve("model." + format);
    ModelWriter writer = ModelWriter.forFile(file).orElseThrow();
    writer.withPortable(portable).withWarnings(warnings::add).write(program, file);
    return Sample.readInteger(Files.readString(file));
  }

  /** Returns all of a program but its names. */
  static List<Object> shape(IntegerProgram program) {
    LinearProgram linear = program.relaxation();
    List<Object> parts = new ArrayList<>(List.of(linear.sense(), linear.cost(), linear.constant()));
    linear.columns().forEach(c -> parts.add(List.of(c.bounds(), program.isInteger(c.index()))));
    linear.rows().forEach(row -> parts.add(List.of(row.coefficients(), row.sides())));
    for (Indicator row : program.indicators()) {
      parts.add(List.of(row.binary(), row.value(), row.coefficients(), row.sides()));
    }
    program.sets().forEach(set -> parts.add(List.of(set.type(), set.columns())));
    parts.add(program.semiContinuous());
    return parts;
  }

  private static IntegerProgram random(Random random, List<String> names) {
    IntegerProgramBuilder ip = IntegerProgram.builder();
    Variable bit = ip.binary(some(names, names.size(), random).get(0));
    List<Variable> all = new ArrayList<>(List.of(bit));
    for (String name : some(names, 5, random)) {
      if (!name.equals(bit.name())) {
        Variable column = random.nextBoolean() ? ip.integer(name) : ip.variable(name);
        all.add(random.nextBoolean() ? ip.allowZero(column) : column);
        column.within(interval(random));
      }
    }
    for (String name : some(names, random.nextInt(4), random)) {
      var row = ip.indicator(name, bit, random.nextBoolean()).within(interval(random));
      some(all, random.nextInt(3), random).forEach(term -> row.plus(number(random), term));
    }
    for (String name : some(names, random.nextInt(4), random)) {
      Variable[] members = some(all, random.nextInt(5), random).toArray(Variable[]::new);
      if (random.nextBoolean()) {
        ip.sos1(name, members);
      } else {
        ip.sos2(name, members);
      }
    }
    return ip.minimize(bit).plus(number(random)).build();
  }

  private static <T> List<T> some(List<T> all, int count, Random random) {
    List<T> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, count);
  }

  private static BigFraction number(Random random) {
    return BigFraction.of(random.nextInt(9) - 4, 1 + random.nextInt(3));
  }

  private static Interval interval(Random random) {
    BigFraction lower = number(random);
    return new Interval(
        Optional.of(lower).filter(end -> random.nextInt(3) > 0),
        Optional.of(lower.add(random.nextInt(3))).filter(end -> random.nextInt(3) > 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mps", "lp"})
  void aWrittenModelReadsAsTheSameProgram(String format) throws IOException {
    assertEquals(LogicReadingTest.sample(), roundTrip(LogicReadingTest.sample(), format, false));
    Random random = new Random(1);
    for (int k = 0; k < 150; k++) {
      IntegerProgram plain = random(random, NAMES);
      assertEquals(plain, roundTrip(plain, format, false));
      IntegerProgram odd = random(random, ODD_NAMES);
      assertEquals(shape(odd), shape(roundTrip(odd, format, false)), odd::toString);
    }
    contains(warnings, "of the set names");
    contains(warnings, "SCIP may misread a semi-continuous column");
  }

  @Test
  void aLongSetIsBrokenIntoLines() throws IOException {
    IntegerProgramBuilder ip = IntegerProgram.builder();
    Variable[] members = new Variable[200];
    for (int j = 0; j < members.length; j++) {
      members[j] = ip.variable("x" + j);
    }
    IntegerProgram program = ip.sos2("long", members).build();
    assertEquals(program, roundTrip(program, "lp", false));
    assertFalse(
        Files.readString(folder.resolve("model.lp")).lines().anyMatch(line -> line.length() > 100));
  }

  @Test
  void inMpsAnIndicatorWhoseSidesCrossBecomesTwo() throws IOException {
    IntegerProgramBuilder ip = IntegerProgram.builder();
    ip.indicator("never", ip.binary("b"), true).plus(ip.variable("x")).between(2, 1);
    IntegerProgram read = roundTrip(ip.build(), "mps", false);
    assertEquals(List.of(), read.relaxation().rows());
    assertEquals(
        "[[2, inf], [-inf, 1]]",
        read.indicators().stream().map(Indicator::sides).toList().toString());
    assertEquals(ip.build(), roundTrip(ip.build(), "lp", false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mps", "lp"})
  void functionsAreWrittenAsTheReformulation(String format) throws IOException {
    IntegerProgramBuilder ip = IntegerProgram.builder();
    IntegerProgram program = ip.minimize(ip.abs("size", ip.variable("x"))).build();
    assertEquals(program.reformulation().program(), roundTrip(program, format, false));
    contains(warnings, "as rows over extra columns, but for 2 indicators with no big M");
  }

  @Test
  void aPortableFileKeepsOnlyTheIndicatorsWithNoBigM() throws IOException {
    IntegerProgramBuilder ip = IntegerProgram.builder();
    Variable x = ip.semiContinuous("x").between("1/3", "2");
    assertFalse(roundTrip(ip.build(), "mps", true).hasLogic());
    Variable bit = ip.integer("b").between("0", "1/3");
    ip.indicator("open", bit, false).plus("1/3", ip.variable("y")).plus(x).atMost(1);
    IntegerProgram read = roundTrip(ip.build(), "lp", true);
    contains(Files.readString(folder.resolve("model.lp")), "open: b = 0 -> 3 x + y <= 3");
    assertEquals(1, read.indicators().size());
  }

  @Test
  void lazyRowsAreNotLostInSilence() throws IOException {
    IntegerProgramBuilder ip = IntegerProgram.builder();
    ip.binary("b");
    roundTrip(ip.lazyRows(candidate -> {}).build(), "lp", false);
    contains(warnings, "lacks the lazy rows");
  }
}
