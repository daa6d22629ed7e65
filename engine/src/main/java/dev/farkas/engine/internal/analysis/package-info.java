/** Minimal conflicts and repairs, which take several solves. */
@NullMarked
package dev.farkas.engine.internal.analysis;

import org.jspecify.annotations.NullMarked;
