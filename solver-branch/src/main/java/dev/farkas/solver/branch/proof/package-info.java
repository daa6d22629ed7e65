/** Turns reasons into steps of the verifier, when a refutation needs them. */
@NullMarked
package dev.farkas.solver.branch.proof;

import org.jspecify.annotations.NullMarked;
