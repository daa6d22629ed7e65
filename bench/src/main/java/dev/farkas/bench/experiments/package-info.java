/** The experiments of hal-00722920, repeated with real oracles. */
@NullMarked
package dev.farkas.bench.experiments;

import org.jspecify.annotations.NullMarked;
