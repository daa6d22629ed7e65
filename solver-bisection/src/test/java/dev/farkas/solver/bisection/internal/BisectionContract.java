package dev.farkas.solver.bisection.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import dev.farkas.api.Outcome;
import dev.farkas.api.Row;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.Statistics;
import dev.farkas.api.Verifier;
import dev.farkas.oracle.chubanov.ChubanovOracle;
import dev.farkas.testkit.Programs;
import dev.farkas.testkit.SolverContract;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;

/** The test kit's contract on the real oracle, and the papers' lemmas on exact traces. */
interface BisectionContract extends SolverContract {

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
    return Programs.upTo(4, 3).withoutHugeNumbers();
  }

  @Override
  default int tries() {
    return Integer.getInteger("farkas.tries", 20);
  }

  @Provide
  default Arbitrary<Outcome> hugeProgram() {
    return Programs.upTo(4, 3).huge();
  }

  @Provide
  default Arbitrary<Outcome> largerProgram() {
    return Programs.upTo(12, 8).withoutHugeNumbers().any();
  }

  @Property(seed = "41", tries = 15)
  default void provesProgramsWithHugeNumbers(@ForAll("hugeProgram") Outcome known) {
    trace(known.program(), context());
  }

  @Property(seed = "42", tries = 60)
  default void steeringFinishesOrdinaryPrograms(@ForAll("largerProgram") Outcome known) {
    List<Move> moves = trace(known.program(), context());
    assertFalse(moves.stream().anyMatch(move -> move.exact() && move.kind() == Move.Kind.SLIDE));
  }

  @Property(seed = "43", tries = 40)
  default void keepsThePapersInvariants(@ForAll("anyProgram") Outcome known) {
    List<Move> moves = trace(known.program(), context().steering(false));
    Set<List<Row>> left = new HashSet<>();
    for (int k = 0; k < moves.size(); k++) {
      Move move = moves.get(k);
      boolean isLast = k + 1 == moves.size() || moves.get(k + 1).kind() == Move.Kind.START;
      assertTrue(move.exact());
      assertEquals(isLast ? 0 : 1, distance(move).signum(), "all points but the last are interior");
      assertEquals(closest(move), Set.copyOf(move.activeRows()), "the closest rows are reported");
      if (move.kind() == Move.Kind.START) {
        left.clear();
        continue;
      }
      Move last = moves.get(k - 1);
      assertTrue(cost(move).compareTo(cost(last)) < 0, "the cost falls strictly");
      if (move.kind() == Move.Kind.JUMP) {
        assertTrue(left.add(last.activeRows()), "no set of closest rows is left twice");
      } else {
        assertEquals(distance(last), distance(move), "a bisection move keeps its distance");
        assertTrue(move.activeRows().containsAll(last.activeRows()), "and its closest rows");
        assertTrue(move.activeRows().size() > last.activeRows().size(), "and adds one");
        requireOwnRule(last, move);
      }
    }
  }

  @Property(seed = "44", tries = 10)
  default void walksAWorkingFormAsItStands(@ForAll("optimalProgram") Outcome known) {
    LinearProgram working = trace(known.program(), context()).get(0).program();
    trace(working, context()).forEach(move -> assertSame(working, move.program()));
  }

  /** Checks what sets this version apart, on one slide. */
  void requireOwnRule(Move from, Move to);

  private List<Move> trace(LinearProgram program, SolveContext.Builder settings) {
    List<Move> moves = new ArrayList<>();
    SolveContext context = settings.onMove(moves::add).build();
    Outcome outcome = solver().solve(program, context);
    assertTrue(Verifier.accepts(program, outcome) && !(outcome instanceof Outcome.Stopped));
    List<Move.Kind> kinds = moves.stream().map(Move::kind).toList();
    Statistics statistics = context.statistics();
    assertEquals(Collections.frequency(kinds, Move.Kind.SLIDE), statistics.count("slides"));
    assertEquals(Collections.frequency(kinds, Move.Kind.JUMP), statistics.count("jumps"));
    assertEquals(List.of(), statistics.helpers());
    return moves;
  }

  static BigFraction slack(Row row, Move move) {
    return row.coefficients().dot(move.point()).subtract(row.sides().lower().orElseThrow());
  }

  private static BigFraction distance(Move move) {
    return Collections.min(move.program().rows().stream().map(row -> slack(row, move)).toList());
  }

  private static Set<Row> closest(Move move) {
    BigFraction distance = distance(move);
    return move.program().rows().stream()
        .filter(row -> slack(row, move).compareTo(distance) == 0)
        .collect(Collectors.toSet());
  }

  private static BigFraction cost(Move move) {
    return move.program().objectiveAt(move.point());
  }
}
