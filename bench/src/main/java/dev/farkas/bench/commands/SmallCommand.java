package dev.farkas.bench.commands;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Variable;
import dev.farkas.bench.results.ResultTable;
import dev.farkas.engine.Farkas;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "small", description = "Builds and solves many tiny programs, beside ojAlgo.")
public final class SmallCommand implements Callable<Integer> {
  private static final int ROUNDS = 5;

  @Option(
      names = "--programs",
      paramLabel = "N",
      description = "Programs in each round (default: 10000).")
  int count = 10_000;

  @Option(names = "--size", paramLabel = "N", description = "Rows and columns (default: 5).")
  int size = 5;

  @Option(
      names = "--decimals",
      paramLabel = "N",
      description = "Digits after the point in each number (default: 0).")
  int decimals;

  @Mixin CommandOutput output = new CommandOutput();

  @Override
  public Integer call() {
    Random random = new Random(1);
    ResultTable table = new ResultTable("Round", "Farkas, µs", "ojAlgo, µs", "Ratio");
    for (int round = 1; round <= ROUNDS; round++) {
      List<BigDecimal[][]> programs = Stream.generate(() -> packing(random)).limit(count).toList();
      long began = System.nanoTime();
      double exact = programs.stream().mapToDouble(this::byFarkas).sum();
      long between = System.nanoTime();
      double rounded = programs.stream().mapToDouble(this::byOjAlgo).sum();
      double theirs = (System.nanoTime() - between) / 1e3 / count;
      double ours = (between - began) / 1e3 / count;
      if (Math.abs(exact - rounded) > 1e-6 * exact) {
        output.log().println("the optima differ: " + exact + " and " + rounded);
      }
      table.row(
          ResultTable.count(round),
          ResultTable.figure(ours),
          ResultTable.figure(theirs),
          ResultTable.figure(ours / theirs));
    }
    output.print(table);
    return 0;
  }

  /** The last row is the profit, and the last column the capacities. All are from 1 to 100. */
  private BigDecimal[][] packing(Random random) {
    long unit = BigInteger.TEN.pow(decimals).longValueExact();
    BigDecimal[][] numbers = new BigDecimal[size + 1][size + 1];
    for (BigDecimal[] row : numbers) {
      Arrays.setAll(row, j -> BigDecimal.valueOf(random.nextLong(unit, 100 * unit), decimals));
    }
    return numbers;
  }

  private double byFarkas(BigDecimal[][] numbers) {
    ProgramBuilder lp = LinearProgram.builder();
    Objective profit = lp.maximize();
    Variable[] x = new Variable[size];
    for (int j = 0; j < size; j++) {
      x[j] = lp.variable("x" + j).atLeast(0);
      profit.plus(numbers[size][j], x[j]);
    }
    for (int i = 0; i < size; i++) {
      Constraint row = lp.constraint("r" + i).atMost(numbers[i][size]);
      for (int j = 0; j < size; j++) {
        row.plus(numbers[i][j], x[j]);
      }
    }
    return ((Outcome.Optimal) Farkas.solve(lp.build())).objective().doubleValue();
  }

  private double byOjAlgo(BigDecimal[][] numbers) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    for (int j = 0; j < size; j++) {
      model.addVariable("x" + j).lower(0).weight(numbers[size][j]);
    }
    for (int i = 0; i < size; i++) {
      Expression row = model.addExpression("r" + i).upper(numbers[i][size]);
      for (int j = 0; j < size; j++) {
        row.set(j, numbers[i][j]);
      }
    }
    return model.maximise().getValue();
  }
}
