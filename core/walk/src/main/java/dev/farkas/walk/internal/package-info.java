/** The way into slide and jump for a whole linear program, and the base of the walks' plug-ins. */
@NullMarked
package dev.farkas.walk.internal;

import org.jspecify.annotations.NullMarked;
