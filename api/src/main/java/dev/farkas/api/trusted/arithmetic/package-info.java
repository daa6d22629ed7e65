/** The verifier's own arithmetic, on {@link java.math.BigInteger} alone. No solver calls it. */
@NullMarked
package dev.farkas.api.trusted.arithmetic;

import org.jspecify.annotations.NullMarked;
