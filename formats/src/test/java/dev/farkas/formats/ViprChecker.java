package dev.farkas.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Checks a VIPR file of one derivation as strictly as the reference checker, with no Farkas code.
 */
final class ViprChecker {
  /** The sense is 1 for at least, -1 for at most and 0 for equal. */
  record Constraint(int sense, BigFraction side, Map<Integer, BigFraction> terms) {}

  final List<String> variables = new ArrayList<>();
  final List<Constraint> constraints = new ArrayList<>();
  final Map<Integer, BigFraction> objective;

  /** The optimum, or null if infeasibility is proven. */
  final BigFraction optimum;

  private final Iterator<String> words;

  ViprChecker(String file) {
    words = List.of(file.replaceFirst("\\A(% .*\n)*", "").split("\\s+")).iterator();
    expect("VER", "1.1", "VAR");
    for (int count = count(); count > 0; count--) {
      variables.add(words.next());
    }
    expect("INT", "0", "OBJ");
    int sense = Map.of("min", 1, "max", -1).get(words.next());
    objective = vector(variables.size());
    readConstraints();
    expect("RTP");
    optimum = words.next().equals("infeas") ? null : number();
    if (optimum == null) {
      expect("SOL", "0");
    } else {
      assertEquals(optimum, number());
      checkSolution();
    }
    expect("DER", "1");
    words.next();
    Constraint claim;
    if (optimum == null) {
      expect("G", "1", "0");
      claim = new Constraint(1, BigFraction.ONE, Map.of());
    } else {
      claim = new Constraint(sense(), number(), objective);
      assertEquals(new Constraint(sense, optimum, objective), claim);
      expect("OBJ");
    }
    checkDerivation(claim);
    assertFalse(words.hasNext());
  }

  private void readConstraints() {
    expect("CON");
    int count = count();
    int bounds = count();
    assertTrue(count >= Math.max(1, bounds));
    for (int k = 0; k < count; k++) {
      words.next();
      constraints.add(new Constraint(sense(), number(), vector(variables.size())));
      assertTrue(
          k >= bounds
              || List.copyOf(constraints.get(k).terms.values()).equals(List.of(BigFraction.ONE)));
    }
  }

  private void checkSolution() {
    expect("SOL", "1");
    words.next();
    Map<Integer, BigFraction> point = vector(variables.size());
    for (Constraint constraint : constraints) {
      int excess = dot(constraint.terms, point).subtract(constraint.side).signum();
      assertTrue(excess == 0 || excess == constraint.sense);
    }
    assertEquals(optimum, dot(objective, point));
  }

  private void checkDerivation(Constraint claim) {
    expect("{", "lin");
    Map<Integer, BigFraction> sum = new HashMap<>();
    BigFraction side = BigFraction.ZERO;
    for (Map.Entry<Integer, BigFraction> step : vector(constraints.size()).entrySet()) {
      Constraint used = constraints.get(step.getKey());
      assertTrue(used.sense * step.getValue().signum() * claim.sense >= 0);
      used.terms.forEach((j, a) -> sum.merge(j, a.multiply(step.getValue()), BigFraction::add));
      side = side.add(used.side.multiply(step.getValue()));
    }
    sum.values().removeIf(value -> value.signum() == 0);
    assertEquals(claim.terms, sum);
    assertTrue(side.subtract(claim.side).signum() * claim.sense >= 0);
    expect("}", "-1");
  }

  private static BigFraction dot(Map<Integer, BigFraction> a, Map<Integer, BigFraction> b) {
    return a.keySet().stream()
        .map(j -> a.get(j).multiply(b.getOrDefault(j, BigFraction.ZERO)))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  private Map<Integer, BigFraction> vector(int size) {
    Map<Integer, BigFraction> vector = new HashMap<>();
    for (int count = count(); count > 0; count--) {
      int index = count();
      assertTrue(index >= 0 && index < size);
      assertNull(vector.put(index, number()));
    }
    return vector;
  }

  private BigFraction number() {
    String word = words.next();
    assertTrue(word.matches("0|-?[1-9]\\d*(/[1-9]\\d*)?"), word);
    String[] parts = (word + "/1").split("/");
    BigInteger top = new BigInteger(parts[0]);
    BigInteger bottom = new BigInteger(parts[1]);
    assertEquals(BigInteger.ONE, top.gcd(bottom), word);
    return BigFraction.of(top, bottom);
  }

  private int sense() {
    return Map.of("G", 1, "E", 0, "L", -1).get(words.next());
  }

  private int count() {
    return Integer.parseInt(words.next());
  }

  private void expect(String... expected) {
    for (String word : expected) {
      assertEquals(word, words.next());
    }
  }
}
