/** Learns clauses and rows from the nodes that fail. */
@NullMarked
package dev.farkas.solver.branch.conflict;

import org.jspecify.annotations.NullMarked;
