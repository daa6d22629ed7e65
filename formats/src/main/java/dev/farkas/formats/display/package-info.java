/** Names and numbers as text for people. */
@NullMarked
package dev.farkas.formats.display;

import org.jspecify.annotations.NullMarked;
