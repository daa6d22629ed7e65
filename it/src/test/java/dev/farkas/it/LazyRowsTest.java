package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Candidate;
import dev.farkas.api.Constraint;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProgramBuilder;
import dev.farkas.api.IntegerStart;
import dev.farkas.api.LazyRows;
import dev.farkas.api.Variable;
import dev.farkas.engine.Pipeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The user's callback in a real search: knapsacks, where neighbouring items clash lazily. */
class LazyRowsTest {
  private static final int ITEMS = 40;

  private final IntegerProgramBuilder ip = IntegerProgram.builder();
  private final List<Variable> items = new ArrayList<>();

  LazyRowsTest() {
    Random random = new Random(1);
    for (int j = 0; j < ITEMS; j++) {
      items.add(ip.binary("x" + j));
      ip.objective().minus(50 + random.nextInt(50), items.get(j));
    }
    for (int i = 0; i < 5; i++) {
      Constraint weight = ip.constraint("weight" + i).atMost(13 * ITEMS);
      items.forEach(item -> weight.plus(1 + random.nextInt(99), item));
    }
  }

  /** Returns the clashes, which run something whenever they see a point. */
  private LazyRows clashes(Runnable onCall) {
    return new LazyRows() {
      @Override
      public void check(Candidate point) {
        onCall.run();
        for (int j = 1; j < ITEMS; j++) {
          if (point.approximate(items.get(j - 1)) + point.approximate(items.get(j)) > 1.5) {
            point.constraint("clash").plus(items.get(j - 1)).plus(items.get(j)).atMost(1);
          }
        }
      }

      @Override
      public void separate(Candidate relaxed) {
        check(relaxed);
      }
    };
  }

  @Test
  void itRunsOnlyOnTheSolvingThread() {
    IntegerProgramBuilder stated = ip.build().toBuilder();
    for (int j = 1; j < ITEMS; j++) {
      stated.constraint("clash" + j).plus(items.get(j - 1)).plus(items.get(j)).atMost(1);
    }
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    ip.lazyRows(clashes(() -> threads.add(Thread.currentThread())));
    Pipeline pipeline = Pipeline.builder().threads(4).build();
    var lazy = (IntegerOutcome.Optimal) pipeline.solve(ip.build()).outcome();
    assertEquals(Set.of(Thread.currentThread()), threads);
    assertFalse(lazy.lazyRows().isEmpty());
    assertEquals(
        ((IntegerOutcome.Optimal) pipeline.solve(stated.build()).outcome()).objective(),
        lazy.objective());
  }

  /** The verifier's own rejections are of the first type, and a solver may catch those. */
  @Test
  void whatItThrowsAtAnyCallEndsTheSolveAndReachesTheCaller() {
    Pipeline pipeline = Pipeline.builder().threads(1).build();
    IntegerStart empty = IntegerStart.builder().set("x0", 0).build();
    for (int fatal : List.of(1, 2, 3, 5, 8)) {
      for (Throwable fault : List.of(new IllegalArgumentException(), new AssertionError())) {
        AtomicInteger calls = new AtomicInteger();
        IntegerProgram program =
            ip.lazyRows(clashes(() -> throwIf(calls.incrementAndGet() == fatal, fault))).build();
        assertSame(fault, assertThrows(Throwable.class, () -> pipeline.solve(program)));
        assertEquals(fatal, calls.getAndSet(0));
        assertSame(fault, assertThrows(Throwable.class, () -> pipeline.solve(program, empty)));
      }
    }
  }

  private static void throwIf(boolean isTime, Throwable fault) {
    if (isTime && fault instanceof Error error) {
      throw error;
    }
    if (isTime) {
      throw (RuntimeException) fault;
    }
  }

  @Test
  void aRowThatCutsOffAPointWhichItHasPassedIsNamed() {
    AtomicInteger calls = new AtomicInteger();
    ip.lazyRows(
        point -> {
          if (calls.incrementAndGet() > 1) {
            point.constraint("afterthought").plus(items.get(0)).atLeast(1);
          }
        });
    IntegerStart empty = IntegerStart.builder().set("x0", 0).build();
    Pipeline pipeline = Pipeline.builder().build();
    String message =
        assertThrows(IllegalStateException.class, () -> pipeline.solve(ip.build(), empty))
            .getMessage();
    assertTrue(message.startsWith("the lazy row 'afterthought' cuts off a point"), message);
  }
}
