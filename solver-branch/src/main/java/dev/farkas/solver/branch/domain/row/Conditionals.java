package dev.farkas.solver.branch.domain.row;

import java.util.ArrayList;
import java.util.List;

/**
 * The indicators of a program.
 *
 * @param open those that presolve has not settled
 * @param existed whether the user's program has any. Then a ray of the relaxation need be none of
 *     the program
 */
public record Conditionals(List<Conditional> open, boolean existed) {
  /** Returns them under new numbers of the columns, which keep their order. */
  public Conditionals renumbered(int[] newColumn, boolean[] integer) {
    List<Conditional> renamed = new ArrayList<>();
    for (Conditional each : open) {
      renamed.add(
          new Conditional(
              each.on().renumbered(newColumn, integer),
              each.off().renumbered(newColumn, integer),
              each.row().renumbered(newColumn, integer)));
    }
    return new Conditionals(renamed, existed);
  }
}
