/** JSON, read without trust and written without a library. */
@NullMarked
package dev.farkas.formats.internal.json;

import org.jspecify.annotations.NullMarked;
