package dev.farkas.engine;

import com.google.inject.AbstractModule;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Names;
import com.google.inject.spi.Message;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.Plugin;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.Solver;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;

/**
 * Binds all that discovery finds, for an application's own injector.
 *
 * <ul>
 *   <li>Each plug-in, as {@code @Named(id)} {@link Solver}, {@link FeasibilityOracle}, {@link
 *       Preprocessor} or {@link IntegerSolver}. Its {@code @Inject} fields and methods are
 *       injected. Override that binding to replace it.
 *   <li>A set of each kind. Add to it with a {@link Multibinder}.
 *   <li>{@link Plugins}, made of those sets; a new {@link Pipeline.Builder} on them for each
 *       injection; and the default {@link Pipeline}.
 * </ul>
 */
public final class FarkasModule extends AbstractModule {
  private final Supplier<Plugins> discovery;

  /** Makes a module of the installed plug-ins and those of the jars in some folders, if any. */
  public FarkasModule(Path... pluginFolders) {
    List<Path> folders = List.of(pluginFolders);
    // Injection changes a plug-in, so no two injectors may share an instance.
    this.discovery = () -> Discovery.bare(folders);
  }

  private FarkasModule(Plugins found) {
    this.discovery = () -> found;
  }

  /** Injects plug-ins outside any application's injector. */
  static Plugins inject(Plugins found) {
    try {
      return Guice.createInjector(new FarkasModule(found)).getInstance(Plugins.class);
    } catch (CreationException e) {
      StringJoiner faults = new StringJoiner("; ");
      for (Message message : e.getErrorMessages()) {
        faults.add(message.getMessage().strip() + " " + message.getSources());
      }
      throw new DiscoveryException("a plug-in cannot be injected: " + faults, e);
    }
  }

  @Override
  protected void configure() {
    Plugins found = discovery.get();
    bindEach(Solver.class, found.givenSolvers.all());
    bindEach(FeasibilityOracle.class, found.oracles());
    bindEach(Preprocessor.class, found.preprocessors());
    bindEach(IntegerSolver.class, found.integerSolvers());

    // Provider instances, since @Provides methods would need this package opened to Guice.
    var solvers = getProvider(Key.get(new TypeLiteral<Set<Solver>>() {}));
    var oracles = getProvider(Key.get(new TypeLiteral<Set<FeasibilityOracle>>() {}));
    var preprocessors = getProvider(Key.get(new TypeLiteral<Set<Preprocessor>>() {}));
    var integerSolvers = getProvider(Key.get(new TypeLiteral<Set<IntegerSolver>>() {}));
    Provider<Plugins> plugins = getProvider(Plugins.class);
    Provider<Pipeline.Builder> builders = getProvider(Pipeline.Builder.class);
    Provider<Plugins> newPlugins =
        () ->
            new Plugins(
                found.givenSolvers.replaced(solvers.get()),
                found.oracles.replaced(oracles.get()),
                found.preprocessors.replaced(preprocessors.get()),
                found.integerSolvers.replaced(integerSolvers.get()));
    Provider<Pipeline.Builder> newBuilder = () -> Pipeline.builder(plugins.get());
    Provider<Pipeline> newPipeline = () -> builders.get().build();
    bind(Plugins.class).toProvider(newPlugins).in(Scopes.SINGLETON);
    bind(Pipeline.Builder.class).toProvider(newBuilder);
    bind(Pipeline.class).toProvider(newPipeline).in(Scopes.SINGLETON);
  }

  private <T extends Plugin> void bindEach(Class<T> kind, List<T> plugins) {
    Multibinder<T> set = Multibinder.newSetBinder(binder(), kind);
    for (T plugin : plugins) {
      Key<T> key = Key.get(kind, Names.named(plugin.id()));
      String source = "plug-in '" + plugin.id() + "' (" + Plugins.origin(plugin) + ")";
      binder().withSource(source).bind(key).toInstance(plugin);
      set.addBinding().to(key);
    }
  }
}
