package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Guice;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Names;
import com.google.inject.util.Modules;
import dev.farkas.api.BranchingRule;
import dev.farkas.api.BranchingView;
import dev.farkas.api.Constraint;
import dev.farkas.api.CutSeparator;
import dev.farkas.api.CutView;
import dev.farkas.api.HeuristicView;
import dev.farkas.api.IntegerObjective;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.PrimalHeuristic;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Variable;
import dev.farkas.engine.ConfigurationException;
import dev.farkas.engine.FarkasModule;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Plugins;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How a pipeline and Guice choose the separators, heuristics and branching rule. */
class SearchChoiceTest {
  /** Knapsacks whose root needs cuts, and whose tree needs branches. */
  private static IntegerProgram knapsacks() {
    Random random = new Random(1);
    var ip = IntegerProgram.builder();
    IntegerObjective profit = ip.maximize();
    List<Constraint> rows =
        IntStream.range(0, 4).mapToObj(i -> ip.constraint("r" + i).atMost(300)).toList();
    for (int j = 0; j < 25; j++) {
      Variable item = ip.binary("x" + j);
      profit.plus(20 + random.nextInt(40), item);
      rows.forEach(row -> row.plus(random.nextInt(50), item));
    }
    return ip.build();
  }

  /** Counts its calls in each of the three parts. */
  static final class Spy implements CutSeparator, PrimalHeuristic, BranchingRule {
    final Set<String> parts = new TreeSet<>();
    private final String id;
    private final int rank;

    Spy(String id, int rank) {
      this.id = id;
      this.rank = rank;
    }

    @Override
    public String id() {
      return id;
    }

    @Override
    public String description() {
      return "Notes its calls";
    }

    @Override
    public Roles roles(LinearProgram program) {
      return Roles.none().asDefault(rank);
    }

    @Override
    public boolean isGeneric() {
      return false;
    }

    @Override
    public synchronized void separate(CutView node) {
      parts.add("separator");
    }

    @Override
    public synchronized boolean search(HeuristicView node) {
      parts.add("heuristic");
      return false;
    }

    @Override
    public synchronized int choose(BranchingView node) {
      parts.add("rule");
      return PASS;
    }
  }

  private static Set<String> parts(int rank, UnaryOperator<Pipeline.Builder> choice) {
    Spy spy = new Spy("spy", rank);
    choice.apply(Pipeline.builder(Plugins.installed().with(spy))).build().toBuilder()
        .build()
        .solve(knapsacks());
    return spy.parts;
  }

  @Test
  void allSeparatorsAndHeuristicsRunAndTheRuleOfTheHighestRank() {
    assertEquals(Set.of("heuristic", "separator"), parts(0, same -> same));
    assertEquals(Set.of("heuristic", "rule", "separator"), parts(2000, same -> same));
  }

  @Test
  void namingSomeTurnsTheOthersOff() {
    assertEquals(
        Set.of("rule"),
        parts(0, all -> all.separators("gomory").heuristics().branchingRule("spy")));
    assertEquals(
        Set.of("heuristic"),
        parts(2000, all -> all.separators("none").heuristics("spy").branchingRule("reliability")));
    assertTrue(Pipeline.builder().build().solve(knapsacks()).statistics().count("gomory_cuts") > 0);
    Pipeline without = Pipeline.builder().separators("cover").build();
    assertEquals(0, without.solve(knapsacks()).statistics().count("gomory_cuts"));
  }

  @Test
  void aCatalogueWithoutAnyLeavesTheSolverItsOwn() {
    Plugins installed = Plugins.installed();
    Plugins bare =
        Plugins.of(installed.integerSolvers().get(0))
            .with(
                installed.solvers().stream()
                    .filter(solver -> solver.id().equals("simplex"))
                    .findFirst()
                    .orElseThrow());
    assertEquals(
        Pipeline.builder().build().solve(knapsacks()).statistics().counts(),
        Pipeline.builder(bare).build().solve(knapsacks()).statistics().counts());
  }

  @Test
  void anUnknownIdIsRefusedWithTheKnownOnes() {
    assertEquals(
        "unknown branching rule 'first'; the known ones are reliability",
        assertThrows(ConfigurationException.class, Pipeline.builder().branchingRule("first")::build)
            .getMessage());
    assertThrows(ConfigurationException.class, Pipeline.builder().heuristics("luck")::build);
    assertThrows(
        ConfigurationException.class, () -> Pipeline.builder().separators("none", "cover"));
  }

  @Test
  void aSolverThatTakesNoneGetsAWarning() {
    IntegerSolver idle =
        new IntegerSolver() {
          @Override
          public String id() {
            return "idle";
          }

          @Override
          public String description() {
            return "Gives up";
          }

          @Override
          public IntegerOutcome solve(
              IntegerProgram program, IntegerProof proof, SolveContext context) {
            return proof.outcome(IntegerOutcome.Reason.STALLED, "gave up");
          }
        };
    Pipeline.Builder builder =
        Pipeline.builder(Plugins.installed().with(idle)).integerSolver("idle");
    assertEquals(List.of(), builder.build().solve(knapsacks()).warnings());
    List<String> warnings = builder.separators("cover").build().solve(knapsacks()).warnings();
    assertTrue(warnings.get(0).endsWith("the solver 'idle' takes none"), warnings::toString);
  }

  @Test
  void guiceAddsOneAndReplacesAnother() {
    Spy added = new Spy("added", 0);
    Spy replacement = new Spy("reliability", 0);
    com.google.inject.Module own =
        binder -> {
          Multibinder.newSetBinder(binder, CutSeparator.class).addBinding().toInstance(added);
          binder
              .bind(BranchingRule.class)
              .annotatedWith(Names.named("reliability"))
              .toInstance(replacement);
        };
    Guice.createInjector(Modules.override(new FarkasModule()).with(own))
        .getInstance(Pipeline.class)
        .solve(knapsacks());
    assertEquals(Set.of("separator"), added.parts);
    assertEquals(Set.of("rule"), replacement.parts);
  }
}
