package dev.farkas.solver.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.SolveContext;
import dev.farkas.api.internal.threads.Cores;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.testkit.Reference;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** What a tree with two threads promises. Without a heuristic thread the second one joins early. */
class SharedTreeTest {
  private static final Set<Method> SHARED =
      EnumSet.complementOf(EnumSet.of(Method.HEURISTIC_THREAD));

  /** Whole and continuous objectives, ties, and conflicts of propagation. */
  private static List<IntegerProgram> programs(long seed) {
    return List.of(
        new CutModels(seed).knapsacks(60, 30, true),
        Models.assignment(seed, 30, 5),
        Models.jobShop(seed, 6));
  }

  @Test
  void twoThreadsProveTheOptimumThatOneDoes() {
    Set<Method> alone =
        EnumSet.complementOf(EnumSet.of(Method.HEURISTIC_THREAD, Method.SHARED_TREE));
    long shared = 0;
    for (long seed = 0; seed < 3; seed++) {
      for (IntegerProgram program : programs(seed)) {
        Solved solved = Solved.with(SHARED, program, SolveContext.builder());
        assertEquals(Solved.with(alone, program, SolveContext.builder()).answer(), solved.answer());
        shared += solved.uses(Method.SHARED_TREE);
      }
    }
    assertTrue(shared > 1000, shared + " nodes");
  }

  @Test
  void theProofIsTheSameOnOneCoreAndItsListenerStaysOnTheSolvingThread() {
    IntegerProgram program = new CutModels(4).knapsacks(60, 30, true);
    Thread solving = Thread.currentThread();
    Supplier<List<String>> solve =
        () -> {
          List<String> steps = new ArrayList<>();
          SolveContext context = SolveContext.builder().finisher(Reference.solver()).build();
          IntegerProof proof =
              new IntegerProof(
                  program,
                  step -> {
                    assertEquals(solving, Thread.currentThread());
                    steps.add(step.rule() + " " + step.fact().claim().side());
                  });
          new BranchSolver(SHARED).solve(program, proof, context);
          assertTrue(context.statistics().count(Method.SHARED_TREE.counter()) > 0);
          return steps;
        };
    assertEquals(solve.get(), Cores.within(1, solve));
  }

  @Test
  void aNodeLimitCountsTheNodesOfBoth() {
    Solved solved =
        Solved.with(SHARED, Models.assignment(2, 60, 8), SolveContext.builder().nodeLimit(1500));
    assertEquals(1500, solved.nodes());
    assertTrue(solved.uses(Method.SHARED_TREE) > 0);
    assertTrue(((IntegerOutcome.Stopped) solved.outcome()).bound().isPresent());
  }

  @Test
  void aStopEndsTheSecondThreadAndKeepsTheBound() {
    AtomicLong nodes = new AtomicLong();
    SolveContext.Builder context =
        SolveContext.builder()
            .onSearch(search -> nodes.set(search.nodes()))
            .cancelWhen(() -> nodes.get() > 1500);
    Solved solved = Solved.with(SHARED, Models.assignment(2, 60, 8), context);
    assertTrue(solved.uses(Method.SHARED_TREE) > 0);
    assertTrue(((IntegerOutcome.Stopped) solved.outcome()).bound().isPresent());
    Solved.assertNoThreadSearches();
  }
}
