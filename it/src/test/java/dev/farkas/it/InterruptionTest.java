package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Constraint;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Plugin;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import dev.farkas.api.Variable;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Plugins;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The solving thread is interrupted in mid-work, at a chosen checkpoint, so no clock is involved.
 * The plug-in must stop without taking up other work, and leave the flag set.
 */
class InterruptionTest {
  private static final int ROWS = 40;
  private static final int COLUMNS = 20;
  private static final int BITS = 300;

  private final Thread solving = Thread.currentThread();
  private final AtomicInteger checkpoints = new AtomicInteger();
  private final Random random = new Random(1);

  static Stream<Arguments> solvers() {
    return Plugins.installed().solvers().stream()
        .map(Plugin::id)
        .flatMap(
            id ->
                Stream.of(
                    Arguments.of(id, true, 3),
                    Arguments.of(id, true, 60),
                    Arguments.of(id, false, 60)));
  }

  static Stream<Named<FeasibilityOracle>> oracles() {
    return Plugins.installed().oracles().stream().map(oracle -> Named.of(oracle.id(), oracle));
  }

  @AfterEach
  void theFlagStaysSet() {
    assertTrue(Thread.interrupted());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void stopsEverySolver(String id, boolean steering, int checkpoint) {
    Outcome outcome =
        Pipeline.builder()
            .solver(id)
            .preprocessors()
            .steering(steering)
            .cancelWhen(interruptAt(checkpoint))
            .build()
            .solve(program())
            .outcome();
    assertEquals(StopReason.CANCELLED, assertInstanceOf(Outcome.Stopped.class, outcome).reason());
  }

  @ParameterizedTest
  @MethodSource("oracles")
  void stopsEveryOracle(FeasibilityOracle oracle) {
    BigInteger[][] rows = new BigInteger[ROWS][COLUMNS];
    for (BigInteger[] row : rows) {
      Arrays.setAll(row, j -> number());
    }
    SolveContext context = SolveContext.builder().cancelWhen(interruptAt(10)).build();
    StoppedException stop =
        assertThrows(
            StoppedException.class, () -> oracle.decide(IntegerMatrix.of(COLUMNS, rows), context));
    assertEquals(StopReason.CANCELLED, stop.reason());
  }

  /** Never cancels by itself: only the interrupt can stop the solve. */
  private BooleanSupplier interruptAt(int checkpoint) {
    return () -> {
      if (checkpoints.incrementAndGet() == checkpoint) {
        solving.interrupt();
      }
      return false;
    };
  }

  private LinearProgram program() {
    ProgramBuilder lp = LinearProgram.builder();
    List<Variable> variables = new ArrayList<>();
    for (int j = 0; j < COLUMNS; j++) {
      variables.add(lp.variable("x" + j));
      lp.objective().plus(BigFraction.of(number()), variables.get(j));
    }
    for (int i = 0; i < ROWS; i++) {
      Constraint row = lp.constraint("r" + i).atLeast(-1).atMost(2);
      variables.forEach(variable -> row.plus(BigFraction.of(number()), variable));
    }
    return lp.build();
  }

  private BigInteger number() {
    return new BigInteger(BITS, random).subtract(BigInteger.ONE.shiftLeft(BITS - 1));
  }
}
