/** Long integers, fractions and floating-point numbers of any range or precision. */
@NullMarked
package dev.farkas.linalg.internal.number;

import org.jspecify.annotations.NullMarked;
