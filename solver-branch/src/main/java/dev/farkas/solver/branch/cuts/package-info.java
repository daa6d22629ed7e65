/** Cutting planes, each proven on both sides of a split. */
@NullMarked
package dev.farkas.solver.branch.cuts;

import org.jspecify.annotations.NullMarked;
