/** The solvers that are timed, Farkas among them: how each is started and its answer read. */
@NullMarked
package dev.farkas.bench.peers;

import org.jspecify.annotations.NullMarked;
