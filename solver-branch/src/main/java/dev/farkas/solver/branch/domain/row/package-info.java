/** Exact terms, rows and bounds, each with its proof and with doubles that are safe for it. */
@NullMarked
package dev.farkas.solver.branch.domain.row;

import org.jspecify.annotations.NullMarked;
