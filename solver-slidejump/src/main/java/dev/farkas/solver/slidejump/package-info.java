/** The convex walk, for objectives of your own. Quadratic ones need only a pipeline. */
@NullMarked
package dev.farkas.solver.slidejump;

import org.jspecify.annotations.NullMarked;
