/**
 * Trusted: the proofs of integer programs. {@link dev.farkas.api.trusted.integer.StepCheck} has the
 * rules of a step, and {@link dev.farkas.api.trusted.integer.ProofCheck} those of the whole. The
 * classes named {@code Word…} are a short cut to a sum.
 */
@NullMarked
package dev.farkas.api.trusted.integer;

import org.jspecify.annotations.NullMarked;
