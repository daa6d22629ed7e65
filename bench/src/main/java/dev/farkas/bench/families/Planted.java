package dev.farkas.bench.families;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A program over free columns whose optimum is chosen first. Some rows pass through that point and
 * others beside it, and the cost is a positive sum of rows that pass through it.
 */
final class Planted {
  private static final int MOST_WEIGHT = 100;
  private static final int MOST_SLACK = 100;

  private final Random random;
  private final RationalVector optimum;
  private final SparseVector.Builder cost = SparseVector.builder();
  private final List<Halfspace> rows = new ArrayList<>();

  private record Halfspace(SparseVector terms, BigInteger side) {}

  /** Takes an optimum of integers. */
  Planted(BigInteger[] optimum, Random random) {
    this.optimum = RationalVector.of(optimum, BigInteger.ONE);
    this.random = random;
  }

  /** Adds a row of integers through the optimum, on which the cost leans. */
  private void binding(SparseVector terms) {
    tight(terms);
    BigInteger weight = BigInteger.valueOf(1L + random.nextInt(MOST_WEIGHT));
    for (int k = 0; k < terms.nonzeros(); k++) {
      cost.add(terms.index(k), terms.numerator(k).multiply(weight), BigInteger.ONE);
    }
  }

  /** Adds a row through the optimum that binds only while there are fewer rows than columns. */
  void through(SparseVector terms) {
    if (rows.size() < optimum.size()) {
      binding(terms);
    } else {
      tight(terms);
    }
  }

  private void tight(SparseVector terms) {
    rows.add(new Halfspace(terms, terms.dotNumerator(optimum)));
  }

  void beside(SparseVector terms) {
    BigInteger slack = BigInteger.valueOf(1L + random.nextInt(MOST_SLACK));
    rows.add(new Halfspace(terms, terms.dotNumerator(optimum).subtract(slack)));
  }

  Instance build() {
    ProgramBuilder builder = LinearProgram.builder();
    for (int j = 0; j < optimum.size(); j++) {
      builder.variable("x" + j);
    }
    Collections.shuffle(rows, random);
    for (int i = 0; i < rows.size(); i++) {
      builder.constraint("r" + i).plus(rows.get(i).terms).atLeast(BigFraction.of(rows.get(i).side));
    }
    LinearProgram program = builder.minimize().plus(cost.build()).build();
    return new Instance(program, Optional.of(program.cost().dotNumerator(optimum)));
  }
}
