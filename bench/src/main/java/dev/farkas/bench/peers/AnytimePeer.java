package dev.farkas.bench.peers;

import dev.farkas.bench.results.FinalIncumbent;
import java.io.IOException;

/** A solver that stops itself at a time limit and reports its incumbent. */
public interface AnytimePeer extends Peer {
  /** A solver may pass its limit by so many seconds before it is ended, and has nothing. */
  double MOST_OVERRUN = 60;

  FinalIncumbent incumbentAt(PortableModel model, double limit)
      throws IOException, InterruptedException;
}
