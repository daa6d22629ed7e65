package dev.farkas.solver.branch.proof;

import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.CliqueTable;
import dev.farkas.solver.branch.domain.Reason;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A table of cliques, and the proofs of larger ones. Each new member takes one rounding. */
public final class Cliques {
  public final CliqueTable table;

  /** The literals that it has passed over. */
  public long work;

  private final Supplier<ExactSum> sums;
  private final boolean[] integer;
  private final IntPredicate isBinary;
  private final Set<LinearRow> rows = new HashSet<>();

  /** By literal, the last search that reached it. */
  private final int[] reached;

  private int search;

  /** Takes the test for a column that is 0 or 1. */
  public Cliques(boolean[] integer, IntPredicate isBinary, Supplier<ExactSum> sums) {
    this.integer = integer;
    this.isBinary = isBinary;
    this.sums = sums;
    table = new CliqueTable(integer.length);
    reached = new int[2 * integer.length];
  }

  /** Takes in and returns the clique that a sign times a row is, if it is one. */
  public CliqueTable.@Nullable Clique read(LinearRow row, int sign) {
    if (row.terms.largest != 1 || !row.terms.integral || !row.has(sign < 0)) {
      return null;
    }
    int[] literals = new int[row.terms.size()];
    for (int k = 0; k < literals.length; k++) {
      if (!isBinary.test(row.terms.columns[k])) {
        return null;
      }
      literals[k] = End.slot(row.terms.columns[k], sign * row.terms.values[k] > 0);
    }
    if (sign * row.side(sign < 0) != side(literals)) {
      return null;
    }
    CliqueTable.Clique clique =
        new CliqueTable.Clique(literals, () -> row(literals, sums.get().plus(sign, row), 1));
    table.add(clique);
    rows.add(row);
    return clique;
  }

  /** Returns the upper side of a clique's terms. */
  public static int side(int[] literals) {
    int side = 1;
    for (int literal : literals) {
      side -= literal % 2;
    }
    return side;
  }

  /** Tells whether it is an implication between binaries, and not just one of a known clique. */
  public boolean isNews(Bound branch, Bound implied) {
    return isBinary.test(branch.column)
        && isBinary.test(implied.column)
        && !(implied.reason instanceof Reason.Side side
            && rows.contains(side.row())
            && side.row().terms.placeOf(branch.column) >= 0);
  }

  /** Returns more literals for a clique, which clash with it and each other, until so much work. */
  public int[] extension(int[] literals, long mostWork) {
    int rarest = literals[0];
    for (int literal : literals) {
      rarest = table.of(literal).size() < table.of(rarest).size() ? literal : rarest;
    }
    int[] candidates = neighbours(rarest, literals);
    int count = candidates.length;
    for (int k = 0; k < literals.length && count > 0; k++) {
      count = keepNeighbours(literals[k], candidates, 0, count);
    }
    int taken = 0;
    while (taken < count && work < mostWork) {
      for (int k = taken + 1; k < count; k++) {
        if (table.of(candidates[k]).size() > table.of(candidates[taken]).size()) {
          int other = candidates[taken];
          candidates[taken] = candidates[k];
          candidates[k] = other;
        }
      }
      count = keepNeighbours(candidates[taken], candidates, ++taken, count);
    }
    return Arrays.copyOf(candidates, taken);
  }

  private int[] neighbours(int literal, int[] others) {
    search++;
    for (int other : others) {
      reached[other] = search;
      reached[other ^ 1] = search;
    }
    int[] found = new int[16];
    int count = 0;
    for (CliqueTable.Clique clique : table.of(literal)) {
      work += clique.literals.length;
      for (int other : clique.literals) {
        if (reached[other] != search && isBinary.test(other / 2)) {
          found = count == found.length ? Arrays.copyOf(found, 2 * count) : found;
          found[count++] = other;
        }
        reached[other] = search;
      }
    }
    return Arrays.copyOf(found, count);
  }

  private int keepNeighbours(int literal, int[] candidates, int from, int to) {
    search++;
    for (CliqueTable.Clique clique : table.of(literal)) {
      work += clique.literals.length;
      for (int other : clique.literals) {
        reached[other] = search;
      }
    }
    int kept = from;
    for (int k = from; k < to; k++) {
      candidates[kept] = candidates[k];
      kept += reached[candidates[k]] == search && candidates[k] / 2 != literal / 2 ? 1 : 0;
    }
    return kept;
  }

  /**
   * Returns the row of literals that clash in pairs. It grows from the most that one clique has.
   */
  public LinearRow prove(int[] literals) {
    int[] all = literals.clone();
    Arrays.sort(all);
    CliqueTable.Clique base = table.of(literals[0]).get(0);
    int[] shared = {};
    for (CliqueTable.Clique other : table.of(literals[0])) {
      int[] common =
          Arrays.stream(other.literals).filter(v -> Arrays.binarySearch(all, v) >= 0).toArray();
      if (common.length > shared.length) {
        base = other;
        shared = common;
      }
    }
    LinearRow first = row(shared, sums.get().plus(1, base.row()), 1);
    CliqueTable.Clique clique = new CliqueTable.Clique(shared, () -> first);
    for (int member : literals) {
      clique = clique.has(member) ? clique : with(clique, member);
    }
    return clique.row();
  }

  /** Adds t cliques of the new member that cover the others to t − 1 times those, over t. */
  public CliqueTable.Clique with(CliqueTable.Clique clique, int member) {
    search++;
    ExactSum sum = sums.get();
    int covers = 0;
    for (CliqueTable.Clique other : table.of(member)) {
      boolean isNeeded = false;
      for (int literal : other.literals) {
        isNeeded |= reached[literal] != search && clique.has(literal);
        reached[literal] = search;
      }
      work += (isNeeded ? 20L : 1L) * other.literals.length;
      if (isNeeded) {
        sum.plus(1, other.row());
        covers++;
      }
    }
    int[] literals = Arrays.copyOf(clique.literals, clique.literals.length + 1);
    literals[literals.length - 1] = member;
    Arrays.sort(literals);
    LinearRow row = row(literals, sum.plus(covers - 1, clique.row()), covers);
    return new CliqueTable.Clique(literals, () -> row);
  }

  private LinearRow row(int[] literals, ExactSum sum, int divisor) {
    Terms terms = CliqueTable.terms(literals, integer);
    return new LinearRow(terms, null, sum.side(terms, false, BigInteger.valueOf(divisor)));
  }
}
