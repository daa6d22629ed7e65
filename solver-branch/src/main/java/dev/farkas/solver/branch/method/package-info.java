/** The methods that the search can do without. */
@NullMarked
package dev.farkas.solver.branch.method;

import org.jspecify.annotations.NullMarked;
