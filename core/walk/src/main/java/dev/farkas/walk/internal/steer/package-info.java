/** Slides and jumps in doubles, which all steered walks share. */
@NullMarked
package dev.farkas.walk.internal.steer;

import org.jspecify.annotations.NullMarked;
