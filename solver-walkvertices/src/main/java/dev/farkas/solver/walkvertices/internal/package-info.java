/** The algorithms of hal-00722920v23. Nothing here is public API. */
@NullMarked
package dev.farkas.solver.walkvertices.internal;

import org.jspecify.annotations.NullMarked;
