package dev.farkas.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The median seconds of two commands that ran in turns, so that both met the same machine. */
record Duel(double own, double rival) {
  static Duel of(ProcessBuilder own, ProcessBuilder rival, int runs, Scratch scratch)
      throws IOException, InterruptedException {
    List<Double> owns = new ArrayList<>();
    List<Double> rivals = new ArrayList<>();
    for (int run = 0; run < Math.max(1, runs); run++) {
      owns.add(seconds(own, scratch));
      rivals.add(seconds(rival, scratch));
    }
    return new Duel(Means.median(owns), Means.median(rivals));
  }

  private static double seconds(ProcessBuilder command, Scratch scratch)
      throws IOException, InterruptedException {
    Child child = Child.run(command, scratch, Launcher.LIMIT);
    if (child.status() != 0) {
      throw new IOException(
          String.join(" ", command.command()) + " ended with the status " + child.status());
    }
    return child.seconds();
  }

  List<String> row(String name) {
    return List.of(name, Table.figure(own), Table.figure(rival), Table.figure(own / rival));
  }
}
