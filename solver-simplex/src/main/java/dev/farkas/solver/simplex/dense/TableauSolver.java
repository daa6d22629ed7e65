package dev.farkas.solver.simplex.dense;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.SparseVector;
import dev.farkas.basis.internal.exact.Certificates;
import dev.farkas.linalg.internal.exact.IntegerRows;
import java.util.Optional;

/**
 * The solver {@code tableau}, for tiny programs. It pivots exactly from the start, which takes less
 * time than scaling a matrix for doubles would.
 */
public final class TableauSolver implements Solver {
  /** With more rows or columns, or longer numbers, a search in doubles repays its setup. */
  private static final int MOST_LINES = 10;

  private static final int MOST_BITS = 64;

  /** Makes the solver, which has no state. */
  public TableauSolver() {}

  @Override
  public String id() {
    return "tableau";
  }

  @Override
  public String description() {
    return "Simplex with exact integer pivots on a full tableau, for tiny programs";
  }

  @Override
  public Roles roles(LinearProgram program) {
    boolean tiny =
        program.rows().size() <= MOST_LINES
            && program.columns().size() <= MOST_LINES
            && isShort(program.cost());
    for (int i = 0; tiny && i < program.rows().size(); i++) {
      tiny = isShort(program.rows().get(i).coefficients());
    }
    return Roles.none().asDefault(tiny ? 550 : 1);
  }

  private static boolean isShort(SparseVector terms) {
    return IntegerRows.longestNumerator(terms) <= MOST_BITS;
  }

  /** Hands over a program far beyond its size, whose tableau would not follow the nonzeros. */
  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    if (program.form() == Form.QUADRATIC) {
      throw new IllegalArgumentException("the simplex method needs a linear objective");
    }
    context.checkpoint();
    if (Math.max(program.rows().size(), program.columns().size()) > MOST_LINES * MOST_LINES) {
      return context.handOver(program, context.start());
    }
    Optional<Outcome> crossed = Certificates.ofCrossedEnds(program);
    return crossed.isPresent() ? crossed.get() : new IntegerSimplex(program, context).solve();
  }
}
