package dev.farkas.api.trusted.convexity;

import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * Decides whether a symmetric matrix, negated when maximising, is semidefinite. It is if each of
 * its connected blocks is.
 */
public final class ConvexityCheck {
  /** Looks for a short proof of a block. Nothing that it says is believed. */
  public interface Search {
    /** Returns the nodes of a graph in an order of elimination. It may use up their lists. */
    int[] order(int[][] neighbours);

    /** Tries rules of the proof, and may return a step at which the block curves the wrong way. */
    OptionalInt attempt(BlockProof proof);
  }

  private final List<SparseVector> hessian;
  private final Sense sense;
  private final Search search;
  private final CheckpointCounter meter;

  /** By column, its place among the members of its block, once that has been met. */
  private final int[] placeOf;

  private final boolean[] met;

  private ConvexityCheck(
      List<SparseVector> hessian, Sense sense, Search search, CheckpointCounter meter) {
    this.hessian = hessian;
    this.sense = sense;
    this.search = search;
    this.meter = meter;
    placeOf = new int[hessian.size()];
    met = new boolean[hessian.size()];
  }

  /** Returns nothing if the matrix is proven, and else a column that a wrong direction changes. */
  public static OptionalInt culprit(
      List<SparseVector> hessian, Sense sense, Search search, CheckpointCounter meter) {
    ConvexityCheck check = new ConvexityCheck(hessian, sense, search, meter);
    OptionalInt culprit = OptionalInt.empty();
    for (int j = 0; j < hessian.size() && culprit.isEmpty(); j++) {
      if (!check.met[j]) {
        culprit = check.culpritIn(check.blockOf(j));
      }
    }
    return culprit;
  }

  private List<Integer> blockOf(int first) {
    List<Integer> members = new ArrayList<>();
    meet(first, members);
    for (int next = 0; next < members.size(); next++) {
      SparseVector row = hessian.get(members.get(next));
      for (int k = 0; k < row.nonzeros(); k++) {
        meet(row.index(k), members);
      }
    }
    return members;
  }

  private void meet(int column, List<Integer> members) {
    if (!met[column]) {
      met[column] = true;
      placeOf[column] = members.size();
      members.add(column);
    }
  }

  /**
   * A block whose diagonal has the right sign and outweighs the rest of each row needs no more. The
   * Laplacian of a random graph of 3,000 nodes takes 1 ms so, and 3 s by a factor.
   */
  private OptionalInt culpritIn(List<Integer> members) {
    boolean dominant = true;
    for (int j : members) {
      SparseVector row = hessian.get(j);
      BigInteger diagonal = BigInteger.ZERO;
      BigInteger sizes = BigInteger.ZERO;
      for (int k = 0; k < row.nonzeros(); k++) {
        diagonal = row.index(k) == j ? row.numerator(k) : diagonal;
        sizes = sizes.add(row.numerator(k).abs());
      }
      if (row.nonzeros() > 0 && diagonal.signum() != sense.sign()) {
        return OptionalInt.of(j);
      }
      dominant &= diagonal.abs().shiftLeft(1).compareTo(sizes) >= 0;
    }
    if (dominant) {
      return OptionalInt.empty();
    }
    int[] order = search.order(neighbours(members));
    int[] columnAt = Arrays.stream(order).map(members::get).toArray();
    if (order.length != members.size() || Arrays.stream(order).distinct().count() != order.length) {
      throw new IllegalStateException("the order of elimination is no permutation");
    }
    for (int step = 0; step < columnAt.length; step++) {
      placeOf[columnAt[step]] = step;
    }
    BlockProof proof = new BlockProof(new HessianBlock(hessian, sense, columnAt, placeOf, meter));
    OptionalInt step = proof.finish(search.attempt(proof));
    return step.isEmpty() ? step : OptionalInt.of(columnAt[step.getAsInt()]);
  }

  private int[][] neighbours(List<Integer> members) {
    int[][] neighbours = new int[members.size()][];
    for (int column : members) {
      SparseVector row = hessian.get(column);
      int[] others = new int[row.nonzeros() - 1];
      for (int k = 0, next = 0; k < row.nonzeros(); k++) {
        if (row.index(k) != column) {
          others[next++] = placeOf[row.index(k)];
        }
      }
      neighbours[placeOf[column]] = others;
    }
    return neighbours;
  }
}
