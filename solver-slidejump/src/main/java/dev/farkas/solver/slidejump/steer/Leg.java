package dev.farkas.solver.slidejump.steer;

import dev.farkas.api.Move;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Suggestion;
import dev.farkas.linalg.internal.cone.Dense;
import dev.farkas.solver.slidejump.internal.JumpRule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** One walk in doubles, from a feasible point down one cost of length 1. */
final class Leg {
  enum End {
    /** No exit was found: the vertex is optimal, or doubles can do no more. */
    VERTEX,
    /** No row stops the point. */
    RAY,
    /** The goal row stopped the point. */
    GOAL
  }

  /** What the legs of one steered walk share. */
  static final class Course {
    private final FloatRow[] rows;
    private final Slacks slacks;
    private final JumpRule rule;
    private final SplittableRandom random;
    private final Adviser adviser;
    private final SolveContext context;

    Course(
        FloatRow[] rows,
        Slacks slacks,
        JumpRule rule,
        SplittableRandom random,
        Adviser adviser,
        SolveContext context) {
      this.adviser = adviser;
      this.rows = rows;
      this.slacks = slacks;
      this.rule = rule;
      this.random = random;
      this.context = context;
    }
  }

  /** A projected cost shorter than this counts as zero. */
  static final double FLAT = 1e-10;

  private static final double JUMP_SHARE = 0.5;

  private final Course course;
  private final Slacks slacks;
  private final Face hull;
  private final double[] cost;
  private final int goal;
  private final ActiveSet active;
  private final ConicHeading conic;
  private final BiConsumer<Move.Kind, BitSet> observer;
  private final Set<BitSet> vertices = new HashSet<>();
  private Move.Kind nextKind = Move.Kind.SLIDE;
  private int heaviest = -1;

  Leg(Course course, Face hull, double[] cost, int goal, BiConsumer<Move.Kind, BitSet> observer) {
    this.course = course;
    this.slacks = course.slacks;
    this.hull = hull;
    this.cost = cost;
    this.goal = goal;
    this.observer = observer;
    Runnable checkpoint = course.context::checkpoint;
    this.active =
        new ActiveSet(course.rows, hull, cost, course.rule != JumpRule.ORACLE, checkpoint);
    this.conic = new ConicHeading(course.rows, active, checkpoint);
  }

  ActiveSet active() {
    return active;
  }

  /** Returns the row with the largest multiplier at the last vertex, or -1 if that is unknown. */
  int heaviest() {
    return heaviest;
  }

  End run() {
    observer.accept(Move.Kind.START, active.members());
    Optional<End> end = Optional.empty();
    while (end.isEmpty()) {
      course.context.checkpoint();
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
    slacks.advance(block.step());
    active.hold(block.row());
    observer.accept(nextKind, active.members());
    if (block.row() == goal) {
      return Optional.of(End.GOAL);
    }
    boolean leaves = course.rule == JumpRule.CONIC && conic.settle();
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
    slacks.makeRoom(active.members(), course.random);
    if (course.rule == JumpRule.ORACLE
        || (course.rule == JumpRule.EDGES && slacks.isDegenerate(active.members()))) {
      return askOracle();
    }
    double[] multipliers = active.multipliers();
    noteHeaviest(multipliers);
    return course.rule == JumpRule.EDGES ? leaveByEdges(multipliers) : Optional.of(End.VERTEX);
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
      course.context.checkpoint();
      active.release(improving[k]);
    }
    active.mend();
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
      course.context.checkpoint();
      question[k] = hull.coordinates(course.rows[active.member(k)]);
    }
    question[active.size()] = hull.coordinates(downhill);
    if (active.size() == 0) {
      return Optional.of(End.VERTEX);
    }
    Suggestion suggestion = course.adviser.suggest(hull.dimension(), question);
    double[] values = suggestion.values();
    if (suggestion.kind() == Suggestion.Kind.MULTIPLIERS) {
      noteHeaviest(Arrays.copyOf(values, active.size()));
    }
    if (suggestion.kind() != Suggestion.Kind.DIRECTION || !opens(question, values)) {
      return Optional.of(End.VERTEX);
    }
    return jump(hull.combine(values));
  }

  /** Scales a suggested direction to length 1, and tells whether it is what was asked for. */
  private static boolean opens(double[][] question, double[] direction) {
    Dense.scale(direction, 1 / Dense.largest(direction));
    Dense.normalize(direction);
    return Arrays.stream(question).allMatch(row -> Dense.dot(row, direction) > 0);
  }

  private Optional<End> jump(double[] direction) {
    active.clear();
    Slacks.Block block = slacks.aim(direction, active.members());
    if (block.row() < 0) {
      return Optional.of(End.RAY);
    }
    slacks.advance(Math.min(JUMP_SHARE * block.step(), slacks.neighbourhood()));
    observer.accept(Move.Kind.JUMP, active.members());
    return Optional.empty();
  }

  private void noteHeaviest(double[] multipliers) {
    heaviest = multipliers.length == 0 ? -1 : active.member(Dense.indexOfLargest(multipliers, 0));
  }
}
