package dev.farkas.engine;

import com.google.inject.AbstractModule;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Names;
import com.google.inject.spi.Message;
import com.google.inject.util.Types;
import dev.farkas.api.Plugin;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;

/**
 * Binds all that discovery finds, for an application's own injector.
 *
 * <ul>
 *   <li>Each plug-in, as {@code @Named(id)} of its kind, such as {@code Solver} or {@code
 *       CutSeparator}. Its {@code @Inject} fields and methods are injected. Override that binding
 *       to replace it.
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
    // Provider instances, since @Provides methods would need this package opened to Guice.
    Map<PluginKind<?>, Provider<?>> sets = new HashMap<>();
    for (PluginKind<?> kind : PluginKind.ALL) {
      bindEach(kind, found);
      sets.put(kind, getProvider(Key.get(Types.setOf(kind.type()))));
    }
    Provider<Plugins> plugins = getProvider(Plugins.class);
    Provider<Pipeline.Builder> builders = getProvider(Pipeline.Builder.class);
    Plugins.Source bound =
        new Plugins.Source() {
          @Override
          public <T extends Plugin> PluginIndex<T> of(PluginKind<T> kind) {
            Set<?> set = (Set<?>) Objects.requireNonNull(sets.get(kind)).get();
            return found.index(kind).replaced(set.stream().map(kind.type()::cast).toList());
          }
        };
    Provider<Plugins> newPlugins = () -> new Plugins(bound);
    Provider<Pipeline.Builder> newBuilder = () -> Pipeline.builder(plugins.get());
    Provider<Pipeline> newPipeline = () -> builders.get().build();
    bind(Plugins.class).toProvider(newPlugins).in(Scopes.SINGLETON);
    bind(Pipeline.Builder.class).toProvider(newBuilder);
    bind(Pipeline.class).toProvider(newPipeline).in(Scopes.SINGLETON);
  }

  private <T extends Plugin> void bindEach(PluginKind<T> kind, Plugins found) {
    Multibinder<T> set = Multibinder.newSetBinder(binder(), kind.type());
    for (T plugin : found.index(kind).all()) {
      Key<T> key = Key.get(kind.type(), Names.named(plugin.id()));
      String source = "plug-in '" + plugin.id() + "' (" + Plugins.origin(plugin) + ")";
      binder().withSource(source).bind(key).toInstance(plugin);
      set.addBinding().to(key);
    }
  }
}
