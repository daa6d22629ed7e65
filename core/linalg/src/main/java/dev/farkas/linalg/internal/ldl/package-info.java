/** The sparse factorisation L·D·Lᵀ of a symmetric matrix, and the order of its pivots. */
@NullMarked
package dev.farkas.linalg.internal.ldl;

import org.jspecify.annotations.NullMarked;
