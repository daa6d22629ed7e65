/** The fractions of the model: their conversions, and the version of their library. */
@NullMarked
package dev.farkas.api.internal.number;

import org.jspecify.annotations.NullMarked;
