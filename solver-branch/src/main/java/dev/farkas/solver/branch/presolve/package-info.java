/** Reductions, each with its proof and its undo. */
@NullMarked
package dev.farkas.solver.branch.presolve;

import org.jspecify.annotations.NullMarked;
