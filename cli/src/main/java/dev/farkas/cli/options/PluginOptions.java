package dev.farkas.cli.options;

import dev.farkas.cli.shell.Shell;
import dev.farkas.cli.syntax.Syntax;
import dev.farkas.cli.syntax.UsageException;
import dev.farkas.engine.Plugins;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Where plug-ins come from. */
public final class PluginOptions {
  private final List<Path> folders = new ArrayList<>();

  public void declare(Syntax syntax) {
    syntax.files(
        "--plugins",
        "DIR",
        "Also load the jars in this folder; may be repeated. FARKAS_PLUGINS lists more"
            + " folders. A plug-in is trusted code.",
        folders::add);
  }

  public Plugins discover(Shell shell) {
    return Plugins.discover(allFolders(shell));
  }

  public List<Path> allFolders(Shell shell) {
    List<Path> all = new ArrayList<>();
    String home = System.getProperty("farkas.home");
    if (home != null && Files.isDirectory(Path.of(home, "plugins"))) {
      all.add(Path.of(home, "plugins"));
    }
    for (String entry : shell.variable("FARKAS_PLUGINS").orElse("").split(File.pathSeparator, -1)) {
      // Unlike in PATH, an empty entry does not stand for the working directory.
      if (entry.isEmpty()) {
        continue;
      }
      if (!Files.isDirectory(Path.of(entry))) {
        throw new UsageException("FARKAS_PLUGINS names " + entry + ", which is not a folder");
      }
      all.add(Path.of(entry));
    }
    all.addAll(folders);
    return all;
  }
}
