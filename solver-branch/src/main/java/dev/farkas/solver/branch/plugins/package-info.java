/**
 * The built-in separators, heuristics and branching rule that use only the api, as a stranger's do.
 */
@NullMarked
package dev.farkas.solver.branch.plugins;

import org.jspecify.annotations.NullMarked;
