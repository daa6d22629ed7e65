/**
 * Solving programs: {@link dev.farkas.engine.Farkas} in one line, {@link
 * dev.farkas.engine.Pipeline} with choices.
 */
@NullMarked
package dev.farkas.engine;

import org.jspecify.annotations.NullMarked;
