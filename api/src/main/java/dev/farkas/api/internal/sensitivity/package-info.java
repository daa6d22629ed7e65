/** The ranging of costs and sides at an optimal basis. */
@NullMarked
package dev.farkas.api.internal.sensitivity;

import org.jspecify.annotations.NullMarked;
