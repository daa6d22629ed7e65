/** The walk in doubles, and the exact checks that decide what it was worth. */
@NullMarked
package dev.farkas.solver.slidejump.steer;

import org.jspecify.annotations.NullMarked;
