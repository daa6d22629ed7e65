package dev.farkas.solver.branch.conflict;

import dev.farkas.solver.branch.domain.AssertingClause;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Draws from a conflict what will prune other nodes. */
public interface Learner {
  /**
   * Takes a conflict of the current node, whose bounds are still on the trail. Returns why the last
   * branch that it needs fails, if it has found out.
   */
  @Nullable AssertingClause learn(Conflict conflict);

  /**
   * Returns one that uses all the methods that are on.
   *
   * @param involved hears of the bounds that each clause has come through
   */
  static Learner of(NodeProgram program, Methods methods, Consumer<List<Bound>> involved) {
    Learner clauses = new ClauseLearner(program, methods, involved);
    Learner rows = new DualProofLearner(program, methods);
    return new ThrottledLearner(
        program,
        conflict -> {
          rows.learn(conflict);
          return clauses.learn(conflict);
        });
  }
}
