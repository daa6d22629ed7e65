package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class SolveContextTest {
  private static final LinearProgram EMPTY = LinearProgram.builder().build();

  @Test
  void aCheckpointSaysWhyItStops() {
    SolveContext.builder().timeLimit(ChronoUnit.FOREVER.getDuration()).build().checkpoint();
    assertEquals(
        StopReason.TIME_LIMIT, stop(SolveContext.builder().timeLimit(Duration.ZERO).build()));
    assertEquals(StopReason.CANCELLED, stop(SolveContext.builder().cancelWhen(() -> true).build()));
    assertThrows(
        IllegalArgumentException.class,
        () -> SolveContext.builder().timeLimit(Duration.ofNanos(-1)));
  }

  @Test
  void anInterruptStopsAndStaysSet() {
    Thread.currentThread().interrupt();
    try {
      assertEquals(StopReason.CANCELLED, stop(SolveContext.builder().build()));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void anotherStartSharesLimitsAndStatistics() {
    AtomicBoolean cancelled = new AtomicBoolean();
    SolveContext outer = SolveContext.builder().seed(7).cancelWhen(cancelled::get).build();
    SolveContext inner = outer.withStart(Optional.of(Start.at(EMPTY, RationalVector.of())));
    Statistics before = outer.statistics();
    inner.count(Statistics.SLIDES, 2);
    outer.count(Statistics.SLIDES, 3);
    assertEquals(5, outer.statistics().count(Statistics.SLIDES));
    assertEquals(0, before.count(Statistics.SLIDES));
    assertEquals(7, inner.seed());
    assertTrue(outer.start().isEmpty() && inner.start().isPresent());
    cancelled.set(true);
    assertEquals(StopReason.CANCELLED, stop(inner));
  }

  @Test
  void aHandOverIsCreditedAndHappensOnce() {
    Solver shirker =
        new Solver() {
          @Override
          public String id() {
            return "shirker";
          }

          @Override
          public String description() {
            return "Hands everything on";
          }

          @Override
          public Outcome solve(LinearProgram program, SolveContext context) {
            context.count("calls", 1);
            return context.handOver(program, Optional.empty());
          }
        };
    SolveContext context = SolveContext.builder().successor(shirker).build();
    Outcome outcome = context.handOver(EMPTY, Optional.empty());
    assertEquals(StopReason.STALLED, ((Outcome.Stopped) outcome).reason());
    assertEquals(1, context.statistics().count("calls"));
    assertEquals(List.of("shirker"), context.statistics().helpers());
  }

  @Test
  void progressCountsMovesAndATraceIsOnlyMadeForAListener() {
    List<Progress> heard = new ArrayList<>();
    SolveContext context = SolveContext.builder().onProgress(heard::add).build();
    context.count(Statistics.JUMPS, 1);
    context.count(Statistics.PIVOTS, 2);
    context.count("other", 4);
    context.progress("walking", 1.5);
    assertEquals(List.of(new Progress("walking", 3, 1.5, heard.get(0).elapsed())), heard);
    context.trace(
        () -> {
          throw new AssertionError("nobody listens");
        });
  }

  @Test
  void theLimitsOfASearchAreCheckedAndReachAnotherStart() {
    SolveContext.Builder builder =
        SolveContext.builder().gap(0.5).absoluteGap(2).nodeLimit(7).threads(3);
    SolveContext inner = builder.build().withStart(Optional.empty());
    assertEquals(
        List.of(0.5, 2.0, 7L, 3),
        List.of(inner.gap(), inner.absoluteGap(), inner.nodeLimit(), inner.threads()));
    assertThrows(IllegalArgumentException.class, () -> builder.gap(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> builder.absoluteGap(-1));
    assertThrows(IllegalArgumentException.class, () -> builder.nodeLimit(-1));
    assertThrows(IllegalArgumentException.class, () -> builder.threads(0));
  }

  @Test
  void aHelperIsAddedOnceAndOnlyToTheCopy() {
    Statistics one = SolveContext.builder().build().statistics().withHelper("b");
    assertEquals(List.of("b", "a"), one.withHelper("a").withHelper("b").helpers());
    assertEquals(List.of("b"), one.helpers());
    assertThrows(UnsupportedOperationException.class, () -> one.counts().put("more", 1L));
  }

  private static StopReason stop(SolveContext context) {
    return assertThrows(StoppedException.class, context::checkpoint).reason();
  }
}
