package dev.farkas.testkit;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Gives each property that sets none the contract's number of tries and its seed. */
final class ContractTries implements AroundPropertyHook {
  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    if (context.testInstance() instanceof PluginContract contract) {
      if (context.attributes().tries().isEmpty()) {
        context.attributes().setTries(contract.tries());
      }
      if (context.attributes().seed().isEmpty()) {
        // Properties that share a generator should not share their cases.
        long seed = 31 * contract.seed() + context.targetMethod().getName().hashCode();
        context.attributes().setSeed(Long.toString(seed));
      }
    }
    return property.execute();
  }
}
