/**
 * The search for a short proof of convexity, and the shift of a matrix that has none. The search is
 * not trusted: a fault in it could cost time or refuse an objective, but never pass one.
 */
@NullMarked
package dev.farkas.api.internal.convexity;

import org.jspecify.annotations.NullMarked;
