/** Seeded families of hard programs. */
@NullMarked
package dev.farkas.bench.families;

import org.jspecify.annotations.NullMarked;
