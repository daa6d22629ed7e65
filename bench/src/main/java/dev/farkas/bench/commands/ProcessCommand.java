package dev.farkas.bench.commands;

import dev.farkas.bench.peers.Peer;
import dev.farkas.bench.peers.PeerId;
import dev.farkas.bench.peers.PortableModel;
import dev.farkas.bench.results.Attempt;
import dev.farkas.bench.results.Comparison;
import dev.farkas.bench.results.Conclusion;
import dev.farkas.bench.results.ResultTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** All solvers take each program in turns, so that they meet the same machine. */
@Command(
    name = "process",
    description =
        "Times 'farkas solve FILE' against its peers as whole processes, and checks all answers.")
public final class ProcessCommand extends FolderCommand {
  static final int HEAP_MEGABYTES = 4096;

  /** In seconds. Processes that take less differ mostly in how they start. */
  private static final double SHIFT = 1;

  private static final long SETTLING_MILLIS = 500;

  @Option(
      names = "--peers",
      paramLabel = "ID",
      split = ",",
      description = "Any of " + PeerId.NAMES + " (default: none).")
  List<PeerId> peers = List.of();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Runs of each, of which the median counts (default: 3).")
  int runs = 3;

  @Option(names = "--heap", paramLabel = "MB", description = "Farkas's heap (default: 4096).")
  int megabytes = HEAP_MEGABYTES;

  @Mixin LauncherOptions launchers = new LauncherOptions();

  private final Map<String, Peer> solvers = new LinkedHashMap<>();
  private final Map<String, List<Attempt>> attempts = new LinkedHashMap<>();

  ProcessCommand() {
    super(60, /* takesIntegers= */ true);
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    try {
      return super.call();
    } finally {
      solvers.values().forEach(Peer::close);
    }
  }

  @Override
  List<String> prepare() throws IOException, InterruptedException {
    for (PeerId id : peers) {
      id.requireInstalled();
    }
    solvers.putAll(launchers.builds(megabytes));
    peers.forEach(id -> solvers.put(id.title(), id.open()));
    return List.copyOf(solvers.keySet());
  }

  @Override
  List<String> measure(LoadedModel loaded) throws IOException, InterruptedException {
    if (!loaded.integers().isEmpty() && !peers.stream().allMatch(PeerId::takesIntegers)) {
      throw new IOException(
          loaded.source().file()
              + ": an integer program takes the peers highs, scip, floatscip and ojalgo only");
    }
    Map<String, List<Attempt>> tries = new LinkedHashMap<>();
    Optional<Conclusion> truth = loaded.source().expected();
    try (PortableModel model = PortableModel.write(loaded.program(), loaded.integers())) {
      // This JVM is still compiling its reader and writer, which would slow the first solver alone.
      Thread.sleep(SETTLING_MILLIS);
      for (int run = 0; run < Math.max(1, runs); run++) {
        for (Map.Entry<String, Peer> solver : solvers.entrySet()) {
          List<Attempt> own = tries.computeIfAbsent(solver.getKey(), title -> new ArrayList<>());
          if (own.stream().allMatch(Attempt::isRight)) {
            own.add(solver.getValue().attempt(model, truth, limit));
          }
          if (truth.isEmpty() && solver.getKey().equals(Comparison.FARKAS)) {
            truth = own.get(0).conclusion();
          }
        }
      }
    }
    List<String> cells = new ArrayList<>();
    tries.forEach(
        (title, own) -> {
          Attempt typical = Attempt.median(own);
          attempts.computeIfAbsent(title, unused -> new ArrayList<>()).add(typical);
          cells.add(typical.cell());
        });
    return cells;
  }

  @Override
  ResultTable summary() {
    Map<String, List<Attempt>> rivals = new LinkedHashMap<>(attempts);
    rivals.remove(Comparison.FARKAS);
    List<Attempt> simplex = rivals.get(PeerId.HIGHS.title());
    List<Attempt> barrier = rivals.get(PeerId.IPM.title());
    if (simplex != null && barrier != null) {
      rivals.put(
          "the better highs",
          IntStream.range(0, simplex.size())
              .mapToObj(k -> simplex.get(k).orBetter(barrier.get(k)))
              .toList());
    }
    return new Comparison(ownAttempts(), rivals, limit, SHIFT).table();
  }

  @Override
  boolean foundFault() {
    return ownAttempts().stream().anyMatch(Attempt::isFault);
  }

  private List<Attempt> ownAttempts() {
    return attempts.getOrDefault(Comparison.FARKAS, List.of());
  }
}
