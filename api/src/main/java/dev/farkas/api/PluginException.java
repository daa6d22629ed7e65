package dev.farkas.api;

import java.util.function.Supplier;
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

  /**
   * Calls into a plug-in, and names it if it throws or returns null. A stop, another plug-in's
   * fault and a lack of memory pass as they are.
   */
  public static <T> T guard(Plugin plugin, Supplier<T> call) {
    T result;
    try {
      result = call.get();
    } catch (StoppedException | PluginException | OutOfMemoryError e) {
      throw e;
    } catch (Throwable e) {
      throw new PluginException(plugin, "threw " + e, e);
    }
    if (result == null) {
      throw new PluginException(plugin, "returned null", null);
    }
    return result;
  }

  /** Returns the id of the plug-in at fault. */
  public String pluginId() {
    return pluginId;
  }
}
