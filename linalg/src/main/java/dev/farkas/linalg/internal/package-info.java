/** Big-number kernels and exact solves of linear systems, for the built-in modules only. */
@NullMarked
package dev.farkas.linalg.internal;

import org.jspecify.annotations.NullMarked;
