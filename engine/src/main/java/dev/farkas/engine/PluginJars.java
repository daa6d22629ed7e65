package dev.farkas.engine;

import dev.farkas.api.Plugin;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * Opens the jars of plug-in folders. A class loader passes over a damaged jar or a second copy of a
 * class in silence, and the service loader's errors name no jar, so each is examined here first.
 */
final class PluginJars {
  private PluginJars() {}

  /** Returns the jars in order, each with the class loader of its folder. */
  static Map<Path, ClassLoader> open(List<Path> folders, ClassLoader application) {
    Map<Path, ClassLoader> jars = new LinkedHashMap<>();
    List<FolderLoader> loaders = new ArrayList<>();
    for (Path folder : folders) {
      List<Path> own = jarsIn(folder);
      if (!own.isEmpty()) {
        FolderLoader loader =
            new FolderLoader(
                own.stream().map(PluginJars::url).toArray(URL[]::new), application, loaders);
        loaders.add(loader);
        own.forEach(jar -> jars.putIfAbsent(jar, loader));
      }
    }
    return jars;
  }

  private static List<Path> jarsIn(Path folder) {
    if (folder.toString().isEmpty()) {
      throw new ConfigurationException(
          "the plug-in folder's name is empty; write '.' to mean the working directory");
    }
    if (!Files.isDirectory(folder)) {
      throw new ConfigurationException(
          "the plug-in folder "
              + folder
              + (Files.exists(folder)
                  ? " is a file; name the folder that holds the jars"
                  : " does not exist"));
    }
    List<Path> jars = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      // A sorted stream would link a lambda that no class-data archive has.
      for (Path file : new TreeSet<>(files.toList())) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".jar") && !name.startsWith(".")) {
          jars.add(Files.exists(file) ? file.toRealPath() : file);
        }
      }
    } catch (IOException e) {
      throw new ConfigurationException("the plug-in folder " + folder + " cannot be read: " + e);
    }
    return jars;
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw broken(jar, "has no address that a class loader can use", e);
    }
  }

  /** Adds new instances of the plug-ins that a jar lists. */
  static Plugins addTo(Plugins known, Path jar, ClassLoader loader) {
    Plugins all = known;
    try (JarFile file = new JarFile(jar.toFile())) {
      for (PluginKind<?> kind : PluginKind.ALL) {
        List<String> listed = listedClasses(file, kind);
        for (String name : listed) {
          all = all.with(kind, Discovery.instance(examineClass(jar, name, kind, loader)));
        }
        if (listed.isEmpty() && moduleProvides(file, kind)) {
          throw broken(
              jar,
              "lists its %s only in module-info; a plug-in folder needs META-INF/services/%s too"
                  .formatted(kind.noun(), kind.type().getName()),
              null);
        }
      }
    } catch (IOException | InvalidModuleDescriptorException | SecurityException e) {
      throw broken(jar, "cannot be read: " + e.getMessage(), e);
    }
    return all;
  }

  private static List<String> listedClasses(JarFile file, PluginKind<?> kind) throws IOException {
    ZipEntry entry = file.getEntry("META-INF/services/" + kind.type().getName());
    if (entry == null) {
      return List.of();
    }
    try (InputStream in = file.getInputStream(entry)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.replaceFirst("#.*", "").strip())
          .filter(line -> !line.isEmpty())
          .distinct()
          .toList();
    }
  }

  private static boolean moduleProvides(JarFile file, PluginKind<?> kind) throws IOException {
    ZipEntry entry = file.getEntry("module-info.class");
    if (entry == null) {
      return false;
    }
    try (InputStream in = file.getInputStream(entry)) {
      return ModuleDescriptor.read(in).provides().stream()
          .anyMatch(provides -> provides.service().equals(kind.type().getName()));
    }
  }

  private static Class<? extends Plugin> examineClass(
      Path jar, String name, PluginKind<?> kind, ClassLoader loader) {
    String lists = "lists the " + kind.noun() + " " + name + ", which ";
    try {
      Class<?> type = Class.forName(name, false, loader);
      if (!kind.type().isAssignableFrom(type)) {
        throw broken(jar, lists + "does not implement " + kind.type().getName(), null);
      }
      if (!Modifier.isPublic(type.getModifiers())) {
        throw broken(jar, lists + "is not public", null);
      }
      if (Stream.of(type.getConstructors()).noneMatch(made -> made.getParameterCount() == 0)) {
        throw broken(jar, lists + "has no public constructor without arguments", null);
      }
      String origin = Discovery.origin(type);
      if (!origin.equals(jar.toString())) {
        throw broken(jar, lists + "is a duplicate of the one in " + origin + "; remove one", null);
      }
      return type.asSubclass(Plugin.class);
    } catch (ClassNotFoundException e) {
      throw broken(jar, lists + "it does not contain", e);
    } catch (LinkageError e) {
      throw broken(jar, lists + "cannot be loaded: " + e, e);
    }
  }

  private static DiscoveryException broken(Path jar, String what, @Nullable Throwable cause) {
    return new DiscoveryException("the plug-in jar " + jar + " " + what, cause);
  }
}
