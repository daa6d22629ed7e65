package dev.farkas.testkit;

import dev.farkas.api.BranchingRule;
import dev.farkas.api.BranchingView;
import dev.farkas.api.Plugin;
import dev.farkas.api.SolveContext;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.Example;

/** The tests that every branching rule must pass. A test class implements {@link #rule()}. */
public interface BranchingRuleContract extends SearchContract {
  /** Returns the branching rule under test. */
  BranchingRule rule();

  @Override
  default Plugin plugin() {
    return rule();
  }

  @Override
  default SolveContext.Builder install(SolveContext.Builder context) {
    return context.branchingRule(rule());
  }

  /** On one of its {@linkplain #ownProgram own programs} at least, it makes a choice of its own. */
  @Example
  default void choosesSomething() {
    BranchingRule rule = rule();
    AtomicBoolean hasChosen = new AtomicBoolean();
    BranchingRule watched =
        new BranchingRule() {
          @Override
          public String id() {
            return rule.id();
          }

          @Override
          public String description() {
            return rule.description();
          }

          @Override
          public int choose(BranchingView node) {
            int column = rule.choose(node);
            hasChosen.compareAndSet(false, column != PASS);
            return column;
          }
        };
    Checks.require(
        SearchTrial.everShows(
            this, context -> context.branchingRule(watched), trial -> hasChosen.get()),
        "it never chose; override ownProgram() with programs that it is made for");
  }
}
