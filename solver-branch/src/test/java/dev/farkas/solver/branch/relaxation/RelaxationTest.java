package dev.farkas.solver.branch.relaxation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Variable;
import dev.farkas.basis.internal.tableau.IterationBudget;
import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.solver.branch.cuts.CutPool;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.proof.Incumbent;
import dev.farkas.solver.branch.proof.Steps;
import java.util.EnumSet;
import java.util.List;
import net.jqwik.api.Example;

/** Maximises x + y, with 2 x + y ≤ 9 and x + 3 y ≤ 12, at first at (3, 3). */
class RelaxationTest {
  private final NodeProgram program = program();
  private final Relaxation relaxation = program.relaxation;

  private static NodeProgram program() {
    var ip = IntegerProgram.builder();
    Variable x = ip.integer("x").between(0, 10);
    Variable y = ip.integer("y").between(0, 10);
    ip.constraint("a").plus(2, x).plus(y).atMost(9);
    ip.constraint("b").plus(x).plus(3, y).atMost(12);
    IntegerProgram built = ip.maximize(x).plus(y).build();
    IntegerProof proof = new IntegerProof(built);
    Model model = Model.of(built, proof.cost(), proof, () -> {});
    SolveContext context = SolveContext.builder().build();
    Incumbent incumbent = new Incumbent(model.steps(), proof, (point, cost) -> {});
    return new NodeProgram(
        model, incumbent, new IterationBudget(context), new WorkMeter(context), context);
  }

  private double solve() {
    assertEquals(SearchStatus.Kind.OPTIMAL, relaxation.solve(Double.POSITIVE_INFINITY, 100));
    return -relaxation.value();
  }

  private LinearRow atMost(int column, int side) {
    return Steps.off()
        .assume(Terms.unit(column, program.domain.integer), false, OutwardRounding.exact(side));
  }

  @Example
  void aRestoredIterateIsSolvedAlready() {
    assertEquals(6, solve(), 1e-9);
    relaxation.save();
    program.domain.apply(Bound.branch(0, 1, false));
    assertEquals(1 + 11.0 / 3, solve(), 1e-9);
    program.domain.undoTo(0);
    relaxation.restore();
    long pivots = relaxation.pivots();
    assertEquals(6, solve(), 1e-9);
    assertEquals(pivots, relaxation.pivots());
  }

  @Example
  void aSlackRowGoesAndItsSlotIsUsedAgain() {
    solve();
    LinearRow tight = atMost(0, 2);
    LinearRow slack = atMost(1, 8);
    relaxation.add(List.of(tight, slack));
    assertEquals(2 + 10.0 / 3, solve(), 1e-9);
    int slots = relaxation.rows().size();
    assertEquals(List.of(slack), relaxation.dropSlack(0));
    relaxation.add(List.of(atMost(1, 1)));
    assertEquals(3, solve(), 1e-9);
    assertEquals(slots, relaxation.rows().size());
  }

  @Example
  void aBasisBringsBackItsTightRows() {
    solve();
    LinearRow row = atMost(0, 2);
    relaxation.add(List.of(row));
    solve();
    Basis basis = relaxation.basis();
    program.domain.apply(Bound.branch(0, 1, false));
    solve();
    assertEquals(List.of(row), relaxation.dropSlack(0));
    program.domain.undoTo(0);
    relaxation.load(basis);
    long pivots = relaxation.pivots();
    assertEquals(2 + 10.0 / 3, solve(), 1e-9);
    assertEquals(pivots, relaxation.pivots());
  }

  @Example
  void aCutComesBackFromThePoolWhereItIsViolated() {
    CutPool pool = new CutPool(program, new Methods(EnumSet.of(Method.CUT_POOL), null));
    solve();
    LinearRow row = atMost(0, 3);
    relaxation.add(List.of(row, atMost(0, 9)));
    program.domain.apply(Bound.branch(0, 1, false));
    solve();
    assertTrue(pool.collect(0));
    assertEquals(List.of(), pool.select());
    program.domain.undoTo(0);
    program.domain.apply(Bound.branch(1, 0, false));
    solve();
    assertEquals(List.of(row), pool.select());
  }
}
