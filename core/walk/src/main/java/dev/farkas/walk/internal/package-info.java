/** The way into slide and jump for a whole linear program. */
@NullMarked
package dev.farkas.walk.internal;

import org.jspecify.annotations.NullMarked;
