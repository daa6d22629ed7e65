package dev.farkas.solver.branch.presolve.rows;

import dev.farkas.solver.branch.domain.CliqueTable;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.presolve.model.Workspace;
import dev.farkas.solver.branch.proof.Cliques;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Extends each row that allows at most one of some literals by those that clash with them all, and
 * drops the rows that it then implies.
 *
 * @see "Achterberg, Bixby, Gu, Rothberg and Weninger, INFORMS Journal on Computing 32(2), 2020"
 */
public final class CliqueMerging {
  private static final int WORK_PER_NONZERO = 100;

  public final Cliques cliques;

  private final Workspace work;

  /** The rows that may be extended or dropped, with their indices. */
  private final Map<CliqueTable.Clique, Integer> packings = new LinkedHashMap<>();

  private final long budget;

  /** Reads the cliques of the rows. */
  public CliqueMerging(Workspace work) {
    this.work = work;
    cliques =
        new Cliques(
            work.integer,
            j -> work.integer[j] && work.lower[j] == 0 && work.upper[j] == 1,
            work::sum);
    budget = 1_000_000 + (long) WORK_PER_NONZERO * work.byColumn().nonzeros();
    for (int i = 0; i < work.rows(); i++) {
      LinearRow row = work.row(i);
      for (int sign = 1; row != null && sign >= -1; sign -= 2) {
        CliqueTable.Clique clique = cliques.read(row, sign);
        if (clique != null && !row.has(sign > 0) && !work.cuts.get(i)) {
          packings.put(clique, i);
        }
      }
    }
  }

  public boolean hasRows() {
    return !packings.isEmpty();
  }

  /** Returns the number of rows that it has extended. */
  public int merge() {
    List<CliqueTable.Clique> longestFirst = new ArrayList<>(packings.keySet());
    longestFirst.sort(Comparator.comparingInt(clique -> -clique.literals.length));
    int count = 0;
    for (int c = 0; c < longestFirst.size() && cliques.work < budget; c++) {
      work.meter.checkpoint(25_000);
      CliqueTable.Clique seed = longestFirst.get(c);
      Integer index = packings.remove(seed);
      if (index != null) {
        CliqueTable.Clique clique = seed;
        for (int member : cliques.extension(seed.literals, budget)) {
          clique = cliques.work < budget ? cliques.with(clique, member) : clique;
        }
        if (!clique.equals(seed)) {
          work.setRow(index, clique.row());
          cliques.table.add(clique);
          count++;
        }
        dropSubsets(clique);
      }
    }
    return count;
  }

  private void dropSubsets(CliqueTable.Clique clique) {
    for (int literal : clique.literals) {
      for (CliqueTable.Clique other : cliques.table.of(literal)) {
        cliques.work++;
        if (other.literals[0] == literal
            && packings.containsKey(other)
            && Arrays.stream(other.literals).allMatch(clique::has)) {
          work.setRow(Objects.requireNonNull(packings.remove(other)), null);
        }
      }
    }
  }
}
