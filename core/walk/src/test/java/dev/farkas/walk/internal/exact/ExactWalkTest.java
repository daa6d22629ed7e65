package dev.farkas.walk.internal.exact;

import static dev.farkas.walk.internal.Fixtures.NO_CHECKPOINT;
import static dev.farkas.walk.internal.Fixtures.at;
import static dev.farkas.walk.internal.Fixtures.context;
import static dev.farkas.walk.internal.Fixtures.over;
import static dev.farkas.walk.internal.Fixtures.polygon;
import static dev.farkas.walk.internal.Fixtures.set;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.Move;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ExactWalkTest {
  private final Polyhedron polygon = new Polyhedron(polygon());

  private Outcome walk(JumpRule rule, SolveContext context) {
    return new ExactWalk(polygon, at(polygon, 0, 0), rule, "walking", context).run();
  }

  private List<RationalVector> path(JumpRule rule) {
    List<RationalVector> points = new ArrayList<>();
    walk(rule, context().onMove(move -> points.add(move.point())).build());
    return points;
  }

  @Example
  void eachRuleTakesItsOwnPath() {
    RationalVector origin = RationalVector.zeros(2);
    RationalVector optimum = RationalVector.of(2, 2);
    assertEquals(List.of(origin, optimum), path(JumpRule.EDGES));
    assertEquals(List.of(origin, over(4, 9, 6), optimum), path(JumpRule.CONIC));
    assertEquals(
        set(),
        new Position(polygon, path(JumpRule.ORACLE).get(1), NO_CHECKPOINT).active(),
        "the oracle jumps into the interior");
  }

  @Property(seed = "1")
  void provesTheOptimumAndCountsItsMoves(@ForAll JumpRule rule) {
    List<Move.Kind> kinds = new ArrayList<>();
    SolveContext context = context().onMove(move -> kinds.add(move.kind())).build();
    Outcome.Optimal optimal = (Outcome.Optimal) walk(rule, context);
    assertEquals(RationalVector.of(2, 2), optimal.point());
    assertEquals(RationalVector.of(1, 1), optimal.duals());
    assertEquals(
        Collections.frequency(kinds, Move.Kind.JUMP), context.statistics().count(Statistics.JUMPS));
    assertEquals(kinds.size() - 1, context.statistics().count("exact_moves"));
  }

  @Example
  void aStopKeepsThePointReached() {
    List<Move> moves = new ArrayList<>();
    Outcome outcome =
        walk(
            JumpRule.CONIC,
            context().onMove(moves::add).cancelWhen(() -> moves.size() == 2).build());
    assertEquals(Optional.of(over(4, 9, 6)), ((Outcome.Stopped) outcome).point());
  }
}
