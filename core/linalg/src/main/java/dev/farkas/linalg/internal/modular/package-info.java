/** Arithmetic modulo a word-sized prime, and digits in its base. */
@NullMarked
package dev.farkas.linalg.internal.modular;

import org.jspecify.annotations.NullMarked;
