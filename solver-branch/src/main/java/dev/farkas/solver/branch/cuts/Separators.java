package dev.farkas.solver.branch.cuts;

import dev.farkas.api.CutSeparator;
import dev.farkas.solver.branch.cuts.derivation.Vertex;
import dev.farkas.solver.branch.cuts.network.Capacities;
import dev.farkas.solver.branch.cuts.network.Network;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.method.SearchPlugins;
import dev.farkas.solver.branch.proof.Cliques;
import dev.farkas.solver.branch.proof.ExactSum;
import dev.farkas.solver.branch.proof.ProgramFacts;
import dev.farkas.solver.branch.proof.RootClosedException;
import dev.farkas.solver.branch.proof.Steps;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the families of cuts on one program. One whose cuts are not chosen sits out some rounds. */
public final class Separators {
  private static final int LONGEST_PAUSE = 8;

  /** In one round each family gets so much work, and more for each entry of the program. */
  private static final long LEAST_ALLOWANCE = 5_000_000;

  private static final long ALLOWANCE_PER_ENTRY = 1000;

  /** A separator, the length of its last pause, and the round at which that ends. */
  private static final class Family {
    final String counter;
    final Separator separator;
    int pause;
    long due;

    Family(String counter, Separator separator) {
      this.counter = counter;
      this.separator = separator;
    }
  }

  private final NodeProgram program;
  private final Methods methods;
  private final CutPool pool;
  private final @Nullable ProgramFacts users;
  private final Cliques cliques;
  private final ImpliedBoundCuts implied;
  private final List<Family> families = new ArrayList<>();
  private final long allowance;
  private long rounds;

  /** Takes the user's program with its proof, if this is its search on the solving thread. */
  public Separators(
      NodeProgram program, Methods methods, CutPool pool, @Nullable ProgramFacts users) {
    this.users = users;
    this.program = program;
    this.methods = methods;
    this.pool = pool;
    Domain domain = program.domain;
    boolean[] isBinary = new boolean[domain.size()];
    for (int j : program.relaxation.integers) {
      isBinary[j] = domain.globalLower[j] == 0 && domain.globalUpper[j] == 1;
    }
    Steps steps = program.prover.steps;
    cliques =
        new Cliques(
            domain.integer, j -> isBinary[j], () -> new ExactSum(steps, domain, domain.integer));
    for (LinearRow row : program.model.rows()) {
      cliques.read(row, 1);
      cliques.read(row, -1);
    }
    implied = new ImpliedBoundCuts(program, cliques);
    allowance = LEAST_ALLOWANCE + ALLOWANCE_PER_ENTRY * program.model.weight();
  }

  /**
   * Probes the fractional binaries of the root, and tells whether that has fixed any.
   *
   * @throws RootClosedException if no better point is left
   */
  public boolean probe() {
    return methods.has(Method.IMPLIED_BOUND_CUTS) && implied.probe(allowance);
  }

  private void createFamilies(Vertex vertex) {
    List<LinearRow> rows = program.model.rows();
    List<LinearRow> mixed =
        rows.stream().map(row -> row.terms.integral ? LinearRow.FREE : row).toList();
    Network network = new Network(rows, vertex);
    Capacities capacities = new Capacities(rows, network, vertex);
    add(Method.IMPLIED_BOUND_CUTS, implied);
    add(Method.CLIQUE_CUTS, new CliqueCuts(cliques));
    add(Method.NETWORK_CUTS, new NetworkCuts(network, capacities, vertex));
    add(Method.PATH_CUTS, new PathCuts(network, capacities));
    add(Method.FLOW_COVER_CUTS, new FlowCoverCuts());
    add(Method.ROUNDING_CUTS, new RoundingCuts(LinearRow.byColumn(mixed, vertex.point.length)));
    add(Method.MOD_K_CUTS, new ModKCuts());
    for (CutSeparator plugin : methods.plugins.separators()) {
      if (users != null || SearchPlugins.call(plugin, plugin::isGeneric)) {
        Separator door = new PluginSeparator(plugin, program, methods.plugins.program(), users);
        families.add(new Family(SearchPlugins.counter(plugin, "cuts"), door));
      }
    }
  }

  private void add(Method method, Separator separator) {
    if (methods.has(method)) {
      families.add(new Family(method.counter(), separator));
    }
  }

  /** Returns the best cuts against the relaxation's last solution, new ones or from the pool. */
  public List<LinearRow> separate() {
    CutRound round = new CutRound(program, implied.implications, pool);
    if (rounds == 0) {
      createFamilies(round.vertex);
    }
    rounds++;
    List<Family> due = new ArrayList<>();
    List<Family> paused = new ArrayList<>();
    families.forEach(family -> (family.due <= rounds ? due : paused).add(family));
    List<LinearRow> cuts = run(round, due);
    return cuts.isEmpty() && !paused.isEmpty() ? run(round, paused) : cuts;
  }

  private List<LinearRow> run(CutRound round, List<Family> some) {
    for (Family family : some) {
      round.family = family.counter;
      round.deadline = program.meter.now() + allowance;
      family.separator.separate(round);
    }
    Set<String> chosen = new HashSet<>();
    List<LinearRow> cuts = pool.select(chosen::add);
    for (Family family : some) {
      boolean isOfUse = chosen.contains(family.counter);
      family.pause = isOfUse ? 0 : Math.min(LONGEST_PAUSE, 2 * family.pause + 1);
      family.due = rounds + 1 + family.pause;
    }
    return cuts;
  }
}
