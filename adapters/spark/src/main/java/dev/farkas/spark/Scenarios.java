package dev.farkas.spark;

import dev.farkas.api.LinearProgram;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Result;
import dev.farkas.engine.Session;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Solves one scenario after another in a session, and takes each one's changes back after it. */
final class Scenarios implements Answers.Work {
  private final LinearProgram base;
  private final Pipeline pipeline;

  /** Empty while a solve runs, so that one which is left behind keeps its session to itself. */
  private final AtomicReference<@Nullable Session> idle = new AtomicReference<>();

  Scenarios(LinearProgram base, Pipeline pipeline) {
    this.base = base;
    this.pipeline = pipeline;
  }

  @Override
  public Result solve(Row scenario) {
    if (scenario.isNullAt(0)) {
      throw new IllegalArgumentException("these changes name no scenario");
    }
    Session session =
        Objects.requireNonNullElseGet(
            idle.getAndSet(null), () -> pipeline.session(base.toBuilder()));
    ScenarioEdits changes = new ScenarioEdits(base, session.model());
    try {
      for (Row change : scenario.<Row>getList(1)) {
        changes.apply(text(change, 0), text(change, 1), text(change, 2), text(change, 3));
      }
      return session.solve();
    } finally {
      changes.undo();
      idle.set(session);
    }
  }

  private static String text(Row row, int field) {
    return row.isNullAt(field) ? "" : row.getString(field).strip();
  }
}
