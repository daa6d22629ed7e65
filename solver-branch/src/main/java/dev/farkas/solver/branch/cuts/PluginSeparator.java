package dev.farkas.solver.branch.cuts;

import dev.farkas.api.Column;
import dev.farkas.api.CutRecipe;
import dev.farkas.api.CutSeparator;
import dev.farkas.api.CutView;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.PluginException;
import dev.farkas.api.SparseVector;
import dev.farkas.solver.branch.cuts.derivation.Aggregation;
import dev.farkas.solver.branch.cuts.derivation.Cut;
import dev.farkas.solver.branch.cuts.derivation.Vertex;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.method.SearchPlugins;
import dev.farkas.solver.branch.proof.ProgramFacts;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import dev.farkas.solver.branch.relaxation.UserColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A plug-in as a family of cuts, and its view of each round. */
final class PluginSeparator extends UserColumns implements Separator, CutView {
  private static final long WORK_PER_CHECK = 20_000;
  private static final long WORK_PER_CHECKED_TERM = 2000;

  private final CutSeparator plugin;
  private final @Nullable ProgramFacts users;
  private @Nullable CutRound current;

  /** A plug-in that catches the refusal of its cut is named all the same. */
  private @Nullable PluginException refused;

  PluginSeparator(
      CutSeparator plugin, NodeProgram node, IntegerProgram program, @Nullable ProgramFacts users) {
    super(node, program, users != null);
    this.plugin = plugin;
    this.users = users;
  }

  @Override
  public void separate(CutRound round) {
    current = round;
    show(round.vertex.point);
    SearchPlugins.call(
        plugin,
        () -> {
          plugin.separate(this);
          return true;
        });
    current = null;
    if (refused != null) {
      throw refused;
    }
  }

  private CutRound current() {
    return Objects.requireNonNull(current, "the round is over");
  }

  @Override
  protected double[] bounds(boolean isLower) {
    return isLower ? node.domain.globalLower : node.domain.globalUpper;
  }

  @Override
  public int[] fractional() {
    return outer(node.relaxation.fractional());
  }

  @Override
  public boolean goesOn(long steps) {
    return current().goesOn(counted(steps));
  }

  @Override
  public boolean offer(Inequality cut, CutRecipe recipe) {
    if (users == null) {
      return false;
    }
    node.meter.checkpoint(WORK_PER_CHECK + WORK_PER_CHECKED_TERM * cut.terms().nonzeros());
    LinearRow checked;
    try {
      checked = users.prove(cut, recipe);
    } catch (IllegalArgumentException wrong) {
      refused =
          new PluginException(
              plugin, "gave a wrong cut, " + text(cut) + ": " + wrong.getMessage(), null);
      throw refused;
    }
    LinearRow row = node.model.postsolve().carry(checked);
    boolean isOfUse = row.terms.size() > 0 && row.terms.isShort() && row.has(cut.isLower());
    return isOfUse && current().offer(new Cut(row));
  }

  /** Spells the first terms of a cut by name. */
  private String text(Inequality cut) {
    List<Column> columns = program().relaxation().columns();
    SparseVector terms = cut.terms();
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    for (int k = 0; k < Math.min(terms.nonzeros(), 5); k++) {
      int j = terms.index(k);
      String name = j < columns.size() ? columns.get(j).name() : "column " + j;
      sum.add((terms.value(k).equals(BigFraction.ONE) ? "" : text(terms.value(k)) + " ") + name);
    }
    return sum
        + (terms.nonzeros() > 5 ? " + ..." : "")
        + (cut.isLower() ? " >= " : " <= ")
        + text(cut.side());
  }

  private static String text(BigFraction number) {
    return number.toString().replace(" ", "");
  }

  @Override
  public List<TightRow> tightRows() {
    List<TightRow> rows = new ArrayList<>();
    for (int slot : current().baseRows) {
      rows.add(new Slot(current().vertex, slot));
    }
    return rows;
  }

  @Override
  public double edgeWeight(int column) {
    return node.relaxation.edgeWeight(basic(column));
  }

  private int basic(int column) {
    int j = inner(column);
    if (j < 0 || !node.relaxation.isBasic(j)) {
      throw refusal(column, "fractional");
    }
    return j;
  }

  @Override
  public RowSum sum() {
    current().sum.clear();
    return new Sum();
  }

  private final class Slot implements TightRow {
    private final Vertex vertex;
    private final int slot;
    private final LinearRow row;

    Slot(Vertex vertex, int slot) {
      this.vertex = vertex;
      this.slot = slot;
      row = vertex.rows.get(slot);
    }

    @Override
    public int size() {
      return row.terms.size();
    }

    @Override
    public int column(int term) {
      return outer(row.terms.columns[term]);
    }

    @Override
    public double coefficient(int term) {
      return row.terms.values[term];
    }

    @Override
    public boolean isInteger(int term) {
      return vertex.integer[row.terms.columns[term]];
    }

    @Override
    public double side(boolean isLower) {
      return row.side(isLower);
    }

    @Override
    public boolean faces(boolean isLower) {
      return vertex.facesSide(slot, isLower ? -1 : 1);
    }
  }

  private final class Sum implements RowSum {
    @Override
    public RowSum plus(double weight, TightRow row) {
      if (!(row instanceof Slot own && own.vertex.equals(current().vertex))) {
        throw new IllegalArgumentException("the row is not of this round");
      }
      if (!(Math.abs(weight) < LinearRow.LARGEST)) {
        throw new IllegalArgumentException("a weight is " + weight);
      }
      current().sum.add(own.slot, weight);
      return this;
    }

    @Override
    public RowSum plusTableauRow(int column) {
      Aggregation sum = current().sum;
      sum.isApproximate = true;
      sum.work += node.relaxation.ownRows / 4;
      node.relaxation.tableauRow(basic(column), sum::add);
      return this;
    }

    @Override
    public boolean round() {
      return current().roundSum();
    }

    @Override
    public Optional<Knapsack> knapsack(boolean isLower) {
      CutRound round = current();
      int way = isLower ? -1 : 1;
      round.substituted.substitute(round.sum, way);
      return round.rounding.load(round.substituted)
          ? Optional.of(new RoundedKnapsack(round, way, PluginSeparator.this::outer))
          : Optional.empty();
    }
  }
}
