/** The state of a builder's handles, and a program's text. */
@NullMarked
package dev.farkas.api.internal.model;

import org.jspecify.annotations.NullMarked;
