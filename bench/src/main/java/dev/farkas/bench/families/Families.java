package dev.farkas.bench.families;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Makes a program from a name such as {@code degenerate_15_30_7_1}: a family and its numbers. */
public final class Families {
  /** The families, and what their numbers mean. */
  public static final String NAMES =
      "klee-minty_COLUMNS, degenerate_COLUMNS_ROWS_BITS_SEED, few-vertices_COLUMNS_ROWS_BITS_SEED,"
          + " near-parallel_COLUMNS_ROWS_BITS_SEED, hidden-block_COLUMNS_BITS_SEED,"
          + " transport_COLUMNS_DIGITS_SEED or portfolio_ASSETS_PERIODS_SEED";

  private static final int SHORT_BITS = 7;
  private static final int BLOCK = 6;
  private static final int REACH = 20;

  private final int columns;
  private final Random random;

  private Families(int columns, long seed) {
    this.columns = columns;
    random = new Random(seed);
  }

  /** Returns the program of a name, or nothing if it names none. */
  public static Optional<Instance> named(String name) {
    if (!name.matches("[a-z-]+_[1-9]\\d{0,7}(_\\d{1,8})*")) {
      return Optional.empty();
    }
    String[] parts = name.split("_", -1);
    int[] n = Arrays.stream(parts).skip(1).mapToInt(Integer::parseInt).toArray();
    int seed = n[n.length - 1];
    Families maker = new Families(n[0], seed);
    return Optional.ofNullable(
        switch (parts[0] + "/" + n.length) {
          case "klee-minty/1" -> maker.kleeMinty();
          case "degenerate/4" -> maker.degenerate(n[1], n[2]);
          case "few-vertices/4" -> maker.fewVertices(n[1], n[2]);
          case "near-parallel/4" -> maker.nearParallel(n[1], n[2]);
          case "hidden-block/3" -> n[0] > BLOCK ? maker.hiddenBlock(n[1]) : null;
          case "transport/3" ->
              new Instance(Transport.withBlock(n[0], n[1], seed), Optional.empty());
          case "portfolio/3" ->
              n[1] > 0 ? new Instance(MeanVariance.of(n[0], n[1], seed), Optional.empty()) : null;
          default -> null;
        });
  }

  /** The cube of Klee and Minty (1972), on which Dantzig's rule visits every vertex. */
  private Instance kleeMinty() {
    ProgramBuilder builder = LinearProgram.builder();
    Objective cost = builder.minimize();
    List<Variable> earlier = new ArrayList<>();
    for (int i = 0; i < columns; i++) {
      Variable x = builder.variable("x" + i).atLeast(0);
      cost.plus(BigFraction.of(BigInteger.ONE.shiftLeft(columns - 1 - i).negate()), x);
      Constraint row = builder.constraint("r" + i).plus(x).atMost(BigFraction.of(5).pow(i + 1));
      for (Variable other : earlier) {
        row.plus(BigFraction.of(BigInteger.TWO.shiftLeft(i - other.index())), other);
      }
      earlier.add(x);
    }
    return new Instance(builder.build(), Optional.of(BigInteger.valueOf(5).pow(columns).negate()));
  }

  /** All rows face one direction, so that the feasible set has an interior. */
  private Instance degenerate(int rows, int bits) {
    RationalVector inward = RationalVector.of(signed(SHORT_BITS), BigInteger.ONE);
    return halfThrough(
        signed(bits),
        rows,
        () -> {
          BigInteger[] entries = signed(bits);
          boolean faces = row(j -> entries[j]).dotNumerator(inward).signum() > 0;
          return row(j -> faces ? entries[j] : entries[j].negate());
        });
  }

  private Instance nearParallel(int rows, int bits) {
    BigInteger[] shared = positive(SHORT_BITS);
    return halfThrough(
        signed(SHORT_BITS),
        rows,
        () -> row(j -> shared[j].shiftLeft(bits).add(signedNumber(SHORT_BITS))));
  }

  private Instance halfThrough(BigInteger[] optimum, int rows, Supplier<SparseVector> draw) {
    Planted planted = new Planted(optimum, random);
    for (int i = 0; i < rows; i++) {
      planted.through(draw.get());
    }
    for (int i = 0; i < rows; i++) {
      planted.beside(draw.get());
    }
    return planted.build();
  }

  /** An orthant, cut by rows that are all mixtures of the same two. */
  private Instance fewVertices(int rows, int bits) {
    BigInteger[] first = positive(bits);
    BigInteger[] second = positive(bits);
    Planted planted = new Planted(signed(bits), random);
    for (int j = 2; j < columns; j++) {
      planted.through(SparseVector.builder().add(j, BigFraction.ONE).build());
    }
    for (int i = 0; i < rows; i++) {
      BigInteger p = new BigInteger(REACH, random).add(BigInteger.ONE);
      BigInteger q = new BigInteger(REACH, random).add(BigInteger.ONE);
      SparseVector mixture = row(j -> first[j].multiply(p).add(second[j].multiply(q)));
      if (i < rows / 2) {
        planted.through(mixture);
      } else {
        planted.beside(mixture);
      }
    }
    for (int j = 0; j < Math.min(2, columns); j++) {
      planted.beside(SparseVector.builder().add(j, BigFraction.ONE).build());
    }
    return planted.build();
  }

  /** A sparse triangle, tied to a few rows in the last columns that agree in their leading bits. */
  private Instance hiddenBlock(int bits) {
    int easy = columns - BLOCK;
    Planted planted = new Planted(positive(3), random);
    BigInteger[] shared = positive(SHORT_BITS);
    for (int i = 0; i < columns; i++) {
      SparseVector.Builder terms = SparseVector.builder();
      if (i < easy) {
        terms.add(i, BigFraction.of(2 + random.nextInt(8)));
        terms.add(Math.max(0, i - 1 - random.nextInt(REACH)), BigFraction.of(-1));
      } else {
        terms.add(random.nextInt(easy), BigFraction.ONE);
        for (int j = easy; j < columns; j++) {
          terms.add(j, shared[j].shiftLeft(bits).add(signedNumber(SHORT_BITS)), BigInteger.ONE);
        }
      }
      planted.through(terms.build());
    }
    for (int j = 0; j < columns; j++) {
      planted.beside(SparseVector.builder().add(j, BigFraction.ONE).build());
    }
    for (int i = 0; i < columns / 2; i++) {
      SparseVector.Builder terms = SparseVector.builder();
      random.ints(3, 0, columns).forEach(j -> terms.add(j, signedNumber(3), BigInteger.ONE));
      planted.beside(terms.build());
    }
    return planted.build();
  }

  private SparseVector row(IntFunction<BigInteger> entry) {
    SparseVector.Builder terms = SparseVector.builder();
    for (int j = 0; j < columns; j++) {
      terms.add(j, entry.apply(j), BigInteger.ONE);
    }
    return terms.build();
  }

  private BigInteger[] signed(int bits) {
    return Stream.generate(() -> signedNumber(bits)).limit(columns).toArray(BigInteger[]::new);
  }

  private BigInteger[] positive(int bits) {
    return Arrays.stream(signed(bits))
        .map(x -> x.abs().add(BigInteger.ONE))
        .toArray(BigInteger[]::new);
  }

  private BigInteger signedNumber(int bits) {
    return new BigInteger(bits + 1, random).subtract(BigInteger.ONE.shiftLeft(bits));
  }
}
