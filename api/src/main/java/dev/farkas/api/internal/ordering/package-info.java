/** Orders of elimination that make little fill, for proofs of convexity and for solvers. */
@NullMarked
package dev.farkas.api.internal.ordering;

import org.jspecify.annotations.NullMarked;
