/** The bisection algorithms of hal-00722920. Nothing here is public API. */
@NullMarked
package dev.farkas.solver.bisection.internal;

import org.jspecify.annotations.NullMarked;
