package dev.farkas.engine;

import dev.farkas.api.Plugin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The plug-ins of one kind, sorted by id. */
final class PluginIndex<T extends Plugin> {
  final PluginKind<T> kind;

  private final SortedMap<String, T> byId = new TreeMap<>();

  private final List<T> discovered;
  private final List<T> all;

  /** Takes the plug-ins, and those that discovery found before an injector replaced any. */
  PluginIndex(PluginKind<T> kind, Collection<? extends T> plugins, List<T> discovered) {
    this.kind = kind;
    this.discovered = discovered;
    for (T plugin : plugins) {
      String id = checkedId(plugin);
      T rival = byId.put(id, plugin);
      if (rival != null) {
        throw new DiscoveryException(
            "two %ss have the id '%s': %s and %s; remove one or change its id"
                .formatted(kind.noun(), id, name(rival), name(plugin)),
            null);
      }
    }
    all = List.copyOf(byId.values());
  }

  List<T> all() {
    return all;
  }

  /** Returns the discovered plug-in that this one stands in for. */
  Optional<T> replacedBy(T plugin) {
    for (T original : discovered) {
      if (!original.equals(plugin) && original.id().equals(plugin.id())) {
        return Optional.of(original);
      }
    }
    return Optional.empty();
  }

  T get(String id) {
    T plugin = byId.get(id);
    if (plugin == null) {
      String known =
          byId.isEmpty()
              ? "none is installed"
              : "the known ones are " + String.join(", ", byId.keySet());
      throw new ConfigurationException("unknown " + kind.noun() + " '" + id + "'; " + known);
    }
    return plugin;
  }

  List<T> get(List<String> ids) {
    List<T> plugins = new ArrayList<>();
    for (String id : ids) {
      plugins.add(get(id));
    }
    return List.copyOf(plugins);
  }

  /** Returns an index of other plug-ins, some of which may replace these. */
  PluginIndex<T> replaced(Collection<? extends T> plugins) {
    return new PluginIndex<>(kind, plugins, all());
  }

  /** Returns these plug-ins and the newcomer, if it is of this kind. */
  PluginIndex<T> plus(Plugin newcomer) {
    List<T> plugins = new ArrayList<>(byId.values());
    if (kind.type().isInstance(newcomer)) {
      plugins.add(kind.type().cast(newcomer));
    }
    return new PluginIndex<>(kind, plugins, discovered);
  }

  private String checkedId(T plugin) {
    String id;
    String description;
    try {
      id = plugin.id();
      description = plugin.description();
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw fault(plugin, "threw " + e + " when asked for its id and description", e);
    }
    if (id == null || description == null) {
      throw fault(plugin, "returned null as its id or description", null);
    }
    if (!isWellFormed(id)) {
      throw fault(plugin, "has the id '" + id + "'; use lower case, digits and hyphens", null);
    }
    if (id.equals(Pipeline.NONE)) {
      throw fault(plugin, "has the id '" + id + "', which is reserved", null);
    }
    return id;
  }

  private static boolean isWellFormed(String id) {
    for (int i = 0; i < id.length(); i++) {
      char c = id.charAt(i);
      if (!((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (c == '-' && i > 0))) {
        return false;
      }
    }
    return !id.isEmpty();
  }

  private DiscoveryException fault(T plugin, String what, @Nullable Throwable cause) {
    return new DiscoveryException("the " + kind.noun() + " " + name(plugin) + " " + what, cause);
  }

  private static String name(Plugin plugin) {
    return plugin.getClass().getName() + " (" + Plugins.origin(plugin) + ")";
  }
}
