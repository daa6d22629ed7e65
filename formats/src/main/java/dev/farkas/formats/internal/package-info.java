/** What the readers and writers of answers and proofs share. */
@NullMarked
package dev.farkas.formats.internal;

import org.jspecify.annotations.NullMarked;
