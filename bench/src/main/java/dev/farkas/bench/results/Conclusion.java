package dev.farkas.bench.results;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SparseVector;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;

/**
 * A status, with the optimum as a quotient that need not be in lowest terms.
 *
 * @param exact false if the optimum was rounded, and so is compared within a tolerance
 */
public record Conclusion(String status, BigInteger top, BigInteger bottom, boolean exact) {
  public static final String OPTIMAL = "optimal";
  public static final Conclusion INFEASIBLE = of("infeasible");
  public static final Conclusion UNBOUNDED = of("unbounded");

  private static final BigDecimal TOLERANCE = new BigDecimal("1e-6");

  public static Conclusion of(String status) {
    return new Conclusion(status, BigInteger.ZERO, BigInteger.ONE, true);
  }

  /** Reads an optimum that is an integer or {@code p/q}. */
  public static Conclusion exactly(String optimum) {
    String[] parts = optimum.split("/", 2);
    BigInteger bottom = parts.length == 1 ? BigInteger.ONE : new BigInteger(parts[1]);
    return new Conclusion(OPTIMAL, new BigInteger(parts[0]), bottom, true);
  }

  /** Reads an optimum that is a rounded decimal. */
  public static Conclusion roughly(String optimum) {
    BigDecimal value = new BigDecimal(optimum);
    value = value.setScale(Math.max(0, value.scale()));
    return new Conclusion(OPTIMAL, value.unscaledValue(), BigInteger.TEN.pow(value.scale()), false);
  }

  /** Returns what an outcome proves, which is nothing if it is a stopped one. */
  public static Optional<Conclusion> of(Outcome outcome) {
    if (outcome instanceof Outcome.Optimal optimal) {
      return Optional.of(of(optimal));
    }
    if (outcome instanceof Outcome.Stopped) {
      return Optional.empty();
    }
    return Optional.of(outcome instanceof Outcome.Infeasible ? INFEASIBLE : UNBOUNDED);
  }

  /** Takes no gcd of a linear objective: a pause between solves would let the JIT catch up. */
  private static Conclusion of(Outcome.Optimal optimal) {
    LinearProgram program = optimal.program();
    if (!program.hessian().isEmpty() || program.constant().signum() != 0) {
      var optimum = optimal.objective();
      return new Conclusion(OPTIMAL, optimum.getNumerator(), optimum.getDenominator(), true);
    }
    SparseVector cost = program.cost();
    BigInteger bottom = cost.denominator().multiply(optimal.point().denominator());
    return new Conclusion(OPTIMAL, cost.dotNumerator(optimal.point()), bottom, true);
  }

  public Conclusion times(int sign) {
    return new Conclusion(status, sign < 0 ? top.negate() : top, bottom, exact);
  }

  /** Rounded optima agree within a millionth of the larger of 1 and their size. */
  public boolean agrees(Conclusion other) {
    if (!status.equals(other.status)) {
      return false;
    }
    if (exact && other.exact) {
      return top.multiply(other.bottom).equals(other.top.multiply(bottom));
    }
    BigDecimal allowed = decimal().abs().max(BigDecimal.ONE).multiply(TOLERANCE);
    return decimal().subtract(other.decimal()).abs().compareTo(allowed) <= 0;
  }

  public BigDecimal decimal() {
    return new BigDecimal(top).divide(new BigDecimal(bottom), MathContext.DECIMAL64);
  }
}
