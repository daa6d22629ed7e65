package dev.farkas.solver.branch.domain;

/** A clause that refutes a branch, given only bounds from before it. */
public record AssertingClause(Bound branch, Clause clause) {}
