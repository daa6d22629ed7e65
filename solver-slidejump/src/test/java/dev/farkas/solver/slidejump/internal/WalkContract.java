package dev.farkas.solver.slidejump.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.Move;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.Statistics;
import dev.farkas.api.StopReason;
import dev.farkas.api.Verifier;
import dev.farkas.oracle.chubanov.ChubanovOracle;
import dev.farkas.testkit.Programs;
import dev.farkas.testkit.SolverContract;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The test kit's contract on the real oracle, and the papers' lemmas on exact traces. */
interface WalkContract extends SolverContract {

  @Override
  default Optional<Solver> fallback() {
    return Optional.empty();
  }

  @Override
  default List<FeasibilityOracle> oracles() {
    return List.of(new ChubanovOracle());
  }

  @Override
  default Programs programs() {
    return Programs.upTo(10, 6);
  }

  @Override
  default int tries() {
    return Integer.getInteger("farkas.tries", 80);
  }

  @Provide
  default Arbitrary<Outcome> linearProgram() {
    return programs().any();
  }

  @Property(seed = "21", tries = 150)
  default void keepsThePapersInvariants(@ForAll("linearProgram") Outcome known) {
    Set<Set<Object>> vertices = new HashSet<>();
    Move last = null;
    for (Move move : trace(known, false)) {
      assertTrue(move.exact());
      var claim =
          new Outcome.Stopped(move.program(), StopReason.CANCELLED, "", Optional.of(move.point()));
      assertEquals(
          Optional.empty(), Verifier.objection(move.program(), claim), "every point is feasible");
      if (move.kind() == Move.Kind.START) {
        vertices.clear();
      } else {
        var change =
            move.program()
                .objectiveAt(move.point())
                .subtract(last.program().objectiveAt(last.point()));
        assertTrue(change.signum() * move.program().sense().sign() < 0, "the cost falls strictly");
        assertFalse(
            vertices.contains(active(move)) && leavesOnlyVertices(), "no vertex comes twice");
      }
      if (move.kind() == Move.Kind.SLIDE) {
        assertTrue(active(move).containsAll(active(last)), "a slide keeps the active set");
        assertTrue(active(move).size() > active(last).size(), "a slide enlarges the active set");
      } else if (move.kind() == Move.Kind.JUMP) {
        assertTrue(vertices.add(active(last)), "no face is left twice");
      }
      last = move;
    }
  }

  @Property(seed = "22", tries = 60)
  default void steeredTracesMatchTheCounts(@ForAll("optimalProgram") Outcome known) {
    Move last = null;
    for (Move move : trace(known, true)) {
      assertEquals(move.program().columns().size(), move.point().size());
      assertTrue(move.kind() == Move.Kind.START || move.program() == last.program());
      last = move;
    }
  }

  /** Tells whether the walk leaves a face only where no slide lowers the cost. */
  default boolean leavesOnlyVertices() {
    return true;
  }

  private List<Move> trace(Outcome known, boolean steering) {
    List<Move> moves = new ArrayList<>();
    SolveContext context = context().steering(steering).onMove(moves::add).build();
    assertTrue(Verifier.accepts(known.program(), solver().solve(known.program(), context)));
    Statistics statistics = context.statistics();
    assertEquals(statistics.count(Statistics.SLIDES), count(moves, Move.Kind.SLIDE));
    assertEquals(statistics.count(Statistics.JUMPS), count(moves, Move.Kind.JUMP));
    assertEquals(0, statistics.count(Statistics.PIVOTS));
    return moves;
  }

  private static long count(List<Move> moves, Move.Kind kind) {
    return moves.stream().filter(move -> move.kind() == kind).count();
  }

  /** The active rows and bounds, each with its value, which tells the two ends of a range apart. */
  private static Set<Object> active(Move move) {
    Set<Object> active = new HashSet<>();
    move.activeRows()
        .forEach(row -> active.add(List.of(row, row.coefficients().dot(move.point()))));
    move.activeBounds()
        .forEach(column -> active.add(List.of(column, move.point().get(column.index()))));
    return active;
  }
}
