package dev.farkas.api;

import org.jspecify.annotations.Nullable;

/** A plug-in threw, returned null or gave an answer that the verifier rejects. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String pluginId;

  /**
   * Makes one whose message names the plug-in.
   *
   * @param plugin the one at fault
   * @param fault what it did, such as "returned null"
   * @param cause what it threw, if anything
   */
  public PluginException(Plugin plugin, String fault, @Nullable Throwable cause) {
    super("plug-in '" + plugin.id() + "' (" + plugin.getClass().getName() + ") " + fault, cause);
    this.pluginId = plugin.id();
  }

  /** Returns the id of the plug-in at fault. */
  public String pluginId() {
    return pluginId;
  }
}
