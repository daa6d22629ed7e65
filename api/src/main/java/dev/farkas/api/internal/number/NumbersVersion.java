package dev.farkas.api.internal.number;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Refuses a Commons Numbers before 1.3, which orders two negative fractions backwards. Maven picks
 * one silently if another library is nearer. Solvers would go wrong on it; the verifier would not.
 */
public final class NumbersVersion {
  private static final String NEEDED = "1.3";
  private static final boolean ORDERS_RIGHTLY =
      BigFraction.of(-2).compareTo(BigFraction.of(-1)) < 0;

  private NumbersVersion() {}

  public static void require() {
    if (ORDERS_RIGHTLY) {
      return;
    }
    String found = BigFraction.class.getPackage().getImplementationVersion();
    throw new IllegalStateException(
        "Farkas needs Commons Numbers "
            + NEEDED
            + " or later, but has "
            + (found == null ? "an older one" : found)
            + ", which orders negative fractions backwards. Another dependency has brought that"
            + " in. Add these lines to your pom.xml:\n"
            + "<dependencyManagement>\n  <dependencies>\n"
            + dependency("commons-numbers-fraction")
            + dependency("commons-numbers-core")
            + "  </dependencies>\n</dependencyManagement>");
  }

  private static String dependency(String artifact) {
    return """
            <dependency>
              <groupId>org.apache.commons</groupId>
              <artifactId>%s</artifactId>
              <version>%s</version>
            </dependency>
        """
        .formatted(artifact, NEEDED);
  }
}
