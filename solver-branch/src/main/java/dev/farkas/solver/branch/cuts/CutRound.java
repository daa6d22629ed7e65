package dev.farkas.solver.branch.cuts;

import dev.farkas.solver.branch.cuts.derivation.Aggregation;
import dev.farkas.solver.branch.cuts.derivation.Cut;
import dev.farkas.solver.branch.cuts.derivation.MixedIntegerRounding;
import dev.farkas.solver.branch.cuts.derivation.SplitCut;
import dev.farkas.solver.branch.cuts.derivation.Vertex;
import dev.farkas.solver.branch.cuts.network.Tightening;
import dev.farkas.solver.branch.proof.Implication;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One round of cuts against the solution of the relaxation, with what its separators share. */
final class CutRound {
  private static final int LONGEST_ROUNDED_CUT = 30;

  /** A row is rounded if its slack is at most this share of its length. */
  private static final double MOST_SLACK = 0.1;

  private static final long WORK_PER_SUM = 1000;
  private static final long WORK_PER_STEP = 12;
  private static final long WORK_PER_TERM = 200;
  private static final long WORK_PER_ENTRY = 60;

  final NodeProgram program;
  final Vertex vertex;
  final int mostTerms;

  /** The rows that are worth rounding. */
  final int[] baseRows;

  /** A sum of rows, the same with variable bounds, and its rounding. */
  final Aggregation sum;

  final Aggregation substituted;
  final MixedIntegerRounding rounding;
  final SplitCut split;
  final Tightening tightening;

  /** The counter of the family that is at work, and the meter at which it should stop. */
  String family = "";

  long deadline;

  private final CutPool pool;
  private final Set<Long> seen = new HashSet<>();
  private long counted;

  CutRound(NodeProgram program, List<Implication> implications, CutPool pool) {
    this.program = program;
    this.pool = pool;
    mostTerms = 100 + program.domain.size() / 6;
    vertex = new Vertex(program.domain, program.relaxation, implications);
    int[] rows = new int[program.relaxation.rows().size()];
    int count = 0;
    for (int row = 0; row < rows.length; row++) {
      rows[count] = row;
      count += isWorthRounding(row) ? 1 : 0;
    }
    baseRows = Arrays.copyOf(rows, count);
    sum = new Aggregation(vertex);
    substituted = new Aggregation(vertex);
    rounding = new MixedIntegerRounding(vertex);
    split = new SplitCut(vertex, program.prover);
    tightening = new Tightening(vertex, split);
    program.meter.checkpoint(WORK_PER_ENTRY * (program.model.weight() + implications.size()));
  }

  private boolean isWorthRounding(int row) {
    boolean isOwn = row < program.relaxation.ownRows;
    return vertex.slack(row) < (isOwn ? MOST_SLACK : 1e-7) * vertex.norm[row]
        && (isOwn || vertex.rows.get(row).terms.size() <= LONGEST_ROUNDED_CUT)
        && !vertex.isVariableBound(row);
  }

  /** Counts the work so far and so many steps more, and tells whether the family may go on. */
  boolean goesOn(long steps) {
    long all = sum.work + substituted.work + rounding.work + tightening.work;
    program.meter.checkpoint(WORK_PER_SUM + WORK_PER_STEP * (steps + all - counted));
    counted = all;
    return program.meter.now() < deadline;
  }

  /** Rounds the sum by Marchand and Wolsey's search, and tells whether that gave a cut. */
  boolean roundSum() {
    boolean cuts = false;
    boolean hasChoice = true;
    for (int sign = -1; sign <= 1 && hasChoice; sign += 2) {
      hasChoice = substituted.substitute(sum, sign);
      cuts |= rounding.load(substituted) && offer(rounding.search());
    }
    return cuts;
  }

  /** Takes the cut that a divisor gives the rounding, and tells whether it is new and of use. */
  boolean offer(double divisor) {
    // Many paths lead to the same cut.
    if (divisor == 0 || !seen.add(rounding.fingerprint(divisor))) {
      return false;
    }
    rounding.describe(divisor, split);
    return offer(split.finish(mostTerms));
  }

  boolean offer(@Nullable Cut cut) {
    if (cut == null) {
      return false;
    }
    program.meter.spend(WORK_PER_SUM + WORK_PER_TERM * cut.terms.size());
    cut.source = family;
    return pool.offer(cut);
  }
}
