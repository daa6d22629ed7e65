/**
 * The search for a short proof of convexity. None of it is trusted: a fault here could cost time or
 * refuse an objective, but never pass one.
 */
@NullMarked
package dev.farkas.api.internal.convexity;

import org.jspecify.annotations.NullMarked;
