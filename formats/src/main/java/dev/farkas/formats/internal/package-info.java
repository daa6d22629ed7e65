/** What the readers and writers of several formats share. */
@NullMarked
package dev.farkas.formats.internal;

import org.jspecify.annotations.NullMarked;
