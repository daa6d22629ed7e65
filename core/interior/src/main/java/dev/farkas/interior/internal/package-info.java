/** The primal-dual interior-point method in doubles. */
@NullMarked
package dev.farkas.interior.internal;

import org.jspecify.annotations.NullMarked;
