package dev.farkas.bench.families;

import dev.farkas.api.LinearProgram;
import java.math.BigInteger;
import java.util.Optional;

/**
 * A generated program.
 *
 * @param optimum its least cost, where the construction gives that
 */
public record Instance(LinearProgram program, Optional<BigInteger> optimum) {}
