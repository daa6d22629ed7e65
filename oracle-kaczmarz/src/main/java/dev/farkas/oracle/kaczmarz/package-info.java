/** Oracles that seek Gx ≥ 1 by projecting on violated rows, in doubles, within a budget. */
@NullMarked
package dev.farkas.oracle.kaczmarz;

import org.jspecify.annotations.NullMarked;
