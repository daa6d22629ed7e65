package dev.farkas.linalg.internal.dense;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.linalg.internal.exact.IntegerRow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EquilibrationTest {
  @Property(tries = 20, seed = "1")
  void undoesAnyUnitsOfRowsAndColumns(@ForAll long seed) {
    Random random = new Random(seed);
    int[] units = random.ints(12, 0, 5000).toArray();
    List<IntegerRow> rows = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      int[] indices = {i % 12, (i + 1 + i / 12) % 12};
      int unit = random.nextInt(5000);
      rows.add(
          new IntegerRow(
              indices,
              IntStream.of(indices)
                  .mapToObj(j -> BigInteger.ONE.shiftLeft(unit + units[j]))
                  .toArray(BigInteger[]::new)));
    }
    Equilibration scale = Equilibration.of(rows, 12, () -> {});
    for (IntegerRow row : rows) {
      assertTrue(Arrays.stream(scale.scaled(row)).allMatch(entry -> entry >= 0.125 && entry < 1));
    }
  }
}
