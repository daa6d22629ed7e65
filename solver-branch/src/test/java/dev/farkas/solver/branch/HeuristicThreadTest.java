package dev.farkas.solver.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.SearchProgress;
import dev.farkas.api.SolveContext;
import dev.farkas.api.internal.threads.Cores;
import dev.farkas.solver.branch.method.Method;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** What a search with two threads promises. */
class HeuristicThreadTest {
  private static Solved solve(IntegerProgram program, SolveContext.Builder context) {
    return Solved.with(EnumSet.allOf(Method.class), program, context);
  }

  @Test
  void oneCoreAndTwoGiveTheSameAnswerAndCounts() {
    for (IntegerProgram program : List.of(Models.jobShop(3, 7), Models.assignment(2, 60, 8))) {
      Supplier<Solved> solve = () -> solve(program, SolveContext.builder().nodeLimit(3000));
      Solved two = solve.get();
      Solved one = Cores.within(1, solve);
      assertTrue(two.statistics().count("side_pivots") > 0, two.statistics()::toString);
      assertEquals(two.outcome(), one.outcome());
      assertEquals(two.statistics().counts(), one.statistics().counts());
    }
  }

  @Test
  void aStopEndsTheThread() {
    AtomicLong nodes = new AtomicLong();
    SolveContext.Builder context =
        SolveContext.builder()
            .onSearch(search -> nodes.set(search.nodes()))
            .cancelWhen(() -> nodes.get() > 200);
    Solved solved = solve(Models.jobShop(1, 10), context);
    assertEquals("Stopped", solved.answer());
    assertEquals(1, solved.uses(Method.HEURISTIC_THREAD));
    Solved.assertNoThreadSearches();
  }

  @Test
  void aLargeRootIsRacedAndAPointComesBeforeItsBound() {
    List<SearchProgress> heard = new ArrayList<>();
    IntegerProgram program = Models.cover(1, 2000, 4000, 20);
    SolveContext.Builder context = SolveContext.builder().nodeLimit(0).onSearch(heard::add);
    Solved solved = Solved.with(Set.of(Method.HEURISTIC_THREAD, Method.LOCKS), program, context);
    assertEquals(1, solved.statistics().count("root_races"));
    assertTrue(heard.get(0).best() > 0 && !(heard.get(0).bound() > 0), heard.get(0)::toString);
    assertBoundIsTheLastReported(solved, heard);
  }

  @Test
  void aStopAmongTheCutsHasTheBoundOfTheLastRelaxation() {
    List<SearchProgress> heard = new ArrayList<>();
    SolveContext.Builder context =
        SolveContext.builder().onSearch(heard::add).cancelWhen(() -> heard.size() >= 4);
    Solved solved =
        Solved.with(Set.of(Method.CUTS, Method.COVER_CUTS), Models.assignment(2, 60, 8), context);
    assertTrue(heard.get(3).bound() > heard.get(0).bound());
    assertBoundIsTheLastReported(solved, heard);
  }

  private static void assertBoundIsTheLastReported(Solved solved, List<SearchProgress> heard) {
    double proven = ((IntegerOutcome.Stopped) solved.outcome()).bound().orElseThrow().doubleValue();
    double reported = heard.get(heard.size() - 1).bound();
    assertTrue(reported > 0 && proven >= reported * (1 - 1e-5), proven + " of " + reported);
  }

  @Test
  void aNodeLimitAndAnAbsoluteGapEachStopTheSearch() {
    IntegerProgram program = Models.assignment(2, 60, 8);
    Solved few = solve(program, SolveContext.builder().nodeLimit(5));
    assertEquals(5, few.nodes());
    assertEquals("the node limit was reached", ((IntegerOutcome.Stopped) few.outcome()).message());
    var near =
        (IntegerOutcome.Stopped) solve(program, SolveContext.builder().absoluteGap(30)).outcome();
    assertEquals(IntegerOutcome.Reason.GAP, near.reason());
    assertTrue(
        near.objective().orElseThrow().subtract(near.bound().orElseThrow()).doubleValue() <= 30);
  }
}
