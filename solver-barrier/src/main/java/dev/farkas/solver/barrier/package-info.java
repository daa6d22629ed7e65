/** The barrier method for large linear and convex quadratic programs. */
@NullMarked
package dev.farkas.solver.barrier;

import org.jspecify.annotations.NullMarked;
