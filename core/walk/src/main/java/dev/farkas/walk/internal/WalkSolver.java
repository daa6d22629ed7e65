package dev.farkas.walk.internal;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Roles;
import dev.farkas.api.Solver;

/** A plug-in that walks: it can be traced, and asks the oracles. */
public abstract class WalkSolver implements Solver {
  private final String id;
  private final String description;

  protected WalkSolver(String id, String description) {
    this.id = id;
    this.description = description;
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public Roles roles(LinearProgram program) {
    return Roles.none().asWalk();
  }
}
