/** The nodes, the order in which the open ones are taken, and the dual bound that they prove. */
@NullMarked
package dev.farkas.solver.branch.search.tree;

import org.jspecify.annotations.NullMarked;
