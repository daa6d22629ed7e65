/** What the simplex method does when doubles fail: wider numbers, and then exact pivots. */
@NullMarked
package dev.farkas.solver.simplex.internal;

import org.jspecify.annotations.NullMarked;
