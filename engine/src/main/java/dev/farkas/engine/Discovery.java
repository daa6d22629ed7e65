package dev.farkas.engine;

import dev.farkas.api.Plugin;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.BiConsumer;

/** Finds plug-ins with {@link ServiceLoader}, and names the one that fails. */
final class Discovery {
  private Discovery() {}

  /** Returns new instances, injected. Guice takes long to start, so it runs only if one asks. */
  static Plugins wired(List<Path> folders) {
    return injected(bare(folders));
  }

  /** Returns the same without the jars that are broken, which it reports. */
  static Plugins sound(List<Path> folders, BiConsumer<Path, DiscoveryException> onBroken) {
    Plugins found = bare(List.of());
    for (Map.Entry<Path, ClassLoader> jar :
        PluginJars.open(folders, applicationLoader()).entrySet()) {
      try {
        // Other instances try the injection, so that those which are kept have it only once.
        injected(PluginJars.addTo(Plugins.of(), jar.getKey(), jar.getValue()));
        found = PluginJars.addTo(found, jar.getKey(), jar.getValue());
      } catch (DiscoveryException e) {
        onBroken.accept(jar.getKey(), e);
      }
    }
    return injected(found);
  }

  private static Plugins injected(Plugins found) {
    for (Plugin plugin : found.given()) {
      if (asksForInjection(plugin.getClass())) {
        return FarkasModule.inject(found);
      }
    }
    return found;
  }

  /** Returns new instances, not yet injected. */
  static Plugins bare(List<Path> folders) {
    ClassLoader loader = applicationLoader();
    Plugins found =
        new Plugins(
            new Plugins.Source() {
              @Override
              public <T extends Plugin> PluginIndex<T> of(PluginKind<T> kind) {
                return new PluginIndex<>(kind, load(kind, loader), List.of());
              }
            });
    for (Map.Entry<Path, ClassLoader> jar : PluginJars.open(folders, loader).entrySet()) {
      found = PluginJars.addTo(found, jar.getKey(), jar.getValue());
    }
    return found;
  }

  static Plugin instance(Class<? extends Plugin> type) {
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      throw broken(type, e);
    }
  }

  /** Returns the thread's loader if it sees this copy of the interfaces, else the engine's. */
  static ClassLoader applicationLoader() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader own =
        Objects.requireNonNullElse(
            Discovery.class.getClassLoader(), ClassLoader.getSystemClassLoader());
    try {
      return context != null
              && Class.forName(Plugin.class.getName(), false, context) == Plugin.class
          ? context
          : own;
    } catch (ClassNotFoundException e) {
      return own;
    }
  }

  static String origin(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL location = source == null ? null : source.getLocation();
    if (location == null) {
      return type.getModule().toString();
    }
    try {
      return location.getProtocol().equals("file")
          ? Path.of(location.toURI()).toString()
          : location.toString();
    } catch (URISyntaxException | IllegalArgumentException e) {
      return location.toString();
    }
  }

  private static <T extends Plugin> List<T> load(PluginKind<T> kind, ClassLoader loader) {
    List<ServiceLoader.Provider<T>> providers;
    try {
      providers = ServiceLoader.load(kind.type(), loader).stream().toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new DiscoveryException("a listed " + kind.noun() + " cannot be loaded: " + e, e);
    }
    List<T> plugins = new ArrayList<>();
    for (ServiceLoader.Provider<T> provider : providers) {
      try {
        plugins.add(provider.get());
      } catch (ServiceConfigurationError | LinkageError e) {
        throw broken(provider.type(), e);
      }
    }
    return plugins;
  }

  private static boolean asksForInjection(Class<?> plugin) {
    try {
      for (Class<?> type = plugin; type != Object.class; type = type.getSuperclass()) {
        if (anyInjected(type.getDeclaredFields()) || anyInjected(type.getDeclaredMethods())) {
          return true;
        }
      }
      return false;
    } catch (LinkageError e) {
      throw broken(plugin, e);
    }
  }

  private static boolean anyInjected(AccessibleObject[] members) {
    for (AccessibleObject member : members) {
      for (Annotation annotation : member.getDeclaredAnnotations()) {
        String name = annotation.annotationType().getName();
        if (name.equals("jakarta.inject.Inject") || name.equals("com.google.inject.Inject")) {
          return true;
        }
      }
    }
    return false;
  }

  private static DiscoveryException broken(Class<?> plugin, Throwable failure) {
    Throwable cause = failure;
    while ((cause instanceof ServiceConfigurationError
            || cause instanceof InvocationTargetException
            || cause instanceof ExceptionInInitializerError)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return new DiscoveryException(
        "the plug-in " + plugin.getName() + " (" + origin(plugin) + ") cannot start: " + cause,
        failure);
  }
}
