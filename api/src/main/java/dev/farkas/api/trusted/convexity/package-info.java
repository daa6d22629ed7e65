/**
 * Trusted: that a quadratic objective curves the right way. {@link
 * dev.farkas.api.trusted.convexity.BlockProof} lists the rules. The search for an order, a factor
 * or a kernel is no part of this package, and is not believed.
 */
@NullMarked
package dev.farkas.api.trusted.convexity;

import org.jspecify.annotations.NullMarked;
