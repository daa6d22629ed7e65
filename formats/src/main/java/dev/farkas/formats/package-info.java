/** Reads and writes models (MPS and LP), answers (JSON) and proofs (VIPR). */
@NullMarked
package dev.farkas.formats;

import org.jspecify.annotations.NullMarked;
