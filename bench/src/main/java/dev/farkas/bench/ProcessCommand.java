package dev.farkas.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "process",
    description = "Times 'farkas solve FILE' against 'clp FILE -dualsimplex' as whole processes.")
final class ProcessCommand implements Callable<Integer> {
  @Parameters(paramLabel = "PATH", arity = "1..*", description = "MPS files, or folders of them.")
  List<Path> paths = List.of();

  @Option(names = "--runs", paramLabel = "N", description = "Runs of each (default: 3).")
  int runs = 3;

  @Mixin Launcher launcher = new Launcher();
  @Mixin Streams streams = new Streams();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!Peer.Id.CLP.isInstalled()) {
      throw new IOException("clp is not on the PATH");
    }
    Table table = new Table("Program", "Farkas", "clp", "Ratio");
    int status = 0;
    try (Scratch scratch = Scratch.create()) {
      for (Case subject : Case.in(paths)) {
        streams.log().println(subject.name());
        ProcessBuilder own = launcher.solve(subject.file(), Bench.HEAP_MEGABYTES);
        ProcessBuilder clp = Clp.command(subject.file().toAbsolutePath().toString());
        if (!launcher.proves(subject, scratch)) {
          table.row(subject.name(), "failed", "-", "-");
          status = Bench.WRONG;
        } else if (Clp.verdict(Child.run(clp, scratch, Launcher.LIMIT).output()).isEmpty()) {
          table.row(subject.name(), "-", "failed", "-");
        } else {
          table.row(Duel.of(own, clp, runs, scratch).row(subject.name()));
        }
      }
    }
    streams.print(table);
    return status;
  }
}
