/** A program as text, for debuggers and test reports. */
@NullMarked
package dev.farkas.api.internal.model;

import org.jspecify.annotations.NullMarked;
