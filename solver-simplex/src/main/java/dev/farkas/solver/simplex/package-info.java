/** The simplex method: a search in doubles, then an exact finish. See docs/simplex.md. */
@NullMarked
package dev.farkas.solver.simplex;

import org.jspecify.annotations.NullMarked;
