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
        """
        Farkas needs Commons Numbers %1$s or later, but has %2$s, which orders negative fractions \
        backwards. Another dependency has brought that in. Add these lines to your pom.xml:
        <dependencyManagement>
          <dependencies>
            <dependency>
              <groupId>org.apache.commons</groupId>
              <artifactId>commons-numbers-fraction</artifactId>
              <version>%1$s</version>
            </dependency>
            <dependency>
              <groupId>org.apache.commons</groupId>
              <artifactId>commons-numbers-core</artifactId>
              <version>%1$s</version>
            </dependency>
          </dependencies>
        </dependencyManagement>"""
            .formatted(NEEDED, found == null ? "an older one" : found));
  }
}
