/** A model on its way from or to a file of any format. */
@NullMarked
package dev.farkas.formats.internal.model;

import org.jspecify.annotations.NullMarked;
