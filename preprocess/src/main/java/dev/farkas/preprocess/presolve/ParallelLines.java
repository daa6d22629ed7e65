package dev.farkas.preprocess.presolve;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.linalg.internal.number.ScaleFreeHash;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds rows, or columns, that are multiples of each other. */
final class ParallelLines {
  private ParallelLines() {}

  /** Takes two lines, the second of which is a factor times the first, and may remove one. */
  interface Rule {
    void apply(Workspace work, Line first, Line second, Ratio factor);
  }

  /** Offers each line to a rule, with the last one before it that is parallel and still there. */
  static void reduce(Workspace work, List<Line> lines, Rule rule, Runnable checkpoint) {
    int[] lastWithHash = new int[4 * Integer.highestOneBit(lines.size() + 1)];
    long[] hashes = new long[lines.size()];
    @Nullable Ratio[] crossing = new Ratio[Math.max(work.rows.size(), work.columns.size())];
    for (Line line : lines) {
      if (line.index % 256 == 0) {
        checkpoint.run();
      }
      if (line.size() == 0 || line.quadratic) {
        continue;
      }
      long hash = hash(line);
      hashes[line.index] = hash;
      int slot = (int) (hash >>> Integer.SIZE) & (lastWithHash.length - 1);
      while (lastWithHash[slot] > 0 && hashes[lastWithHash[slot] - 1] != hash) {
        slot = (slot + 1) & (lastWithHash.length - 1);
      }
      if (lastWithHash[slot] > 0) {
        Line earlier = lines.get(lastWithHash[slot] - 1);
        Ratio factor = factor(earlier, line, crossing);
        if (factor != null) {
          rule.apply(work, earlier, line, factor);
        }
      }
      lastWithHash[slot] = line.removed ? lastWithHash[slot] : line.index + 1;
    }
  }

  private static long hash(Line line) {
    ScaleFreeHash hash = new ScaleFreeHash();
    for (int k = 0; k < line.size(); k++) {
      hash.add(line.entry(k).across(line).index, line.entry(k).approximation);
    }
    return hash.value();
  }

  /** Returns the second line over the first, or null if they are not parallel or too long. */
  private static @Nullable Ratio factor(Line first, Line second, @Nullable Ratio[] crossing) {
    if (first.size() != second.size() || isLong(first) || isLong(second)) {
      return null;
    }
    for (int k = 0; k < first.size(); k++) {
      crossing[first.entry(k).across(first).index] = first.entry(k).value;
    }
    Ratio factor = null;
    for (int k = 0; k < second.size() && (k == 0 || factor != null); k++) {
      Ratio value = second.entry(k).value;
      Ratio base = crossing[second.entry(k).across(second).index];
      if (base == null) {
        factor = null;
      } else if (factor == null) {
        factor = value.over(base);
      } else if (base.times(factor).compare(value) != 0) {
        factor = null;
      }
    }
    for (int k = 0; k < first.size(); k++) {
      crossing[first.entry(k).across(first).index] = null;
    }
    return factor;
  }

  private static boolean isLong(Line line) {
    int bits = Math.max(line.range.bits(), line.cost.bits());
    for (int k = 0; k < line.size(); k++) {
      bits = Math.max(bits, line.entry(k).value.bits());
    }
    return bits > Presolve.LONGEST_BITS;
  }
}
