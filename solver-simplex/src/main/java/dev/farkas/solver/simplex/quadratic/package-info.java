/** The finish of a quadratic program: pivots on its optimality conditions. */
@NullMarked
package dev.farkas.solver.simplex.quadratic;

import org.jspecify.annotations.NullMarked;
