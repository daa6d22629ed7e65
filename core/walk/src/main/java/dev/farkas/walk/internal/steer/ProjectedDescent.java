package dev.farkas.walk.internal.steer;

import dev.farkas.api.Move;
import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.dense.NullSpace;
import dev.farkas.walk.internal.exact.JumpRule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** One walk in doubles, from a feasible point down one cost of length 1. */
public final class ProjectedDescent {
  /** Why a descent ended. */
  public enum End {
    /** No exit was found: the vertex is optimal, or doubles can do no more. */
    VERTEX,
    /** No row stops the point. */
    RAY,
    /** The floor stopped the point. */
    GOAL
  }

  /** A projected cost shorter than this counts as zero. */
  public static final double FLAT = 1e-10;

  private static final double JUMP_SHARE = 0.5;

  private final Walker walker;
  private final Slacks slacks;
  private final NullSpace hull;
  private final double[] cost;
  private final int floor;

  private final ActiveSet active;
  private final ConeProjection conic;
  private final BiConsumer<Move.Kind, BitSet> observer;
  private final Set<BitSet> vertices = new HashSet<>();
  private Move.Kind nextKind = Move.Kind.SLIDE;
  private int largestMultiplier = -1;
  private boolean hasExit;

  /**
   * Prepares a descent within a hull.
   *
   * @param floor the row t ≥ 0 of a lifted program, or -1. Reaching it is the goal if t can change
   */
  public ProjectedDescent(
      Walker walker,
      Slacks slacks,
      NullSpace hull,
      double[] cost,
      int floor,
      BiConsumer<Move.Kind, BitSet> observer) {
    this.walker = walker;
    this.slacks = slacks;
    this.hull = hull;
    this.cost = cost;
    this.floor = floor;
    this.observer = observer;
    Runnable checkpoint = walker.context()::checkpoint;
    this.active =
        new ActiveSet(slacks.rows(), hull, cost, walker.rule() != JumpRule.ORACLE, checkpoint);
    this.conic = new ConeProjection(slacks.rows(), active, checkpoint);
  }

  public ActiveSet active() {
    return active;
  }

  /** Returns the row with the largest multiplier at the last vertex, or -1 if that is unknown. */
  public int largestMultiplier() {
    return largestMultiplier;
  }

  /**
   * Starts on some tight rows, so that only the jump rule can leave them.
   *
   * @param knownToOpen whether they surely have an exit, which the oracle must then decide on if it
   *     suggests none
   */
  public void startOn(BitSet rows, boolean knownToOpen) {
    rows.stream().forEach(active::hold);
    hasExit = knownToOpen;
  }

  /** Descends to the end. */
  public End run() {
    observer.accept(Move.Kind.START, active.members());
    if (walker.rule() == JumpRule.CONIC && active.size() > 0 && conic.settle()) {
      nextKind = Move.Kind.JUMP;
    }
    Optional<End> end = Optional.empty();
    while (end.isEmpty()) {
      walker.context().checkpoint();
      double[] descent = active.descent();
      end = Dense.normalize(descent) > FLAT ? follow(descent) : leaveVertex();
    }
    return end.get();
  }

  /** Moves until a row stops the point, and holds that row. */
  private Optional<End> follow(double[] direction) {
    Slacks.Block block = slacks.aim(direction, active.members());
    if (block.row() < 0) {
      return Optional.of(End.RAY);
    }
    hasExit = false;
    slacks.advance(block.step());
    active.hold(block.row());
    observer.accept(nextKind, active.members());
    if (block.row() == floor) {
      return Optional.of(End.GOAL);
    }
    boolean leaves = walker.rule() == JumpRule.CONIC && conic.settle();
    nextKind = leaves ? Move.Kind.JUMP : Move.Kind.SLIDE;
    // In exact arithmetic no face comes twice, so here rounding has taken over.
    boolean lost = !active.members().get(block.row()) || (leaves && !isNewVertex());
    return lost ? Optional.of(End.VERTEX) : Optional.empty();
  }

  private boolean isNewVertex() {
    return vertices.add((BitSet) active.members().clone());
  }

  private Optional<End> leaveVertex() {
    if (!isNewVertex()) {
      return Optional.of(End.VERTEX);
    }
    slacks.makeRoom(active.members(), walker.random());
    if (walker.rule() == JumpRule.ORACLE
        || (walker.rule() == JumpRule.EDGES && slacks.isDegenerate(active.members(), floor))) {
      return askOracle();
    }
    double[] multipliers = active.multipliers();
    noteLargestMultiplier(multipliers);
    return walker.rule() == JumpRule.EDGES ? leaveByEdges(multipliers) : Optional.of(End.VERTEX);
  }

  private Optional<End> leaveByEdges(double[] multipliers) {
    double[] sum = new double[cost.length];
    double noise = FLAT * Dense.largest(multipliers);
    int[] improving =
        IntStream.range(0, multipliers.length).filter(k -> multipliers[k] < -noise).toArray();
    for (int place : improving) {
      Dense.addMultiple(sum, 1, active.edge(place));
    }
    for (int k = improving.length - 1; k >= 0; k--) {
      walker.context().checkpoint();
      active.release(improving[k]);
    }
    active.refactorIfDue();
    nextKind = Move.Kind.JUMP;
    return Dense.normalize(sum) > 0 ? follow(sum) : Optional.of(End.VERTEX);
  }

  private Optional<End> askOracle() {
    // Without its negligible projection the cost depends on the active rows, as at a true vertex.
    double[] downhill = active.descent();
    Dense.addMultiple(downhill, 1, cost);
    Dense.scale(downhill, -1);
    double[][] question = new double[active.size() + 1][];
    for (int k = 0; k < active.size(); k++) {
      walker.context().checkpoint();
      question[k] = hull.coordinates(slacks.rows()[active.member(k)]);
    }
    question[active.size()] = hull.coordinates(downhill);
    if (active.size() == 0) {
      return Optional.of(End.VERTEX);
    }
    Optional<double[]> exit = walker.oracle().exit(hull.dimension(), question);
    double[] multipliers = walker.oracle().multipliers();
    if (multipliers.length > 0) {
      noteLargestMultiplier(Arrays.copyOf(multipliers, active.size()));
    } else if (exit.isEmpty() && hasExit) {
      exit = walker.oracle().decidedExit(hull.dimension(), question);
    }
    return exit.isEmpty() ? Optional.of(End.VERTEX) : jump(hull.combine(exit.get()));
  }

  private Optional<End> jump(double[] direction) {

    hasExit = false;
    active.clear();
    Slacks.Block block = slacks.aim(direction, active.members());
    if (block.row() < 0) {
      return Optional.of(End.RAY);
    }
    slacks.advance(Math.min(JUMP_SHARE * block.step(), slacks.neighbourhood()));
    observer.accept(Move.Kind.JUMP, active.members());
    return Optional.empty();
  }

  private void noteLargestMultiplier(double[] multipliers) {
    largestMultiplier =
        multipliers.length == 0 ? -1 : active.member(Dense.indexOfLargest(multipliers, 0));
  }
}
