package dev.farkas.bench.kernels;

import dev.farkas.linalg.internal.number.BigFloat;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.apfloat.Apfloat;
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

/** The inner step of elimination, x - a·b, in floating point of many bits, a thousand times. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 2, time = 1)
public class WideNumbers {
  private static final int STEPS = 1000;
  private static final String FARKAS = "Farkas";
  private static final String JDK = "JDK";

  @Param({"300", "2000"})
  public int bits;

  @Param({FARKAS, JDK, "Apfloat"})
  public String library = FARKAS;

  private final BigFloat[] own = new BigFloat[STEPS + 2];
  private final BigDecimal[] decimals = new BigDecimal[STEPS + 2];
  private final Apfloat[] apfloats = new Apfloat[STEPS + 2];
  private MathContext digits = MathContext.UNLIMITED;

  @Setup
  public void draw() {
    Random random = new Random(bits);
    digits = new MathContext((int) (bits * Math.log10(2)));
    for (int k = 0; k < own.length; k++) {
      BigInteger top = new BigInteger(bits, random);
      BigInteger bottom = new BigInteger(bits, random);
      own[k] = BigFloat.of(top, bottom, bits);
      decimals[k] = new BigDecimal(top).divide(new BigDecimal(bottom), digits);
      apfloats[k] = new Apfloat(decimals[k], digits.getPrecision());
    }
  }

  @Benchmark
  public int floats() {
    int signs = 0;
    for (int k = 0; k < STEPS; k++) {
      signs +=
          switch (library) {
            case FARKAS -> own[k].minus(own[k + 1].times(own[k + 2])).signum();
            case JDK ->
                decimals[k]
                    .subtract(decimals[k + 1].multiply(decimals[k + 2], digits), digits)
                    .signum();
            default -> apfloats[k].subtract(apfloats[k + 1].multiply(apfloats[k + 2])).signum();
          };
    }
    return signs;
  }
}
