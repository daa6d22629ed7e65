package dev.farkas.engine;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The class loader of one plug-in folder. The folder's own libraries come before the application's,
 * except for the types that plug-ins and Farkas must agree on. The other folders come last.
 */
final class FolderLoader extends URLClassLoader {
  /** The API, the numbers and annotations that it exposes, and what injection is known by. */
  private static final List<String> SHARED =
      List.of(
          "dev.farkas.",
          "org.apache.commons.numbers.fraction.",
          "org.apache.commons.numbers.core.",
          "org.jspecify.",
          "jakarta.inject.",
          "com.google.inject.");

  static {
    registerAsParallelCapable();
  }

  private final List<FolderLoader> folders;

  /** Takes the list that will hold the loaders of all folders. */
  FolderLoader(URL[] jars, ClassLoader application, List<FolderLoader> folders) {
    super("farkas-plugins", jars, application);
    this.folders = folders;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (has(name) && !isShared(name)) {
      return own(name);
    }
    try {
      return getParent().loadClass(name);
    } catch (ClassNotFoundException absent) {
      return Stream.concat(Stream.of(this), folders.stream())
          .filter(folder -> folder.has(name))
          .findFirst()
          .orElseThrow(() -> absent)
          .own(name);
    }
  }

  private static boolean isShared(String name) {
    return SHARED.stream().anyMatch(name::startsWith)
        || ClassLoader.getPlatformClassLoader().getResource(file(name)) != null;
  }

  private boolean has(String name) {
    return findResource(file(name)) != null;
  }

  private static String file(String name) {
    return name.replace('.', '/') + ".class";
  }

  private Class<?> own(String name) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : resources(name).findFirst().orElse(null);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    List<URL> found = Collections.list(findResources(name));
    found.addAll(Collections.list(getParent().getResources(name)));
    // Another folder's list of services would name classes of its own versions of libraries.
    for (int k = 0; k < folders.size() && found.isEmpty(); k++) {
      found.addAll(Collections.list(folders.get(k).findResources(name)));
    }
    return Collections.enumeration(found);
  }
}
