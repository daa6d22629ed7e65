/** The main loop: restarts, the root, the nodes, and the threads for heuristics and subtrees. */
@NullMarked
package dev.farkas.solver.branch.search;

import org.jspecify.annotations.NullMarked;
