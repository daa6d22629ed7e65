package dev.farkas.solver.branch.domain;

import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sets of literals of which at most one is true. A literal is the end of a binary column that a
 * branch tightens: the lower one for the value 1, and the upper one for 0. An implication between
 * two binaries is a clique of two.
 */
public final class CliqueTable {
  /** Literals in ascending order, with the way to the row that has their sum at most 1. */
  public static final class Clique {
    public final int[] literals;
    private final Supplier<LinearRow> source;
    private @Nullable LinearRow row;

    public Clique(int[] literals, Supplier<LinearRow> source) {
      this.literals = literals;
      this.source = source;
    }

    /** Returns the row, which has 1 for the column of a literal that sets it to 1, and else -1. */
    public LinearRow row() {
      row = row == null ? source.get() : row;
      return row;
    }

    public boolean has(int literal) {
      return Arrays.binarySearch(literals, literal) >= 0;
    }
  }

  private final List<List<Clique>> byLiteral;

  public CliqueTable(int columns) {
    byLiteral = new ArrayList<>(Collections.nCopies(2 * columns, List.of()));
  }

  public void add(Clique clique) {
    for (int literal : clique.literals) {
      if (byLiteral.get(literal).isEmpty()) {
        byLiteral.set(literal, new ArrayList<>(2));
      }
      byLiteral.get(literal).add(clique);
    }
  }

  public List<Clique> of(int literal) {
    return byLiteral.get(literal);
  }

  /** Returns the terms of the sum of some literals, in ascending order. */
  public static Terms terms(int[] literals, boolean[] integer) {
    int[] columns = new int[literals.length];
    double[] values = new double[literals.length];
    for (int k = 0; k < literals.length; k++) {
      columns[k] = literals[k] / 2;
      values[k] = literals[k] % 2 == 0 ? 1 : -1;
    }
    return new Terms(columns, values, integer);
  }
}
