/** Reductions that remove or replace columns, each with its proof and its undo. */
@NullMarked
package dev.farkas.solver.branch.presolve.columns;

import org.jspecify.annotations.NullMarked;
