/** The simplex method on a full tableau of integers, for tiny programs. */
@NullMarked
package dev.farkas.solver.simplex.dense;

import org.jspecify.annotations.NullMarked;
