package dev.farkas.cli;

import dev.farkas.api.Plugin;
import dev.farkas.engine.Plugins;
import dev.farkas.formats.display.Text;
import java.io.File;
import java.util.List;

/** {@code farkas plugins}. */
final class PluginsCommand implements Subcommand {
  private final Shell shell;
  private final PluginOptions source = new PluginOptions();

  PluginsCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Syntax syntax() {
    Syntax syntax =
        new Syntax(
            "plugins", "List the solvers, oracles and preprocessors, and where each comes from.");
    source.declare(syntax);
    return syntax.examples("farkas plugins --plugins my-jars");
  }

  @Override
  public int call() {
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
