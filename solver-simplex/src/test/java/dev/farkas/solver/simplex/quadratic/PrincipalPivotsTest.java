package dev.farkas.solver.simplex.quadratic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.Form;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Verifier;
import dev.farkas.basis.internal.exact.ExactBasis;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.testkit.Programs;
import java.time.Duration;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PrincipalPivotsTest {
  @Provide
  Arbitrary<Outcome> programs() {
    Programs programs = Programs.upTo(7, 5).ofForm(Form.QUADRATIC);
    return Arbitraries.oneOf(programs.optimal(), programs.degenerate())
        .filter(known -> known.program().form() == Form.QUADRATIC);
  }

  @Property(seed = "1", tries = 300)
  void reachTheOptimumFromTheBasisOfAllRows(@ForAll("programs") Outcome known) {
    KktConditions conditions = new KktConditions(known.program(), () -> {});
    BasisStatus[] basis = new BasisStatus[2 * conditions.pairs];
    for (int j = 0; j < conditions.pairs; j++) {
      conditions.rest(j, j % 2 == 0 ? -1 : 1, basis);
    }
    SolveContext context = SolveContext.builder().timeLimit(Duration.ofMinutes(1)).build();
    Outcome outcome =
        new PrincipalPivots(conditions, new ExactBasis(conditions.system, basis, () -> {}), context)
            .run();
    assertEquals(Optional.empty(), Verifier.objection(known.program(), outcome));
    assertEquals(((Outcome.Optimal) known).objective(), ((Outcome.Optimal) outcome).objective());
  }
}
