/** The steered walk with the papers' full jump, for small or dense programs. */
@NullMarked
package dev.farkas.walk.internal.dense;

import org.jspecify.annotations.NullMarked;
