/** The linear relaxation at a node, and the bounds and points that it gives. */
@NullMarked
package dev.farkas.solver.branch.relaxation;

import org.jspecify.annotations.NullMarked;
