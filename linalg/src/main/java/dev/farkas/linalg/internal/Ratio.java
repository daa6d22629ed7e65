package dev.farkas.linalg.internal;

import java.math.BigInteger;

/** A fraction with a positive denominator. Unlike {@code BigFraction}, making one costs no gcd. */
public record Ratio(BigInteger numerator, BigInteger denominator) {}
