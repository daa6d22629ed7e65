package dev.farkas.cli.shell;

import dev.farkas.api.Progress;
import dev.farkas.api.SearchProgress;
import dev.farkas.engine.Pipeline;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where the work on one model stands: redrawn on a terminal, or as a log. */
public final class ProgressLine {
  private static final long QUIET_NANOS = 400_000_000;
  private static final long REDRAW_NANOS = 200_000_000;

  /** A log has a line after so long, or after a tenth of the time so far if that is more. */
  private static final long LOG_NANOS = 1_000_000_000;

  private static final long LONGEST_LOG_NANOS = 30_000_000_000L;

  private final Shell shell;
  private final String label;
  private boolean logs;
  private long nextDrawn = QUIET_NANOS;
  private double loggedBest = Double.NaN;
  private volatile @Nullable Progress progress;
  private volatile @Nullable SearchProgress search;

  ProgressLine(Shell shell, String label) {
    this.shell = shell;
    this.label = label;
  }

  void log() {
    logs = true;
  }

  void listenTo(Pipeline.Builder pipeline) {
    if (logs || shell.showsProgress()) {
      pipeline.onProgress(latest -> progress = latest).onSearch(latest -> search = latest);
    }
  }

  /** Shows the state if that is due. A log also has a line for a better point. */
  void update(String phase, boolean isSolving, long nanos) {
    SearchProgress tree = search;
    double best = tree == null ? Double.NaN : tree.best();
    if (logs && (nanos >= nextDrawn || Double.compare(best, loggedBest) != 0)) {
      loggedBest = best;
      nextDrawn = nanos + Math.min(LONGEST_LOG_NANOS, Math.max(LOG_NANOS, nanos / 10));
      shell.warn(text(phase, isSolving, nanos));
    } else if (!logs && shell.showsProgress() && nanos >= nextDrawn) {
      nextDrawn = nanos + REDRAW_NANOS;
      shell.progress(text(phase, isSolving, nanos));
    }
  }

  /** Gives a log the last state of a solve. */
  void finish(String phase, long nanos) {
    if (logs) {
      nextDrawn = nanos;
      update(phase, true, nanos);
    }
  }

  private String text(String phase, boolean isSolving, long nanos) {
    Progress latest = progress;
    SearchProgress tree = search;
    String state = phase;
    if (tree != null && isSolving) {
      state = describe(tree);
    } else if (tree == null && latest != null) {
      state = String.format(Locale.ROOT, "%s, %,d moves", latest.phase(), latest.moves());
      if (!Double.isNaN(latest.cost())) {
        state += String.format(Locale.ROOT, ", cost %.7g", latest.cost());
      }
    }
    return String.format(Locale.ROOT, "%s: %s, %.1f s", label, state, nanos / 1e9);
  }

  /** Returns the state of a search. */
  public static String describe(SearchProgress search) {
    String text = String.format(Locale.ROOT, "%,d nodes", search.nodes());
    text +=
        Double.isNaN(search.best())
            ? ", no point yet"
            : String.format(Locale.ROOT, ", best %.7g", search.best());
    text +=
        Double.isNaN(search.bound())
            ? ""
            : String.format(Locale.ROOT, ", bound %.7g", search.bound());
    return Double.isNaN(search.gap()) ? text : text + ", gap " + Phrases.percent(search.gap());
  }
}
