/** Heuristics that search near a point or a relaxation's solution, most of them by a sub-MIP. */
@NullMarked
package dev.farkas.solver.branch.heuristics.neighbourhood;

import org.jspecify.annotations.NullMarked;
