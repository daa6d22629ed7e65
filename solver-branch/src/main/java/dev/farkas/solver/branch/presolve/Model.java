package dev.farkas.solver.branch.presolve;

import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.solver.branch.domain.Ends;
import dev.farkas.solver.branch.domain.LinearRow;
import dev.farkas.solver.branch.proof.Objective;
import dev.farkas.solver.branch.proof.ProgramFacts;
import dev.farkas.solver.branch.proof.Steps;
import java.util.ArrayList;
import java.util.List;

/**
 * A program to search. Its rows, bounds and objective follow from the user's, and postsolve turns
 * each of its points into one of the program that the search began with, at the same cost.
 *
 * @param cuts rows that only tighten the relaxation
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Model(
    boolean[] integer,
    Ends bounds,
    List<LinearRow> rows,
    List<LinearRow> cuts,
    Objective objective,
    Postsolve postsolve) {
  /** Returns the user's program with a cost. */
  public static Model of(
      IntegerProgram program, SparseVector cost, IntegerProof proof, Runnable checkpoint) {
    ProgramFacts facts = new ProgramFacts(program, proof);
    List<LinearRow> rows = new ArrayList<>();
    for (Row row : program.relaxation().rows()) {
      checkpoint.run();
      rows.add(facts.row(row));
    }
    Objective objective = facts.objective(cost, Steps.of(proof, facts.integer.length));
    return new Model(facts.integer, facts, rows, List.of(), objective, Postsolve.NONE);
  }

  public int size() {
    return integer.length;
  }

  public Steps steps() {
    return objective.steps();
  }

  /** Tells whether no term is too long for arithmetic in doubles to be safe. */
  public boolean fitsDoubles() {
    return objective.terms().largest < LinearRow.LARGEST
        && rows.stream().allMatch(LinearRow::fitsDoubles);
  }

  /** Returns it within tighter bounds, and with other cuts. */
  public Model tightened(Ends tighter, List<LinearRow> others) {
    return new Model(integer, tighter, rows, others, objective, postsolve);
  }

  /** Returns a part of it, to be searched with proofs off. */
  public Model unproven(Ends tighter) {
    Objective same =
        new Objective(
            objective.terms(),
            objective.scale(),
            objective.offset(),
            List.of(),
            objective.cost(),
            Steps.off());
    return new Model(integer, tighter, rows, List.of(), same, postsolve);
  }
}
