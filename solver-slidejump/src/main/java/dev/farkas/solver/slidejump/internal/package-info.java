/** The exact walk and its parts, shared with the other built-in solvers. Not public API. */
@NullMarked
package dev.farkas.solver.slidejump.internal;

import org.jspecify.annotations.NullMarked;
