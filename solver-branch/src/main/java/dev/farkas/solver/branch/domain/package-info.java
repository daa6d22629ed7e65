/** Bounds, the trail with its reasons, and propagation through rows and clauses. */
@NullMarked
package dev.farkas.solver.branch.domain;

import org.jspecify.annotations.NullMarked;
