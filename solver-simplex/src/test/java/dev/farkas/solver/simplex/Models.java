package dev.farkas.solver.simplex;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Sense;
import dev.farkas.api.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Programs large or hard enough to need factor updates, scaling and refinement. */
public final class Models {
  private Models() {}

  static BigFraction powerOfTen(int exponent) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(exponent));
    return exponent < 0 ? BigFraction.of(BigInteger.ONE, power) : BigFraction.of(power);
  }

  /** A feasible, bounded, degenerate program, in units of up to ten to the power {@code spread}. */
  public static LinearProgram sparse(int rows, int columns, int spread, long seed) {
    Random random = new Random(seed);
    Random units = new Random(seed + 1);
    ProgramBuilder builder = LinearProgram.builder();
    List<Constraint> constraints = new ArrayList<>();
    List<BigFraction> rowUnits = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      constraints.add(builder.constraint("r" + i));
      rowUnits.add(powerOfTen(units.nextInt(2 * spread + 1) - spread));
    }
    int[] duals = random.ints(rows, 0, 4).toArray();
    long[] activity = new long[rows];
    for (int j = 0; j < columns; j++) {
      BigFraction unit = powerOfTen(units.nextInt(2 * spread + 1) - spread);
      Variable variable = builder.variable("x" + j).atLeast(0);
      if (j % 4 == 0) {
        variable.atMost(BigFraction.of(5).divide(unit));
      }
      int value = Math.max(0, random.nextInt(9) - 4);
      int cost = random.nextInt(6);
      for (int k = 0; k < 4; k++) {
        int i = random.nextInt(rows);
        int entry = random.nextInt(19) - 9;
        constraints.get(i).plus(unit.multiply(rowUnits.get(i)).multiply(entry), variable);
        activity[i] += (long) entry * value;
        cost += entry * duals[i];
      }
      builder.objective().plus(unit.multiply(cost), variable);
    }
    for (int i = 0; i < rows; i++) {
      BigFraction side = rowUnits.get(i).multiply(activity[i]);
      constraints.get(i).atLeast(side);
      if (i % 2 == 0) {
        constraints.get(i).atMost(side);
      }
    }
    return builder.build();
  }

  /** Pairs i with j at the cost i·j, so that the best pairing reverses the order. */
  static LinearProgram assignment(int size) {
    ProgramBuilder builder = LinearProgram.builder();
    for (int i = 0; i < size; i++) {
      builder.constraint("from" + i).equalTo(1);
      builder.constraint("to" + i).equalTo(1);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        Variable pair = builder.variable(i + "_" + j).atLeast(0);
        builder.constraintNamed("from" + i).plus(pair);
        builder.constraintNamed("to" + j).plus(pair);
        builder.objective().plus((long) i * j, pair);
      }
    }
    return builder.build();
  }

  /** The Klee-Minty cube, whose greatest value is 5 to the power of its size. */
  static LinearProgram cube(int size) {
    ProgramBuilder builder = LinearProgram.builder();
    Objective objective = builder.optimize(Sense.MAXIMIZE);
    List<Variable> variables = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      variables.add(builder.variable("x" + i).atLeast(0));
      objective.plus(BigFraction.of(2).pow(size - 1 - i), variables.get(i));
      Constraint row = builder.constraint("r" + i).atMost(BigFraction.of(5).pow(i + 1));
      for (int j = 0; j <= i; j++) {
        row.plus(BigFraction.of(2).pow(j == i ? 0 : i - j + 1), variables.get(j));
      }
    }
    return builder.build();
  }

  /** Many full rows that agree in their leading bits, through one point or just past it. */
  static LinearProgram nearlyParallel(int rows, int columns) {
    Random random = new Random(1);
    ProgramBuilder builder = LinearProgram.builder();
    List<Variable> x =
        IntStream.range(0, columns).mapToObj(j -> builder.variable("x" + j)).toList();
    for (int i = 0; i < rows; i++) {
      Constraint row = builder.constraint("r" + i);
      BigFraction side = BigFraction.of(-(i % 2));
      for (int j = 0; j < columns; j++) {
        BigFraction entry = powerOfTen(30).multiply(3 + j).add(random.nextInt(199) - 99);
        row.plus(entry, x.get(j));
        builder.objective().plus(i % 2 == 0 ? entry : BigFraction.ZERO, x.get(j));
        side = side.add(entry.multiply(j - 3));
      }
      row.atLeast(side);
    }
    return builder.build();
  }

  /** Free variables held to all ones by Hilbert's matrix, which doubles take for singular. */
  public static LinearProgram hilbert(int size) {
    ProgramBuilder builder = LinearProgram.builder();
    for (int j = 0; j < size; j++) {
      builder.objective().plus(builder.variable("x" + j));
    }
    for (int i = 0; i < size; i++) {
      Constraint row = builder.constraint("r" + i);
      BigFraction sum = BigFraction.ZERO;
      for (int j = 0; j < size; j++) {
        row.plus(BigFraction.of(1, i + j + 1), builder.variableNamed("x" + j));
        sum = sum.add(BigFraction.of(1, i + j + 1));
      }
      row.equalTo(sum);
    }
    return builder.build();
  }
}
