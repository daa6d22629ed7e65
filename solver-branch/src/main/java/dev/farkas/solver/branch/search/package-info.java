/** The tree, its branching and its heuristics. */
@NullMarked
package dev.farkas.solver.branch.search;

import org.jspecify.annotations.NullMarked;
