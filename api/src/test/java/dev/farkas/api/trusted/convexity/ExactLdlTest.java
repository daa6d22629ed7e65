package dev.farkas.api.trusted.convexity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.Draws;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

/** The exact decisions, in fractions and modulo primes, beside a dense elimination. */
class ExactLdlTest {
  /** Tiny primes are often unlucky, and leave no room beyond Hadamard's bound. */
  private static PrimitiveIterator.OfInt primesFrom(int least, HessianBlock block) {
    return IntStream.iterate(least, odd -> odd + 2)
        .filter(odd -> ModularPivots.isUsable(odd, block))
        .iterator();
  }

  @Property(seed = "1", tries = 1500)
  void bothFindTheFirstWrongStep(@ForAll long seed) {
    Draws draws = new Draws(seed);
    BigFraction[][] matrix = Blocks.draw(draws, draws.between(1, 5));
    BlockProof proof = Blocks.proofOf(Blocks.rows(matrix, draws));
    HessianBlock block = proof.block;
    int wrong = Blocks.firstWrong(matrix);

    int least = 3 + 2 * draws.between(0, 2);
    assertEquals(
        wrong, new PivotSigns(block).firstWrong(primesFrom(least, block)).orElse(block.size));
    assertEquals(wrong, proof.finish(OptionalInt.empty()).orElse(block.size));
    assertEquals(OptionalInt.of(wrong), proof.byElimination((pivot, products) -> true));
    assertEquals(wrong == block.size, proof.finish(OptionalInt.of(0)).isEmpty());
  }

  @Example
  void anEliminationThatGivesUpProvesNothing() {
    BlockProof proof =
        Blocks.proofOf(List.of(Draws.terms(2, 1, 1), Draws.terms(1, 2, 1), Draws.terms(1, 1, 2)));
    List<String> asked = new ArrayList<>();
    assertEquals(
        OptionalInt.empty(),
        proof.byElimination(
            (pivot, products) -> asked.add(pivot + " after " + products) && products < 4));
    assertEquals(List.of("2 after 0", "3/2 after 2", "4/3 after 4"), asked);
    assertEquals(OptionalInt.of(1), proof.finish(OptionalInt.of(1)));
  }

  /** With rows of 2^b − 1 on a diagonal of n, the last step needs a modulus of n · b + 2 bits. */
  @Property(seed = "2", tries = 100)
  void primesAreTakenUntilTheirProductPassesTwiceHadamardsBound(
      @ForAll @IntRange(min = 1, max = 4) int size, @ForAll @IntRange(min = 1, max = 20) int bits) {
    List<SparseVector> rows = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      long[] row = new long[size];
      row[j] = 1L << (bits - 1);
      rows.add(Draws.terms(row));
    }
    HessianBlock block = Blocks.proofOf(rows).block;
    PrimitiveIterator.OfInt taken = primesFrom(3, block);
    assertEquals(OptionalInt.empty(), new PivotSigns(block).firstWrong(taken));
    PrimitiveIterator.OfInt needed = primesFrom(3, block);
    BigInteger modulus = BigInteger.ONE;
    while (modulus.bitLength() < size * bits + 2) {
      modulus = modulus.multiply(BigInteger.valueOf(needed.nextInt()));
    }
    assertEquals(needed.nextInt(), taken.nextInt());
  }

  @Example
  void thePrimesAreAllThoseBelow2To28ThatDivideNoDenominator() {
    BigInteger greatest = BigInteger.valueOf(268_435_399);
    HessianBlock block =
        Blocks.proofOf(List.of(SparseVector.builder().add(0, BigInteger.ONE, greatest).build()))
            .block;
    for (int odd = 3; odd < 1000; odd += 2) {
      assertEquals(BigInteger.valueOf(odd).isProbablePrime(50), ModularPivots.isUsable(odd, block));
    }
    BigInteger first = BigInteger.valueOf(ModularPivots.primesFor(block).nextInt());
    assertTrue(first.isProbablePrime(50));
    assertEquals(greatest, first.nextProbablePrime());
  }

  @Property(seed = "3", tries = 200)
  void residuesAreThoseOfLongNumbers(@ForAll long seed) {
    Draws draws = new Draws(seed);
    BigInteger prime = BigInteger.valueOf(268_435_399);
    ModularPivots residues =
        new ModularPivots(Blocks.proofOf(List.of(Draws.terms(1))).block, prime.longValue());
    BigInteger number = draws.integer(draws.between(61, 66));
    assertEquals(number.mod(prime).longValue(), residues.residue(number));
    assertEquals(number.modInverse(prime).longValue(), residues.inverse(residues.residue(number)));
  }

  /** Every product in the hub's pivot is nearly 2^56, so a word holds few of them. */
  @Example
  void aLongRowDoesNotOverflow() {
    int leaves = 400;
    long prime = 268_435_399;
    List<SparseVector> rows = new ArrayList<>();
    long[] hub = new long[leaves + 1];
    for (int j = 0; j < leaves; j++) {
      long[] row = new long[leaves + 1];
      row[j] = 1;
      row[leaves] = -1;
      hub[j] = -1;
      rows.add(Draws.terms(row));
    }
    hub[leaves] = leaves + 5;
    rows.add(Draws.terms(hub));
    assertEquals(5, new ModularPivots(Blocks.proofOf(rows).block, prime).pivots[leaves]);
  }

  @Property(seed = "4", tries = 200)
  void thePatternIsJustWhatEliminationFills(@ForAll long seed) {
    Draws draws = new Draws(seed);
    int size = draws.between(1, 12);
    boolean[][] filled = new boolean[size][size];
    for (int k = 0; k < 2 * size; k++) {
      int i = k % size;
      int j = k < size ? i : draws.random.nextInt(size);
      filled[i][j] = true;
      filled[j][i] = true;
    }
    IntFunction<IntStream> row = i -> IntStream.range(0, size).filter(j -> filled[i][j]);
    int[][] steps = new int[size][];
    Arrays.setAll(steps, i -> row.apply(i).toArray());
    FillPattern pattern = new FillPattern(steps, new CheckpointCounter(() -> {}));
    for (int j = 0; j < size; j++) {
      int step = j;
      assertArrayEquals(row.apply(j).filter(i -> i >= step).toArray(), pattern.below[j]);
      assertArrayEquals(row.apply(j).filter(i -> i < step).toArray(), pattern.left[j]);
      for (int one : pattern.below[j]) {
        Arrays.stream(pattern.below[j]).forEach(other -> filled[one][other] = true);
      }
    }
  }
}
