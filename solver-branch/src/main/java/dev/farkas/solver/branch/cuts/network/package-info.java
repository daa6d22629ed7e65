/** The fixed-charge network in a program's rows, and the sums and minimum cuts over its nodes. */
@NullMarked
package dev.farkas.solver.branch.cuts.network;

import org.jspecify.annotations.NullMarked;
