package dev.farkas.api.internal.convexity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.FromDouble;
import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.Draws;
import dev.farkas.api.trusted.convexity.BlockProof;
import dev.farkas.api.trusted.convexity.Blocks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

/** Each short proof finds what it is for, since the slow one behind them would hide a failure. */
class ProofSearchTest {
  /** Returns the squares of rows in echelon form, the last with a weight of its own. */
  private static BlockProof squares(int columns, int rank, BigFraction last, Draws draws) {
    BigFraction[][] matrix = Blocks.zero(columns);
    for (int k = 0; k < rank; k++) {
      int lead = k;
      List<BigFraction> root =
          IntStream.range(0, columns)
              .mapToObj(j -> lead == 0 || j == lead ? 1 : j < lead ? 0 : draws.between(-1, 1))
              .map(BigFraction::of)
              .toList();
      Blocks.addSquare(matrix, k == rank - 1 ? last : BigFraction.ONE, root);
    }
    return Blocks.proofOf(Blocks.rows(matrix, draws));
  }

  @Property(seed = "3", tries = 200)
  void eachFactorProvesWhatItsPlacesReachAndNoneAHairOfConcavity(
      @ForAll @IntRange(min = 2, max = 10) int rank,
      @ForAll @IntRange(max = 2) int nullity,
      @ForAll @IntRange(max = 60) int smallness,
      @ForAll long seed) {
    for (int sign = -1; sign <= 1; sign += 2) {
      BigFraction weight = BigFraction.of(1, 10).pow(smallness + 3).multiply(sign);
      BlockProof proof = squares(rank + nullity, rank, weight, new Draws(seed));
      RoundedCholesky rounded = new RoundedCholesky(proof.block);
      assertFalse(rounded.proves(proof, new BitSet()) && (sign < 0 || nullity > 0));
      assertFalse(sign > 0 && rounded.negativeDirection().isPresent());

      BitSet omitted = ShortKernel.omitFrom(proof).orElseThrow();
      assertEquals(nullity, omitted.cardinality());
      boolean inDoubles = rounded.proves(proof, omitted);
      assertTrue(sign < 0 ? !inDoubles : inDoubles || smallness > 5);
      boolean inWide = new WideCholesky(proof.block, 126).proves(proof, omitted);
      assertTrue(sign < 0 ? !inWide : inWide || smallness > 25);
      assertEquals(sign > 0, new WideCholesky(proof.block, 510).proves(proof, omitted));
    }
  }

  @Property(seed = "4", tries = 20)
  void doublesFindWhereRoundingHasBentASingularMatrix(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] samples = new double[30][];
    Arrays.setAll(samples, j -> random.doubles(10, -1, 1).toArray());
    List<SparseVector> hessian = new ArrayList<>();
    for (double[] one : samples) {
      hessian.add(
          FromDouble.asPrinted()
              .terms(
                  Stream.of(samples)
                      .mapToDouble(
                          other -> IntStream.range(0, 10).mapToDouble(t -> one[t] * other[t]).sum())
                      .toArray()));
    }
    BlockProof proof = Blocks.proofOf(hessian);
    RoundedCholesky rounded = new RoundedCholesky(proof.block);

    assertFalse(rounded.proves(proof, new BitSet()));
    assertTrue(rounded.negativeDirection().isPresent());
  }
}
