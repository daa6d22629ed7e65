/** The papers' reformulations as plug-ins. */
@NullMarked
package dev.farkas.preprocess.internal;

import org.jspecify.annotations.NullMarked;
