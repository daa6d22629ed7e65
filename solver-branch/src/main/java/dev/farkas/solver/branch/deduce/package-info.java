/** Bounds and rows in doubles, each of which can be proven when a step needs it. */
@NullMarked
package dev.farkas.solver.branch.deduce;

import org.jspecify.annotations.NullMarked;
