package dev.farkas.interior.internal;

import dev.farkas.api.Bounded;
import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Sense;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Variable;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.basis.internal.refine.ScaledProgram;
import java.util.Random;

/**
 * A program that is built around its only optimum. It has free, fixed and boxed columns and ones
 * with either bound, and rows of all those kinds. As many rows are active as columns are not.
 */
public final class PlantedProgram {
  private static final int COLUMNS = 12;
  private static final int ROWS = 6;

  public final LinearProgram program;
  public final double[] point = new double[COLUMNS];
  public final double[] duals = new double[ROWS];

  public PlantedProgram(long seed, boolean quadratic, Sense sense) {
    Random random = new Random(seed);
    ProgramBuilder lp = LinearProgram.builder();
    int[] x = random.ints(COLUMNS, -9, 10).toArray();
    Variable[] columns = new Variable[COLUMNS];
    long[] gradient = new long[COLUMNS];
    for (int j = 0; j < COLUMNS; j++) {
      point[j] = x[j];
      columns[j] = bound(lp.variable("x" + j), j, x[j]);
      gradient[j] = multiplier(j, random);
    }
    for (int i = 0; i < ROWS; i++) {
      Constraint row = lp.constraint("r" + i);
      long dual = multiplier(i, random);
      long activity = 0;
      for (int j = 0; j < COLUMNS; j++) {
        long entry = random.nextInt(1, 50) * (random.nextBoolean() ? 1L : -1L);
        row.plus(entry, columns[j]);
        activity += entry * x[j];
        gradient[j] += entry * dual;
      }
      bound(row, i, activity);
      duals[i] = (double) (sense.sign() * dual);
    }
    Objective objective = lp.optimize(sense);
    for (int j = 0; j < COLUMNS; j++) {
      int next = (j + 1) % COLUMNS;
      if (quadratic) {
        objective.plus(2L * sense.sign(), columns[j], columns[j]);
        objective.plus(sense.sign(), columns[j], columns[next]);
        gradient[j] -= 4L * x[j] + x[next] + x[(j + COLUMNS - 1) % COLUMNS];
      }
      objective.plus(sense.sign() * gradient[j], columns[j]);
    }
    program = lp.build();
  }

  /** The kinds, in turn: free, on a lower bound, on an upper, within a box, on a box, fixed. */
  private static <T extends Bounded<T>> T bound(T line, int index, long value) {
    return switch (index % 6) {
      case 0 -> line;
      case 1 -> line.atLeast(value);
      case 2 -> line.atMost(value);
      case 3 -> line.atLeast(value - 2).atMost(value + 5);
      case 4 -> line.atLeast(value).atMost(value + 3);
      default -> line.equalTo(value);
    };
  }

  private static long multiplier(int index, Random random) {
    long size = random.nextInt(1, 10);
    return switch (index % 6) {
      case 0, 3 -> 0;
      case 1, 4 -> size;
      default -> -size;
    };
  }

  /** Returns any program as the barrier takes it. */
  public static ScaledProgram scaled(LinearProgram program) {
    return new ScaledProgram(new ExactForm(program), 0, SolveContext.builder().build());
  }

  static RoundedProgram rounded(long seed, boolean quadratic) {
    return new RoundedProgram(scaled(new PlantedProgram(seed, quadratic, Sense.MINIMIZE).program));
  }
}
