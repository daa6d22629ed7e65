package dev.farkas.bench;

import dev.farkas.api.LinearProgram;
import dev.farkas.engine.Pipeline;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Farkas solves all programs first: a peer between two of them would let the JIT catch up. */
@Command(
    name = "compare",
    description =
        "Solves models in one JVM, then with each installed peer, and checks all answers.")
final class CompareCommand implements Callable<Integer> {
  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Models, or folders of them.")
  List<Path> paths = List.of();

  @Option(
      names = "--peers",
      paramLabel = "ID",
      split = ",",
      description = "Any of " + Peer.Id.NAMES + " (default: all).")
  List<Peer.Id> peers = List.of(Peer.Id.values());

  @Option(names = "--alone", description = "Run no peer: just count what Farkas proves.")
  boolean alone;

  @Option(names = "--summary", description = "Leave out the table of programs.")
  boolean summaryOnly;

  @Option(names = "--max-columns", paramLabel = "N", description = "Leave out wider programs.")
  int mostColumns = Integer.MAX_VALUE;

  @Mixin PipelineOptions options = new PipelineOptions();
  @Mixin Streams streams = new Streams();

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter log = streams.log();
    Pipeline pipeline = options.pipeline();
    List<OwnRun> runs = new ArrayList<>();
    for (Case subject : Case.in(paths)) {
      OwnRun.of(subject, pipeline, options.limit, mostColumns, log)
          .ifPresent(
              run -> {
                runs.add(run);
                log.println("Farkas " + subject.name() + " " + run.attempt().cell());
              });
    }
    Map<String, List<Attempt>> attempts = new LinkedHashMap<>();
    for (Peer.Id id : alone ? List.<Peer.Id>of() : peers) {
      if (id.isInstalled()) {
        attempts.put(id.title, attempts(id, runs, log));
      } else {
        log.println(id.title + " is not on the PATH, and is left out");
      }
    }
    Comparison comparison = new Comparison(runs, attempts, options.limit);
    streams.print(comparison.summary());
    if (!summaryOnly) {
      streams.print(comparison.programs());
    }
    return runs.stream().map(OwnRun::attempt).anyMatch(Attempt::isFault) ? Bench.WRONG : 0;
  }

  private List<Attempt> attempts(Peer.Id id, List<OwnRun> runs, PrintWriter log)
      throws IOException, InterruptedException {
    List<Attempt> attempts = new ArrayList<>();
    try (Peer peer = id.open()) {
      for (OwnRun run : runs) {
        Attempt attempt = attempt(peer, run);
        log.println(id.title + " " + run.subject().name() + " " + attempt.cell());
        attempts.add(attempt);
      }
    }
    return attempts;
  }

  private Attempt attempt(Peer peer, OwnRun run) throws IOException, InterruptedException {
    LinearProgram program;
    try {
      program = OwnRun.read(run.subject());
    } catch (IOException alreadyReported) {
      return Attempt.SKIPPED;
    }
    try (Scratch scratch = Scratch.create()) {
      return peer.attempt(program, run.truth(), scratch, options.limit);
    }
  }
}
