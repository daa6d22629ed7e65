/** Reductions that drop or tighten rows and bounds. They need no undo. */
@NullMarked
package dev.farkas.solver.branch.presolve.rows;

import org.jspecify.annotations.NullMarked;
