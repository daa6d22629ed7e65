/** Counts the work of a search, and judges whether cuts and propagation repay theirs. */
@NullMarked
package dev.farkas.solver.branch.search.effort;

import org.jspecify.annotations.NullMarked;
