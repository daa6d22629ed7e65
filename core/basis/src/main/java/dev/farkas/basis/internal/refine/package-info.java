/** Iterative refinement: search in doubles, check exactly, magnify the faults. */
@NullMarked
package dev.farkas.basis.internal.refine;

import org.jspecify.annotations.NullMarked;
