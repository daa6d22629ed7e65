package dev.farkas.solver.branch.cuts.derivation;

import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.proof.Implication;
import dev.farkas.solver.branch.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The solution of the relaxation that one round of cuts is to cut off, with what they all look up.
 * The bounds are the global ones, so a cut holds at every node.
 */
public final class Vertex {
  /** A column that is nearer than so many units to a bound is at it. */
  static final double AT_BOUND = 1e-9;

  public final boolean[] integer;
  public final double[] lower;
  public final double[] upper;
  public final double[] point;
  public final double[] unit;

  /** Those of the relaxation by slot, and then some implied bounds. */
  public final List<LinearRow> rows;

  /** By row: its value at the point, and its length in the units of the columns. */
  public final double[] activity;

  public final double[] norm;

  /**
   * By end of a column: the nearest of its bounds and <em>variable bounds</em>, which are rows with
   * one more column, an integer one. They have its distance, and the row or else -1.
   */
  public final double[] room;

  public final int[] variableBound;

  /** By column, since the network cuts ask for them at each node. */
  private final int[] switches;

  private final double[] capacities;

  /** Takes a solved relaxation. */
  public Vertex(Domain domain, Relaxation relaxation, List<Implication> implications) {
    integer = domain.integer;
    lower = domain.globalLower;
    upper = domain.globalUpper;
    point = relaxation.point.clone();
    unit = relaxation.unit;
    rows = new ArrayList<>(relaxation.rows());
    room = new double[2 * point.length];
    variableBound = new int[room.length];
    Arrays.fill(variableBound, -1);
    for (int j = 0; j < point.length; j++) {
      room[2 * j] = point[j] - lower[j];
      room[2 * j + 1] = upper[j] - point[j];
    }
    int slots = rows.size();
    for (int i = 0; i < slots; i++) {
      offerRow(i);
    }
    offerImplications(implications);
    switches = new int[point.length];
    capacities = new double[point.length];
    Arrays.setAll(switches, this::findSwitch);
    activity = new double[rows.size()];
    norm = new double[rows.size()];
    for (int i = 0; i < activity.length; i++) {
      activity[i] = rows.get(i).terms.dot(point);
      norm[i] = norm(rows.get(i).terms, unit);
    }
  }

  private void offerRow(int index) {
    LinearRow row = rows.get(index);
    int place = boundedPlace(row.terms);
    if (place >= 0) {
      double value = row.terms.dot(point);
      double entry = row.terms.values[place];
      boolean isLower = value - row.lower <= row.upper - value;
      double slack = Math.max(0, isLower ? value - row.lower : row.upper - value);
      int slot = End.slot(row.terms.columns[place], isLower == entry > 0);
      if (isNearest(slot, slack / Math.abs(entry))) {
        variableBound[slot] = index;
      }
    }
  }

  private void offerImplications(List<Implication> implications) {
    Map<Integer, Implication> nearest = new LinkedHashMap<>();
    for (Implication implication : implications) {
      int slot = implication.implied.slot();
      double slack = implication.slack(point);
      double margin = AT_BOUND * unit[slot / 2];
      if (slack < room[slot] - margin
          && room[slot] > margin
          && !isBinary(slot / 2)
          && isBinary(implication.branch.column)
          && implication.step() > 0) {
        room[slot] = slack;
        nearest.put(slot, implication);
      }
    }
    nearest.forEach(
        (slot, implication) -> {
          variableBound[slot] = rows.size();
          rows.add(implication.row());
        });
  }

  /** Of two bounds that are as near, the variable one brings an integer column into the row. */
  private boolean isNearest(int slot, double distance) {
    double margin = AT_BOUND * unit[slot / 2];
    boolean isNearest = distance <= room[slot] + (variableBound[slot] < 0 ? margin : -margin);
    room[slot] = isNearest ? distance : room[slot];
    return isNearest;
  }

  /** Returns the place of the column that some terms are a variable bound of, or -1. */
  int boundedPlace(Terms terms) {
    if (terms.size() != 2) {
      return -1;
    }
    int first = terms.columns[0];
    int second = terms.columns[1];
    if (integer[first] != integer[second]) {
      return integer[first] ? 1 : 0;
    }
    return !integer[first] || isBinary(first) == isBinary(second) ? -1 : isBinary(first) ? 1 : 0;
  }

  public boolean isVariableBound(int row) {
    return boundedPlace(rows.get(row).terms) >= 0;
  }

  /**
   * Returns the integer column that keeps another at its lower bound while it is at its own, by the
   * nearest variable bound; or -1.
   */
  public int switchOf(int column) {
    return switches[column];
  }

  private int findSwitch(int column) {
    int index = variableBound[End.slot(column, false)];
    if (index < 0) {
      return -1;
    }
    LinearRow row = rows.get(index);
    int place = row.terms.columns[0] == column ? 0 : 1;
    int other = row.terms.columns[1 - place];
    double entry = row.terms.values[place];
    double closed = (row.side(entry < 0) - row.terms.values[1 - place] * lower[other]) / entry;
    capacities[column] = -row.terms.values[1 - place] / entry;
    return closed - lower[column] < AT_BOUND * unit[column] && capacities[column] > 0 ? other : -1;
  }

  /** Returns how far a column may rise for each step of its {@linkplain #switchOf switch}. */
  public double capacity(int column) {
    return capacities[column];
  }

  public boolean isBinary(int column) {
    return integer[column] && upper[column] - lower[column] == 1;
  }

  public boolean isFractional(int column) {
    return integer[column]
        && Math.abs(point[column] - Math.rint(point[column])) > Relaxation.INTEGRALITY;
  }

  /** Returns the distance of a column from its lower bound. */
  public double rise(int column) {
    return point[column] - lower[column];
  }

  /** Returns the distance of a column from the nearer of its own bounds. */
  public double ownRoom(int column) {
    return Math.min(point[column] - lower[column], upper[column] - point[column]);
  }

  public boolean isNearerToLower(int row) {
    return activity[row] - rows.get(row).lower <= rows.get(row).upper - activity[row];
  }

  /**
   * Tells whether a row is at its upper side for way 1, or its lower one for -1, or nearer to it.
   */
  public boolean facesSide(int row, int way) {
    return rows.get(row).isEquation() || isNearerToLower(row) == way < 0;
  }

  public boolean isColumnNearerToLower(int column) {
    return point[column] - lower[column] <= upper[column] - point[column];
  }

  /** Returns the distance of a row's value from its nearer side. */
  public double slack(int row) {
    return Math.max(
        0, Math.min(activity[row] - rows.get(row).lower, rows.get(row).upper - activity[row]));
  }

  /** Returns the length of some terms in the units of the columns. */
  public static double norm(Terms terms, double[] unit) {
    double sum = 0;
    for (int k = 0; k < terms.size(); k++) {
      double size = terms.values[k] * unit[terms.columns[k]];
      sum += size * size;
    }
    return Math.sqrt(sum);
  }
}
