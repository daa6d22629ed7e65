/** The dual simplex against the barrier, in a race that counted work decides. */
@NullMarked
package dev.farkas.solver.simplex.concurrent;

import org.jspecify.annotations.NullMarked;
