package dev.farkas.solver.branch.presolve.model;

import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.solver.branch.domain.row.ColumnBounds;
import dev.farkas.solver.branch.domain.row.Conditionals;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.proof.Objective;
import dev.farkas.solver.branch.proof.ProgramFacts;
import dev.farkas.solver.branch.proof.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A program to search. Its rows, bounds and objective follow from the user's, and postsolve turns
 * each of its points into one of the program that the search began with, at the same cost.
 *
 * @param cuts rows that only tighten the relaxation
 * @param weight its columns, rows and entries together, without the cuts
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Model(
    boolean[] integer,
    ColumnBounds bounds,
    List<LinearRow> rows,
    List<LinearRow> cuts,
    Conditionals conditionals,
    Objective objective,
    Postsolve postsolve,
    long weight) {

  public Model(
      boolean[] integer,
      ColumnBounds bounds,
      List<LinearRow> rows,
      List<LinearRow> cuts,
      Conditionals conditionals,
      Objective objective,
      Postsolve postsolve) {
    this(
        integer,
        bounds,
        rows,
        cuts,
        conditionals,
        objective,
        postsolve,
        integer.length + weightOf(rows));
  }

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
    Conditionals conditionals = facts.conditionals(objective.steps());
    return new Model(
        facts.integer, facts, rows, List.of(), conditionals, objective, Postsolve.NONE);
  }

  /** Returns it with more rows. */
  public Model with(List<LinearRow> more) {
    List<LinearRow> all = new ArrayList<>(rows);
    all.addAll(more);
    return new Model(integer, bounds, all, cuts, conditionals, objective, postsolve);
  }

  public int size() {
    return integer.length;
  }

  public Steps steps() {
    return objective.steps();
  }

  private static long weightOf(List<LinearRow> rows) {
    long weight = 0;
    for (LinearRow row : rows) {
      weight += 1 + row.terms.size();
    }
    return weight;
  }

  /** Tells whether no term is too long for arithmetic in doubles to be safe. */
  public boolean fitsDoubles() {
    return objective.terms().largest < LinearRow.LARGEST
        && rows.stream().allMatch(LinearRow::fitsDoubles)
        && conditionals.open().stream().allMatch(each -> each.row().fitsDoubles());
  }

  /** Returns it within tighter bounds, and with other cuts. */
  public Model tightened(ColumnBounds tighter, List<LinearRow> others) {
    return new Model(integer, tighter, rows, others, conditionals, objective, postsolve);
  }

  /** Returns it with proofs off and whole bounds in the integer columns, unless those cross. */
  public Optional<Model> forHeuristics() {
    @Nullable End[] ends = new End[2 * size()];
    for (int slot = 0; slot < ends.length; slot++) {
      boolean isLower = slot % 2 == 0;
      End end = bounds.end(slot / 2, isLower);
      if (end != null && integer[slot / 2]) {
        end = new End(OutwardRounding.inward(end.value(), isLower), Deduction.UNPROVEN);
      }
      ends[slot] = end;
      End least = isLower ? null : ends[slot - 1];
      if (end != null && least != null && end.value().isLess(least.value())) {
        return Optional.empty();
      }
    }
    return Optional.of(unproven(ColumnBounds.of(ends))).filter(Model::fitsDoubles);
  }

  /** Returns a part of it, to be searched with proofs off. */
  public Model unproven(ColumnBounds tighter) {
    Objective same =
        new Objective(
            objective.terms(),
            objective.scale(),
            objective.offset(),
            List.of(),
            objective.cost(),
            Steps.off());
    return new Model(integer, tighter, rows, List.of(), conditionals, same, postsolve);
  }
}
