package dev.farkas.solver.branch.relax;

import dev.farkas.solver.branch.deduce.LinearRow;
import java.util.List;

/**
 * A presolved program. With the global bounds, its rows imply those of the program.
 *
 * @param columns those that are not fixed, ascending
 * @param cuts rows that only tighten the relaxation
 * @param fitsDoubles whether no term is too long for arithmetic in doubles to be safe
 */
public record Formulation(
    List<Integer> columns,
    List<LinearRow> rows,
    List<LinearRow> cuts,
    Reduction objective,
    boolean fitsDoubles) {}
