package dev.farkas.bench.kernels;

import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Gcd;
import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.apfloat.Apint;
import org.apfloat.ApintMath;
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

/** Products, quotients and gcds of long integers. Apfloat is not charged for conversions. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 2, time = 1)
public class Arithmetic {
  private static final String FARKAS = "Farkas";
  private static final String JDK = "JDK";

  @Param({"10000", "100000", "1000000"})
  public int bits;

  @Param({FARKAS, JDK, "Apfloat"})
  public String library = FARKAS;

  private BigInteger left = BigInteger.ONE;
  private BigInteger right = BigInteger.ONE;
  private BigInteger wide = BigInteger.ONE;
  private Apint leftApint = Apint.ONE;
  private Apint rightApint = Apint.ONE;
  private Apint wideApint = Apint.ONE;

  @Setup
  public void draw() {
    Random random = new Random(bits);
    left = new BigInteger(bits, random);
    right = new BigInteger(bits, random);
    wide = new BigInteger(2 * bits, random);
    leftApint = new Apint(left);
    rightApint = new Apint(right);
    wideApint = new Apint(wide);
  }

  @Benchmark
  public Object product() {
    return switch (library) {
      case FARKAS -> BigMath.multiply(left, right);
      case JDK -> left.multiply(right);
      default -> leftApint.multiply(rightApint);
    };
  }

  @Benchmark
  public Object quotient() {
    return switch (library) {
      case FARKAS -> BigMath.divideAndRemainder(wide, right);
      case JDK -> wide.divideAndRemainder(right);
      default -> ApintMath.div(wideApint, rightApint);
    };
  }

  @Benchmark
  public Object gcd() {
    return switch (library) {
      case FARKAS -> Gcd.of(left, right);
      case JDK -> left.gcd(right);
      default -> ApintMath.gcd(leftApint, rightApint);
    };
  }
}
