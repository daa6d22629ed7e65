/** Reads and writes the CPLEX LP format. */
@NullMarked
package dev.farkas.formats.internal.lp;

import org.jspecify.annotations.NullMarked;
