/** JMH benchmarks of the exact kernels. Each has a parameter {@code library}: a table's column. */
@NullMarked
package dev.farkas.bench.kernels;

import org.jspecify.annotations.NullMarked;
