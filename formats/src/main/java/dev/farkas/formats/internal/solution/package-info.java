/** The solution and basis files of other solvers. */
@NullMarked
package dev.farkas.formats.internal.solution;

import org.jspecify.annotations.NullMarked;
