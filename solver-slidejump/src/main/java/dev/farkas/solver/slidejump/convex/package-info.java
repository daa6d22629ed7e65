/** Slide and jump for convex objectives, steered and exact. */
@NullMarked
package dev.farkas.solver.slidejump.convex;

import org.jspecify.annotations.NullMarked;
