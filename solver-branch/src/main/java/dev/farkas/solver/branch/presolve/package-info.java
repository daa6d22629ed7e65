/** Runs the reductions in their order, and solves independent components. */
@NullMarked
package dev.farkas.solver.branch.presolve;

import org.jspecify.annotations.NullMarked;
