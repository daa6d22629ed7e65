package dev.farkas.solver.walkvertices.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The known ways out of each vertex, shared by all recursive calls. */
final class ExitCache {
  /** A combination that raises every row of a vertex; a perfect one raises them equally. */
  record Exit(ConicCombination combination, boolean perfect) {}

  private final Map<BitSet, List<Exit>> byVertex = new HashMap<>();

  Exit add(BitSet vertex, Exit exit) {
    byVertex.computeIfAbsent(vertex, key -> new ArrayList<>(2)).add(exit);
    return exit;
  }

  /**
   * Returns an exit made of a call's own rows. With weight on other rows, the call's rows could all
   * be lowest at once without cancelling, and the recursion would not end.
   */
  Optional<Exit> find(BitSet vertex, boolean perfect, BitSet call) {
    return byVertex.getOrDefault(vertex, List.of()).stream()
        .filter(exit -> exit.perfect == perfect && isWithin(exit.combination, call))
        .findFirst();
  }

  private static boolean isWithin(ConicCombination combination, BitSet call) {
    BitSet outside = combination.support();
    outside.andNot(call);
    return outside.isEmpty();
  }
}
