package dev.farkas.testkit;

import dev.farkas.api.Constraint;
import dev.farkas.api.IntegerObjective;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProgramBuilder;
import dev.farkas.api.PluginException;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.RandomGenerator;

/** One solve in a {@link SearchContract}, whose proof backs its outcome. */
record SearchTrial(IntegerOutcome outcome, SolveContext context) {
  /** Returns settings with no plug-in separators or heuristics. */
  static SolveContext.Builder settings(SearchContract contract) {
    return SolveContext.builder()
        .oracles(List.of(Reference.oracle()))
        .finisher(Reference.solver())
        .separators(List.of())
        .heuristics(List.of())
        .timeLimit(contract.timeLimit())
        .seed(contract.seed());
  }

  static SearchTrial of(
      SearchContract contract, IntegerProgram given, SolveContext.Builder settings) {
    IntegerProgram program = given.reformulation().program();
    SolveContext context = settings.build();
    try {
      return new SearchTrial(Checks.verified(contract.host(), program, context), context);
    } catch (PluginException fault) {
      throw new AssertionError(fault.getMessage(), fault);
    }
  }

  /** Tells whether something is so after the solve of any of a contract's own programs. */
  static boolean everShows(
      SearchContract contract,
      UnaryOperator<SolveContext.Builder> install,
      Predicate<SearchTrial> test) {
    Random random = new Random(contract.seed());
    RandomGenerator<IntegerProgram> programs = contract.ownProgram().generator(contract.tries());
    return IntStream.range(0, contract.tries())
        .mapToObj(
            k -> of(contract, programs.next(random).value(), install.apply(settings(contract))))
        .anyMatch(test);
  }

  /** Returns a few knapsack rows on the same items, whose relaxation is seldom whole. */
  static IntegerProgram knapsacks(long seed) {
    Random random = new Random(seed);
    IntegerProgramBuilder builder = IntegerProgram.builder();
    IntegerObjective profit = builder.maximize();
    List<Variable> items = new ArrayList<>();
    for (int j = 0, size = 10 + random.nextInt(12); j < size; j++) {
      Variable item = random.nextInt(8) == 0 ? builder.variable("x" + j) : builder.integer("x" + j);
      items.add(item.between(0, random.nextInt(4) == 0 ? 3 : 1));
      profit.plus(20L + random.nextInt(40), item);
    }
    for (int i = 0, size = 2 + random.nextInt(4); i < size; i++) {
      Constraint row = builder.constraint("r" + i);
      items.forEach(item -> row.plus(random.nextInt(50), item));
      long capacity = items.size() * (10L + random.nextInt(6));
      row.atMost(capacity);
      if (random.nextInt(5) == 0) {
        row.atLeast(capacity);
      }
    }
    return builder.build();
  }
}
