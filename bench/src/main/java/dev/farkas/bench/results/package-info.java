/** What solvers answered, how that is scored, and the tables that show it. */
@NullMarked
package dev.farkas.bench.results;

import org.jspecify.annotations.NullMarked;
