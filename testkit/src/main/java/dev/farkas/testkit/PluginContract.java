package dev.farkas.testkit;

import dev.farkas.api.Plugin;
import java.time.Duration;
import net.jqwik.api.Example;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;

/** The settings and checks that the contracts share. Adopt one of those, not this. */
@AddLifecycleHook(value = ContractTries.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
public interface PluginContract {
  /** Returns the plug-in under test. */
  Plugin plugin();

  /** Returns the number of cases for each property: 50, or the system property farkas.tries. */
  default int tries() {
    return Integer.getInteger("farkas.tries", 50);
  }

  /** Returns the seed of the cases: 1, or the system property farkas.seed. */
  default long seed() {
    return Long.getLong("farkas.seed", 1);
  }

  /** Returns the time after which one case counts as hung. */
  default Duration timeLimit() {
    return Duration.ofSeconds(30);
  }

  /** The id can be typed on a command line and the description fits in a list. */
  @Example
  default void hasAnIdAndADescription() {
    String id = plugin().id();
    Checks.require(
        id != null && id.matches("[a-z0-9][a-z0-9-]*"),
        "the id '" + id + "' is not made of lower case, digits and hyphens");
    String description = plugin().description();
    Checks.require(
        description != null && !description.isBlank() && description.lines().count() == 1,
        "the description is not one line");
  }
}
