package dev.farkas.cli;

import dev.farkas.api.Plugin;
import dev.farkas.engine.Plugins;
import dev.farkas.formats.internal.Text;
import java.io.File;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code farkas plugins}. */
@Command(
    name = "plugins",
    description = "List the solvers, oracles and preprocessors, and where each comes from.",
    sortOptions = false,
    footerHeading = "%nExample:%n",
    footer = "  farkas plugins --plugins my-jars")
final class PluginsCommand implements Callable<Integer> {
  private final Shell shell;

  @Mixin PluginOptions source = new PluginOptions();
  @Mixin HelpOption help = new HelpOption();

  PluginsCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() {
    Plugins plugins = source.discover(shell);
    Table table = new Table().row("ID", "KIND", "ORIGIN", "DESCRIPTION");
    add(table, "solver", plugins.solvers());
    add(table, "oracle", plugins.oracles());
    add(table, "preprocessor", plugins.preprocessors());
    shell.print(table.text(""));
    return Exit.PROVEN;
  }

  private static void add(Table table, String kind, List<? extends Plugin> plugins) {
    for (Plugin plugin : plugins) {
      table.row(
          plugin.id(), kind, Text.printable(origin(plugin)), Text.printable(plugin.description()));
    }
  }

  /** The jars of the distribution are shown without the folder that they all share. */
  private static String origin(Plugin plugin) {
    String origin = Plugins.origin(plugin);
    String home = System.getProperty("farkas.home");
    return home != null && origin.startsWith(home + File.separator)
        ? origin.substring(home.length() + 1)
        : origin;
  }
}
