package dev.farkas.solver.slidejump.internal;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Variable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Programs that one pass in doubles gets wrong, each with the optimum it was built around. */
final class HardPrograms {
  record Known(LinearProgram program, BigFraction optimum) {}

  private HardPrograms() {}

  static Known kleeMinty(int size) {
    ProgramBuilder lp = LinearProgram.builder();
    List<Variable> x =
        IntStream.range(0, size).mapToObj(j -> lp.variable("x" + j).atLeast(0)).toList();
    Objective objective = lp.maximize();
    for (int i = 0; i < size; i++) {
      objective.plus(BigFraction.of(2).pow(size - 1 - i), x.get(i));
      Constraint row = lp.constraint("r" + i).plus(x.get(i)).atMost(BigFraction.of(5).pow(i + 1));
      for (int j = 0; j < i; j++) {
        row.plus(BigFraction.of(2).pow(i - j + 1), x.get(j));
      }
    }
    return new Known(lp.build(), BigFraction.of(5).pow(size));
  }

  /** Many long rows through one far point, and as many that miss it by 1. */
  static Known crowdedVertex(int columns, int bits, Random random) {
    return around(columns, bits, j -> signed(bits, random), random);
  }

  /** The same, with rows that differ only after their leading bits. */
  static Known nearlyParallel(int columns, int bits, Random random) {
    return around(
        columns, 8, j -> BigInteger.valueOf(3 + j).shiftLeft(bits).add(signed(8, random)), random);
  }

  private static Known around(
      int columns, int pointBits, IntFunction<BigInteger> entry, Random random) {
    ProgramBuilder lp = LinearProgram.builder();
    List<Variable> x = IntStream.range(0, columns).mapToObj(j -> lp.variable("x" + j)).toList();
    BigInteger[] point = new BigInteger[columns];
    Arrays.setAll(point, j -> signed(pointBits, random));
    Objective objective = lp.minimize();
    BigInteger optimum = BigInteger.ZERO;
    for (int i = 0; i < 8 * columns; i++) {
      BigInteger[] normal = new BigInteger[columns];
      Arrays.setAll(normal, entry);
      // A positive first entry leaves the feasible set an interior.
      normal[0] = normal[0].abs();
      Constraint row = lp.constraint("r" + i);
      BigInteger value = BigInteger.ZERO;
      boolean carriesCost = i % 2 == 0 && i < 2 * columns;
      for (int j = 0; j < columns; j++) {
        row.plus(BigFraction.of(normal[j]), x.get(j));
        objective.plus(BigFraction.of(carriesCost ? normal[j] : BigInteger.ZERO), x.get(j));
        value = value.add(normal[j].multiply(point[j]));
      }
      row.atLeast(BigFraction.of(value).subtract(i % 2));
      optimum = carriesCost ? optimum.add(value) : optimum;
    }
    return new Known(lp.build(), BigFraction.of(optimum));
  }

  private static BigInteger signed(int bits, Random random) {
    return new BigInteger(bits + 1, random).subtract(BigInteger.ONE.shiftLeft(bits));
  }
}
