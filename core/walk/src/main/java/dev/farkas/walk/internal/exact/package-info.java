/** Polyhedra, and the walk on them with every move exact. */
@NullMarked
package dev.farkas.walk.internal.exact;

import org.jspecify.annotations.NullMarked;
