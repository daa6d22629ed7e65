/** A program to search, the workspace in which it is reduced, and its postsolve. */
@NullMarked
package dev.farkas.solver.branch.presolve.model;

import org.jspecify.annotations.NullMarked;
