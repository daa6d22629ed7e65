package dev.farkas.walk.internal.dense;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.walk.internal.exact.Moves;
import dev.farkas.walk.internal.exact.PhaseOne;
import dev.farkas.walk.internal.exact.Polyhedron;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts the steered moves, and reports them in the user's terms to whoever listens. */
final class MoveReporter {
  private final Polyhedron polyhedron;
  private final MagnifiedProgram view;
  private final double[] point;
  private final SolveContext context;
  private final double centreObjective;
  private final double objectivePerUnit;
  private @Nullable LinearProgram lifted;

  MoveReporter(
      Polyhedron polyhedron, MagnifiedProgram view, double[] livePoint, SolveContext context) {
    this.polyhedron = polyhedron;
    this.view = view;
    this.point = livePoint;
    this.context = context;
    LinearProgram program = polyhedron.program();
    this.centreObjective = polyhedron.roughObjective(view.centre().point());
    double log =
        view.coordinates().rows().logScale(polyhedron.size())
            + Doubles.log2(program.cost().denominator());
    this.objectivePerUnit = program.sense().sign() * Math.pow(2, view.unit() - log);
  }

  void searching(Move.Kind kind, BitSet active) {
    Moves.count(kind, false, context);
    context.progress(
        "steering to a feasible point", Math.scalb(point[point.length - 1], view.unit()));
    context.trace(() -> liftedMove(kind, active));
  }

  void improving(Move.Kind kind, BitSet active) {
    Moves.count(kind, false, context);
    double gain = view.coordinates().rows().row(polyhedron.size()).dot(point);
    context.progress("steering", centreObjective + objectivePerUnit * gain);
    context.trace(() -> polyhedron.move(kind, exactPoint(), false, withEqualities(active)));
  }

  private BitSet withEqualities(BitSet active) {
    BitSet all = polyhedron.equalities();
    all.or(active.get(0, polyhedron.size()));
    return all;
  }

  private RationalVector exactPoint() {
    return view.centre()
        .plus(view.coordinates().displacement(point, view.unit(), context::checkpoint));
  }

  private Move liftedMove(Move.Kind kind, BitSet active) {
    if (lifted == null) {
      lifted =
          PhaseOne.lifted(
              polyhedron, IntStream.range(0, polyhedron.size()), this::weightOfT, () -> {});
    }
    RationalVector x = exactPoint();
    double height = point[point.length - 1];
    Ratio t = power(Double.isFinite(height) ? Math.max(0, height) : 0, view.unit());
    BigInteger[] all =
        Arrays.copyOf(IntegerRows.times(x.numerators(), t.denominator()), x.size() + 1);
    all[x.size()] = t.numerator().multiply(x.denominator());
    return new Move(
        kind,
        lifted,
        RationalVector.of(all, x.denominator().multiply(t.denominator())),
        false,
        withEqualities(active).stream().mapToObj(lifted.rows()::get).toList(),
        active.get(polyhedron.size()) ? List.of(lifted.columns().get(x.size())) : List.of());
  }

  /** The walk lifts each inequality at length 1, so in its own units t counts by its length. */
  private Ratio weightOfT(int row) {
    double log = -view.coordinates().rows().logScale(row);
    return polyhedron.get(row).equality()
        ? Ratio.ZERO
        : power(Math.pow(2, log - Math.floor(log)), (int) Math.floor(log));
  }

  /** Returns value · 2^exponent. */
  private static Ratio power(double value, int exponent) {
    RationalVector exact = Doubles.exact(new double[] {value});
    return new Ratio(exact.numerator(0), exact.denominator()).times(Ratio.powerOfTwo(exponent));
  }
}
