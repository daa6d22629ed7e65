/**
 * The reformulations of A. Chan-Hon-Tong, HAL preprint hal-00722920, versions 10 and 15. Each
 * passes on free variables and rows Ax ≥ b, with the given program's columns first and in their
 * order.
 */
@NullMarked
package dev.farkas.walk.internal.reformulate;

import org.jspecify.annotations.NullMarked;
