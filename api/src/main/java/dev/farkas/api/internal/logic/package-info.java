/** Logical constraints as data, and their way to indicators and big-M rows. */
@NullMarked
package dev.farkas.api.internal.logic;

import org.jspecify.annotations.NullMarked;
