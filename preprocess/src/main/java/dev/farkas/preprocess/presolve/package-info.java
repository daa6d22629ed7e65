/** Exact reductions that shrink a program, each beside its undo. */
@NullMarked
package dev.farkas.preprocess.presolve;

import org.jspecify.annotations.NullMarked;
