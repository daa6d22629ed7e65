/** Looks for points, and proves nothing. */
@NullMarked
package dev.farkas.solver.branch.heuristics;

import org.jspecify.annotations.NullMarked;
