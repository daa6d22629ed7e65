/** Dense matrices in floating point, for small programs and the questions to oracles. */
@NullMarked
package dev.farkas.linalg.internal.dense;

import org.jspecify.annotations.NullMarked;
