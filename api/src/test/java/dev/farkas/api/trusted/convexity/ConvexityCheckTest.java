package dev.farkas.api.trusted.convexity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import dev.farkas.api.internal.convexity.ProofSearch;
import dev.farkas.api.trusted.Draws;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** The verdict is right whatever the search does. */
class ConvexityCheckTest {
  private final CheckpointCounter meter = new CheckpointCounter(() -> {});

  /** Gives some order, and finds no proof. */
  private static final class Idle implements ConvexityCheck.Search {
    final List<String> graphs = new ArrayList<>();
    final UnaryOperator<int[]> spoiler;

    Idle(UnaryOperator<int[]> spoiler) {
      this.spoiler = spoiler;
    }

    @Override
    public int[] order(int[][] neighbours) {
      graphs.add(Arrays.deepToString(neighbours));
      int size = neighbours.length;
      return spoiler.apply(IntStream.range(0, size).map(k -> (k + 1) % size).toArray());
    }

    @Override
    public OptionalInt attempt(BlockProof proof) {
      return OptionalInt.empty();
    }
  }

  @Property(seed = "1", tries = 1000)
  void aMatrixPassesJustIfItIsSemidefinite(@ForAll long seed, @ForAll Sense sense) {
    Draws draws = new Draws(seed);
    int size = draws.between(2, 7);
    List<Integer> columns = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(columns, draws.random);
    int split = draws.between(1, size - 1);
    BigFraction[][] matrix = Blocks.zero(size);
    Set<Integer> inWrongBlocks = new HashSet<>();
    for (List<Integer> part : List.of(columns.subList(0, split), columns.subList(split, size))) {
      BigFraction[][] block = Blocks.draw(draws, part.size());
      inWrongBlocks.addAll(Blocks.firstWrong(block) < part.size() ? part : List.of());
      for (int k = 0; k < part.size() * part.size(); k++) {
        int i = k / part.size();
        int j = k % part.size();
        matrix[part.get(i)][part.get(j)] = block[i][j].multiply(sense.sign());
      }
    }
    ConvexityCheck.Search search = draws.oneIn(2) ? new ProofSearch(meter) : new Idle(same -> same);
    OptionalInt culprit = ConvexityCheck.culprit(Blocks.rows(matrix, draws), sense, search, meter);
    assertEquals(inWrongBlocks.isEmpty(), culprit.isEmpty());
    culprit.ifPresent(column -> assertTrue(inWrongBlocks.contains(column)));
  }

  /** Its first column is dominant, and the other three are a semidefinite chain that is not. */
  private static List<SparseVector> chain() {
    return List.of(
        Draws.terms(1), Draws.terms(0, 1, 0, 2), Draws.terms(0, 0, 1, 2), Draws.terms(0, 2, 2, 8));
  }

  @Example
  void theSearchSeesOnlyTheBlocksThatAreNotDominant() {
    Idle search = new Idle(same -> same);
    ConvexityCheck.culprit(
        List.of(Draws.terms(1, -1), Draws.terms(-1, 1)), Sense.MINIMIZE, search, meter);
    ConvexityCheck.culprit(chain(), Sense.MINIMIZE, search, meter);
    assertEquals(List.of("[[1], [0, 2], [1]]"), search.graphs);
  }

  @Example
  void anOrderMustHaveEachColumnOnce() {
    for (int[] order : List.of(new int[] {0, 1}, new int[] {0, 1, 1})) {
      Idle search = new Idle(unused -> order);
      assertThrows(
          IllegalStateException.class,
          () -> ConvexityCheck.culprit(chain(), Sense.MINIMIZE, search, meter));
    }
  }

  @Example
  void aVerdictIsKeptOnlyForTheVeryRowsOfAProvenMatrixInItsSense() {
    Idle search = new Idle(same -> same);
    List<SparseVector> rows = new ArrayList<>(chain());
    ConvexityVerdict proven =
        ConvexityVerdict.NONE.next(List.copyOf(rows), Sense.MINIMIZE, search, meter);
    rows.add(Draws.terms());
    assertTrue(proven.next(rows, Sense.MINIMIZE, search, meter).culprit().isEmpty());
    assertEquals(1, search.graphs.size());
    assertTrue(proven.next(rows, Sense.MAXIMIZE, search, meter).culprit().isPresent());

    rows.set(4, Draws.terms(0, 0, 0, 0, -1));
    ConvexityVerdict refused = proven.next(rows, Sense.MINIMIZE, search, meter);
    assertEquals(OptionalInt.of(4), refused.culprit());
    assertEquals(OptionalInt.of(4), refused.next(rows, Sense.MINIMIZE, search, meter).culprit());
    rows.remove(4);
    rows.set(3, Draws.terms(0, 2, 2, 7));
    assertTrue(proven.next(rows, Sense.MINIMIZE, search, meter).culprit().isPresent());
  }

  @Example
  void theMeterCallsItsCheckpointOnceForEachMillionOperations() {
    AtomicInteger calls = new AtomicInteger();
    CheckpointCounter counted = new CheckpointCounter(calls::incrementAndGet);
    for (int k = 0; k < 30_000; k++) {
      counted.spendOn(BigInteger.ONE.shiftLeft(639));
    }
    assertEquals(3, calls.get());
  }
}
