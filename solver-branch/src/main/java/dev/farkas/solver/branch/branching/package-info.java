/** Chooses the column to branch on. */
@NullMarked
package dev.farkas.solver.branch.branching;

import org.jspecify.annotations.NullMarked;
