/** The presolved program, and its relaxation in doubles and exactly. */
@NullMarked
package dev.farkas.solver.branch.relax;

import org.jspecify.annotations.NullMarked;
