/** From bytes to lines and exact numbers, within stated limits. */
@NullMarked
package dev.farkas.formats.internal.text;

import org.jspecify.annotations.NullMarked;
