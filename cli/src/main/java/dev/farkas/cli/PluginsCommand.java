package dev.farkas.cli;

import dev.farkas.api.Plugin;
import dev.farkas.cli.options.PluginOptions;
import dev.farkas.cli.shell.ExitStatus;
import dev.farkas.cli.shell.Failure;
import dev.farkas.cli.shell.Shell;
import dev.farkas.cli.shell.TextTable;
import dev.farkas.cli.syntax.Subcommand;
import dev.farkas.cli.syntax.Syntax;
import dev.farkas.engine.DiscoveryException;
import dev.farkas.engine.Plugins;
import dev.farkas.formats.display.Text;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
        new Syntax("plugins", "List the plug-ins of every kind, and where each comes from.");
    source.declare(syntax);
    return syntax.examples("farkas plugins --plugins my-jars");
  }

  @Override
  public int call() {
    Map<Path, DiscoveryException> broken = new LinkedHashMap<>();
    Plugins plugins = Plugins.discover(source.allFolders(shell), broken::put);
    TextTable table = new TextTable().row("ID", "KIND", "ORIGIN", "DESCRIPTION");
    add(table, "solver", plugins.solvers());
    add(table, "integer-solver", plugins.integerSolvers());
    add(table, "separator", plugins.separators());
    add(table, "heuristic", plugins.heuristics());
    add(table, "branching-rule", plugins.branchingRules());
    add(table, "oracle", plugins.oracles());
    add(table, "preprocessor", plugins.preprocessors());
    broken.forEach(
        (jar, fault) ->
            table.row(
                "-",
                "broken",
                origin(jar.toString()),
                Text.printable(String.valueOf(fault.getMessage()))));
    shell.print(table.text(""));
    broken.values().forEach(fault -> Failure.of(fault).tell(shell));
    return broken.isEmpty() ? ExitStatus.PROVEN : ExitStatus.FAULT;
  }

  private static void add(TextTable table, String kind, List<? extends Plugin> plugins) {
    for (Plugin plugin : plugins) {
      table.row(
          plugin.id(), kind, origin(Plugins.origin(plugin)), Text.printable(plugin.description()));
    }
  }

  /** The jars of the distribution are shown without the folder that they all share. */
  private static String origin(String origin) {
    String home = System.getProperty("farkas.home");
    return Text.printable(
        home != null && origin.startsWith(home + File.separator)
            ? origin.substring(home.length() + 1)
            : origin);
  }
}
