/** Dense kernels for questions about cones: scaling, row bases and exact certificates. */
@NullMarked
package dev.farkas.linalg.internal.cone;

import org.jspecify.annotations.NullMarked;
