package dev.farkas.api.trusted.convexity;

import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import java.util.List;
import java.util.OptionalInt;

/** What the {@link ConvexityCheck} said of a matrix. It is kept, since that can take long. */
public final class ConvexityVerdict {
  /** That on the zero matrix. */
  public static final ConvexityVerdict NONE =
      new ConvexityVerdict(List.of(), Sense.MINIMIZE, OptionalInt.empty());

  private final List<SparseVector> rows;
  private final Sense sense;
  private final OptionalInt culprit;

  private ConvexityVerdict(List<SparseVector> rows, Sense sense, OptionalInt culprit) {
    this.rows = rows;
    this.sense = sense;
    this.culprit = culprit;
  }

  /** Returns nothing if the matrix is proven, and else a column that a wrong direction changes. */
  public OptionalInt culprit() {
    return culprit;
  }

  /** Decides an immutable matrix, at once if each row is empty or the very row of a proven one. */
  public ConvexityVerdict next(
      List<SparseVector> matrix,
      Sense wanted,
      ConvexityCheck.Search search,
      CheckpointCounter meter) {
    return new ConvexityVerdict(
        matrix,
        wanted,
        covers(matrix, wanted)
            ? OptionalInt.empty()
            : ConvexityCheck.culprit(matrix, wanted, search, meter));
  }

  /** A symmetric matrix of such rows is a principal part of this one, with zeros around it. */
  @SuppressWarnings("ReferenceEquality") // Comparing values would cost nearly as much as a proof.
  private boolean covers(List<SparseVector> matrix, Sense wanted) {
    boolean covered = culprit.isEmpty() && wanted == sense;
    for (int j = 0; j < matrix.size() && covered; j++) {
      covered = matrix.get(j).nonzeros() == 0 || (j < rows.size() && matrix.get(j) == rows.get(j));
    }
    return covered;
  }
}
