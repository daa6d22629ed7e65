package dev.farkas.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "startup",
    description = "Times 'farkas solve' on a tiny model against a JVM that prints one line.")
final class StartupCommand implements Callable<Integer> {
  @Parameters(paramLabel = "MODEL", description = "A model that takes no time to solve.")
  Path model = Path.of("");

  @Option(names = "--runs", paramLabel = "N", description = "Runs of each (default: 20).")
  int runs = 20;

  @Mixin Launcher launcher = new Launcher();
  @Mixin Streams streams = new Streams();

  /** The yardstick. */
  static final class OneLine {
    private OneLine() {}

    public static void main(String[] arguments) {
      System.out.println("one line");
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Case subject = Case.of(model);
    try (Scratch scratch = Scratch.create()) {
      if (!launcher.proves(subject, scratch)) {
        streams.log().println("Farkas did not prove " + subject.name());
        return Bench.WRONG;
      }
      ProcessBuilder own = launcher.solve(model, Bench.HEAP_MEGABYTES);
      Table table = new Table("Program", "Farkas", "JVM that prints one line", "Ratio");
      table.row(Duel.of(own, yardstick(scratch), runs, scratch).row(subject.name()));
      streams.print(table);
    }
    return 0;
  }

  /** Its class stands alone in a folder, since opening jars would slow it down. */
  private static ProcessBuilder yardstick(Scratch scratch) throws IOException {
    String resource = OneLine.class.getName().replace('.', '/') + ".class";
    Path copy = scratch.file(resource);
    Files.createDirectories(Objects.requireNonNull(copy.getParent()));
    try (InputStream bytes = OneLine.class.getResourceAsStream("/" + resource)) {
      Files.copy(Objects.requireNonNull(bytes), copy);
    }
    return new ProcessBuilder(Child.java(scratch.folder().toString(), OneLine.class.getName()));
  }
}
