package dev.farkas.solver.branch.cuts;

import dev.farkas.linalg.internal.sparse.Ranking;
import dev.farkas.solver.branch.cuts.derivation.Cut;
import dev.farkas.solver.branch.domain.CliqueTable;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.proof.Cliques;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * Finds fractional literals that clash in pairs and sum to more than 1, greedily from each of them,
 * and then adds all others that fit.
 *
 * @see "Atamtürk, Nemhauser and Savelsbergh, European Journal of Operational Research 121(1), 2000"
 */
final class CliqueCuts implements Separator {
  private static final int MOST_LITERALS = 2000;
  private static final double LEAST_VIOLATION = 1e-3;
  private static final long MOST_EXTENSION_WORK = 100_000;

  /** The proof of a clique takes about the square of its size. */
  private static final int MOST_ADDED = 100;

  private final Cliques cliques;

  CliqueCuts(Cliques cliques) {
    this.cliques = cliques;
  }

  @Override
  public void separate(CutRound round) {
    double[] point = round.vertex.point;
    IntToDoubleFunction value = v -> v % 2 == 0 ? point[v / 2] : 1 - point[v / 2];
    int[] fractional = round.program.relaxation.fractional();
    int[] literals = new int[2 * fractional.length];
    int count = 0;
    for (int k = 0; k < literals.length; k++) {
      literals[count] = 2 * fractional[k / 2] + k % 2;
      count += cliques.table.of(literals[count]).isEmpty() ? 0 : 1;
    }
    literals = Ranking.descending(Arrays.copyOf(literals, count), value);
    literals = Arrays.copyOf(literals, Math.min(count, MOST_LITERALS));
    BitSet[] neighbours = neighbours(literals, round);
    BitSet covered = new BitSet();
    int[] members = new int[literals.length];
    for (int seed = 0;
        seed < literals.length && round.goesOn(0);
        seed = covered.nextClearBit(seed + 1)) {
      BitSet candidates = (BitSet) neighbours[seed].clone();
      int size = 0;
      double sum = 0;
      for (int next = seed; next >= 0; next = candidates.nextSetBit(0)) {
        members[size++] = next;
        sum += value.applyAsDouble(literals[next]);
        candidates.and(neighbours[next]);
      }
      if (sum > 1 + LEAST_VIOLATION) {
        int[] clique = new int[size];
        for (int k = 0; k < size; k++) {
          covered.set(members[k]);
          clique[k] = literals[members[k]];
        }
        round.offer(cut(clique, round));
      }
    }
  }

  /** Returns by place the places of those that clash with a literal, other than its opposite. */
  private BitSet[] neighbours(int[] literals, CutRound round) {
    Map<CliqueTable.Clique, BitSet> members = new HashMap<>();
    long steps = 0;
    for (int k = 0; k < literals.length; k++) {
      for (CliqueTable.Clique clique : cliques.table.of(literals[k])) {
        members.computeIfAbsent(clique, unused -> new BitSet()).set(k);
        steps += 10;
      }
    }
    Map<Integer, Integer> places = new HashMap<>();
    BitSet[] neighbours = new BitSet[literals.length];
    for (int k = 0; k < literals.length; k++) {
      neighbours[k] = new BitSet();
      for (CliqueTable.Clique clique : cliques.table.of(literals[k])) {
        neighbours[k].or(members.get(clique));
      }
      neighbours[k].clear(k);
      places.put(literals[k], k);
      Integer opposite = places.get(literals[k] ^ 1);
      if (opposite != null) {
        neighbours[k].clear(opposite);
        neighbours[opposite].clear(k);
      }
    }
    round.goesOn(steps);
    return neighbours;
  }

  private Cut cut(int[] clique, CutRound round) {
    long before = cliques.work;
    int[] more = cliques.extension(clique, before + MOST_EXTENSION_WORK);
    round.goesOn((cliques.work - before) / 4);
    int[] all = Arrays.copyOf(clique, clique.length + Math.min(more.length, MOST_ADDED));
    System.arraycopy(more, 0, all, clique.length, all.length - clique.length);
    int[] sorted = all.clone();
    Arrays.sort(sorted);
    int side = Cliques.side(sorted);
    Deduction proof =
        round.program.prover.steps.isOn()
            ? new Deduction(() -> cliques.prove(all).proof(false).lemma())
            : Deduction.UNPROVEN;
    return new Cut(
        LinearRow.of(
            CliqueTable.terms(sorted, round.vertex.integer),
            false,
            new End(OutwardRounding.exact(side), proof)));
  }
}
