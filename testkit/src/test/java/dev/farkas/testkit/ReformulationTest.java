package dev.farkas.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.Indicator;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Reformulation;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.testkit.Enumeration.Condition;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import net.jqwik.api.Example;
import org.apache.commons.numbers.fraction.BigFraction;

/** A program and its reformulation have the same points. It is here for the generator. */
class ReformulationTest {
  private final Random random = new Random(Long.getLong("farkas.seed", 1));

  /** Takes what checks some point of a program, and returns it if it has found one. */
  private void forAll(BiFunction<LogicalProgram, Reformulation, Optional<RationalVector>> check) {
    Set<LogicalProgram.Kind> checked = EnumSet.noneOf(LogicalProgram.Kind.class);
    for (int k = Math.max(200, Integer.getInteger("farkas.tries", 0)); k > 0; k--) {
      LogicalProgram drawn = LogicalPrograms.draw(random.nextLong(), false, any -> true);
      try {
        for (int attempt = 0; attempt < 8; attempt++) {
          if (check.apply(drawn, drawn.program().reformulation()).isPresent()) {
            checked.addAll(drawn.kinds());
          }
        }
      } catch (IllegalArgumentException rejection) {
        throw new AssertionError(drawn.toString(), rejection);
      }
    }
    assertEquals(EnumSet.allOf(LogicalProgram.Kind.class), checked);
  }

  @Example
  void everyFeasiblePointExtendsToAFeasibleOne() {
    forAll(
        (drawn, reformulation) -> {
          ProgramBuilder piece = drawn.plain().relaxation().toBuilder();
          for (Enumeration.Disjunction each : drawn.disjunctions()) {
            List<Condition> way = each.ways().get(random.nextInt(each.ways().size()));
            way.forEach(condition -> add(piece, condition.terms(), condition.sides()));
          }
          Optional<RationalVector> point = somePoint(piece, drawn.program());
          point
              .map(reformulation::extend)
              .ifPresent(new IntegerProof(reformulation.program())::solution);
          return point;
        });
  }

  @Example
  void everyFeasiblePointOfTheReformulationProjectsToAFeasibleOne() {
    forAll(
        (drawn, reformulation) -> {
          IntegerProgram given = reformulation.program();
          ProgramBuilder piece = given.relaxation().toBuilder();
          boolean[] values = new boolean[given.relaxation().columns().size()];
          for (int j = 0; j < values.length; j++) {
            values[j] = random.nextBoolean();
            if (given.isInteger(j) && isUnit(given.relaxation().columns().get(j).bounds())) {
              SparseVector unit = SparseVector.builder().add(j, BigFraction.ONE).build();
              add(piece, unit, Interval.exactly(BigFraction.of(values[j] ? 1 : 0)));
            }
          }
          for (Indicator row : given.indicators()) {
            SparseVector unit = SparseVector.builder().add(row.binary(), BigFraction.ONE).build();
            add(piece, unit, Interval.exactly(BigFraction.of(values[row.binary()] ? 1 : 0)));
            if (values[row.binary()] == row.value()) {
              add(piece, row.coefficients(), row.sides());
            }
          }
          int size = drawn.program().relaxation().columns().size();
          Optional<RationalVector> point = somePoint(piece, given);
          point
              .map(
                  all ->
                      RationalVector.of(Arrays.copyOf(all.numerators(), size), all.denominator()))
              .ifPresent(new IntegerProof(drawn.program())::solution);
          return point;
        });
  }

  private static boolean isUnit(Interval bounds) {
    return bounds.equals(Interval.between(BigFraction.ZERO, BigFraction.ONE));
  }

  private static void add(ProgramBuilder piece, SparseVector terms, Interval sides) {
    piece.constraint("added " + piece.build().rows().size()).plus(terms).within(sides);
  }

  /** Returns the furthest point of a convex piece in some direction, if it is whole enough. */
  private Optional<RationalVector> somePoint(ProgramBuilder piece, IntegerProgram program) {
    int size = program.relaxation().columns().size();
    SparseVector.Builder cost = SparseVector.builder();
    for (int j = 0; j < size; j++) {
      cost.add(j, BigFraction.of(random.nextInt(7) - 3));
    }
    LinearProgram convex = piece.minimize().plus(cost.build()).build();
    List<Integer> integers =
        program.integerNames().stream().map(name -> piece.variableNamed(name).index()).toList();
    return Reference.solver()
        .solve(convex, SolveContext.builder().build())
        .feasiblePoint()
        .filter(
            point ->
                integers.stream()
                    .allMatch(j -> point.numerator(j).mod(point.denominator()).signum() == 0));
  }
}
