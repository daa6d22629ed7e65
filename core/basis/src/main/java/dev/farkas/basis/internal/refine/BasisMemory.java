package dev.farkas.basis.internal.refine;

import dev.farkas.api.Column;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.api.SolveContext;
import dev.farkas.basis.internal.exact.ExactBasis;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.basis.internal.tableau.BasisStatus;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the search on one program leaves for that on the next: the scaled matrix, the basis, the
 * pricing weights and the exact factors. Each is used only where it still fits. Not thread-safe.
 */
public final class BasisMemory {
  /** A program that grew more than this may have been presolved before, and has another basis. */
  private static final double MOST_GROWTH = 1.02;

  private @Nullable ScaledProgram scaled;
  private @Nullable ExactBasis exact;

  /**
   * Whether the last search proved its outcome. One that was stopped may have left half a
   * factorisation.
   */
  private boolean proven;

  /** Whether that took any refinement. */
  private boolean refined;

  private final CurrentCheckpoint checkpoint = new CurrentCheckpoint();

  /** Scales a program by the candidate of a rank, unless the last one had its matrix. */
  ScaledProgram scale(ExactForm form, int rank, SolveContext context) {
    ScaledProgram last = scaled;
    scaled =
        rank == 0 && last != null && form.hasMatrixOf(last.form)
            ? last.revise(form, proven, context)
            : new ScaledProgram(form, rank, context);
    proven = false;
    return scaled;
  }

  /** Notes that the last search proved its outcome, and whether its first basis fell short. */
  void noteProof(boolean neededRefinement) {
    proven = true;
    refined = neededRefinement;
  }

  boolean neededRefinement() {
    return refined;
  }

  /** Factors a basis exactly, unless the last one had its system. */
  public ExactBasis factor(ExactForm form, BasisStatus[] basis, Runnable current) {
    checkpoint.set(current);
    exact = exact == null ? null : exact.reusedFor(form, basis).orElse(null);
    if (exact == null) {
      exact = new ExactBasis(form, basis, checkpoint);
    }
    return exact;
  }

  /** Returns the last program that was searched in doubles, with its basis as that ended. */
  public Optional<ScaledProgram> lastSearched() {
    return Optional.ofNullable(scaled);
  }

  /** Returns the last basis that was factored, which from now on calls this checkpoint. */
  public ExactBasis lastFactored(Runnable current) {
    checkpoint.set(current);
    return Objects.requireNonNull(exact);
  }

  /** Returns a memory for another thread, which has the search but not the exact factors. */
  public BasisMemory fork() {
    BasisMemory fork = new BasisMemory();
    fork.scaled = scaled;
    return fork;
  }

  /**
   * Returns the last basis, carried over by names. New rows are basic and new columns are not.
   *
   * @param hasStart whether the caller has a point, which says more than the basis if tight rows
   *     have gone or much is new
   */
  public Optional<FirstBasis> recall(ExactForm form, boolean hasStart) {
    if (scaled == null) {
      return Optional.empty();
    }
    BasisStatus[] basis = mappedByName(scaled.form.program, scaled.tableau.status, form);
    int surplus = Collections.frequency(Arrays.asList(basis), BasisStatus.BASIC) - form.rows;
    boolean grew = form.variables > MOST_GROWTH * scaled.form.variables;
    if (hasStart && (surplus > 0 || grew)) {
      return Optional.empty();
    }
    if (surplus == 0) {
      return Optional.of(program -> program.tableau.setBasis(basis));
    }
    for (int j = 0; surplus > 0; j++) {
      if (basis[j] == BasisStatus.BASIC) {
        basis[j] = BasisStatus.AT_ZERO;
        surplus--;
      }
    }
    return Optional.of(program -> program.tableau.setGuessedBasis(basis));
  }

  private static BasisStatus[] mappedByName(
      LinearProgram old, BasisStatus[] status, ExactForm form) {
    BasisStatus[] basis = new BasisStatus[form.variables];
    int width = old.columns().size();
    for (Column column : form.program.columns()) {
      int j = column.index();
      // Most names are where they were, which spares the old program its table of them.
      boolean stays = j < width && old.columns().get(j).name().equals(column.name());
      basis[j] =
          stays
              ? status[j]
              : old.column(column.name())
                  .map(was -> status[was.index()])
                  .orElse(BasisStatus.AT_ZERO);
    }
    for (Row row : form.program.rows()) {
      int i = row.index();
      boolean stays = i < old.rows().size() && old.rows().get(i).name().equals(row.name());
      basis[form.structurals + i] =
          stays
              ? status[width + i]
              : old.row(row.name())
                  .map(was -> status[width + was.index()])
                  .orElse(BasisStatus.BASIC);
    }
    return basis;
  }
}
