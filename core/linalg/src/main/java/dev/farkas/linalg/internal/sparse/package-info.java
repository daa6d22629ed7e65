/** Sparse matrices in floating point: their scaling and LU factors. */
@NullMarked
package dev.farkas.linalg.internal.sparse;

import org.jspecify.annotations.NullMarked;
