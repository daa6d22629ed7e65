package dev.farkas.solver.branch.proof;

import dev.farkas.api.Fact;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.LinearRow;
import java.util.ArrayList;
import java.util.List;

/** The lazy rows of the user's program, side by side, as the proof learns of them. */
public final class LazySides {
  private final IntegerProof proof;
  private final ProgramFacts facts;
  private final List<LinearRow> rows = new ArrayList<>();

  public LazySides(IntegerProgram program, IntegerProof proof) {
    this.proof = proof;
    facts = new ProgramFacts(program, proof);
  }

  /** Returns all that are known, in the user's columns. Later ones come after these. */
  public List<LinearRow> rows() {
    List<Fact> sides = proof.lazySides();
    while (rows.size() < sides.size()) {
      rows.add(facts.row(sides.get(rows.size())));
    }
    return rows;
  }

  /** Tells whether a point that meets all else meets them too, which may reveal more. */
  boolean pass(Ratio[] point) {
    return proof.brokenLazySides(ProgramFacts.vector(point)).isEmpty();
  }

  /** Lets the user reveal some that a solution of a relaxation breaks. */
  public void separate(double[] relaxed) {
    proof.separateLazyRows(relaxed);
  }
}
