/** Derives a cut and its proof from a sum of rows, by rounding or on a split. */
@NullMarked
package dev.farkas.solver.branch.cuts.derivation;

import org.jspecify.annotations.NullMarked;
