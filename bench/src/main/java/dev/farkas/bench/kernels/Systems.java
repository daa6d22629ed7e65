package dev.farkas.bench.kernels;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.exact.ExactSystem;
import dev.farkas.linalg.internal.exact.IntegerRow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Factoring and solving a random sparse system: five entries of 20 bits in each row. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 2, time = 1)
public class Systems {
  private static final int ENTRIES = 5;
  private static final int BITS = 20;

  @Param({"200", "2000"})
  public int rows;

  @Param("Farkas")
  public String library = "";

  private final List<IntegerRow> matrix = new ArrayList<>();
  private BigInteger[] side = {};

  @Setup
  public void draw() {
    Random random = new Random(rows);
    for (int i = 0; i < rows; i++) {
      TreeSet<Integer> columns = new TreeSet<>(List.of(i));
      while (columns.size() < ENTRIES) {
        columns.add(random.nextInt(rows));
      }
      int[] indices = columns.stream().mapToInt(Integer::intValue).toArray();
      matrix.add(new IntegerRow(indices, numbers(ENTRIES, random)));
    }
    side = numbers(rows, random);
  }

  private static BigInteger[] numbers(int count, Random random) {
    return random
        .longs(count, 1, 1 << BITS)
        .mapToObj(BigInteger::valueOf)
        .toArray(BigInteger[]::new);
  }

  @Benchmark
  public RationalVector solve() {
    return ExactSystem.factor(matrix, rows, () -> {}).solve(side);
  }
}
