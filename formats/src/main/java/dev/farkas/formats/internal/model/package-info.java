/** The MPS and LP parsers and writers. */
@NullMarked
package dev.farkas.formats.internal.model;

import org.jspecify.annotations.NullMarked;
