package dev.farkas.bench.families;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Variable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Long-only portfolios of least risk, with a floor on the return. */
final class MeanVariance {
  private static final int FACTORS = 3;

  private MeanVariance() {}

  /**
   * The risk is the second moment of returns that are three random factors plus noise. With more
   * periods than assets it is computed in doubles; with fewer it is singular, and so in integers.
   */
  static LinearProgram of(int assets, int periods, long seed) {
    Random random = new Random(seed);
    double[][] factors = new double[FACTORS][];
    Arrays.setAll(factors, k -> gaussians(periods, random));
    double[][] returns = new double[assets][];
    ProgramBuilder builder = LinearProgram.builder();
    Constraint budget = builder.constraint("budget").equalTo(1);
    Constraint floor = builder.constraint("return").atLeast(60);
    List<Variable> shares = new ArrayList<>();
    for (int j = 0; j < assets; j++) {
      double[] own = gaussians(periods, random);
      for (double[] factor : factors) {
        double loading = random.nextDouble();
        Arrays.setAll(own, t -> own[t] + loading * factor[t]);
      }
      Arrays.setAll(own, t -> periods > assets ? own[t] / periods : Math.rint(20 * own[t]));
      returns[j] = own;
      Variable share = builder.variable("x" + j).atLeast(0);
      shares.add(share);
      budget.plus(share);
      floor.plus(j == 0 ? 100 : random.nextInt(100), share);
      for (int k = 0; k <= j; k++) {
        double moment = 0;
        for (int t = 0; t < periods; t++) {
          moment += own[t] * returns[k][t];
        }
        builder.objective().plus(exactly(k == j ? moment : 2 * moment), share, shares.get(k));
      }
    }
    return builder.build();
  }

  private static BigFraction exactly(double value) {
    BigDecimal printed = BigDecimal.valueOf(value);
    return BigFraction.of(printed.unscaledValue())
        .multiply(BigFraction.of(10).pow(-printed.scale()));
  }

  private static double[] gaussians(int count, Random random) {
    return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
  }
}
