/** Benchmarks beside other solvers. A tool of this repository: nothing here is public API. */
@NullMarked
package dev.farkas.bench;

import org.jspecify.annotations.NullMarked;
