package dev.farkas.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Names;
import com.google.inject.util.Modules;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FarkasModuleTest {
  private static final Key<FeasibilityOracle> SHY =
      Key.get(FeasibilityOracle.class, Names.named("shy"));

  @TempDir Path folder;

  @Test
  void anApplicationAddsASolver() {
    Module mine =
        binder ->
            Multibinder.newSetBinder(binder, Solver.class)
                .addBinding()
                .toInstance(Fakes.honest("mine"));
    Injector injector = Guice.createInjector(new FarkasModule(), mine);
    Pipeline pipeline = injector.getInstance(Pipeline.Builder.class).solver("mine").build();
    assertEquals("mine", pipeline.solve(Fakes.PROGRAM).solver());
    assertSame(injector.getInstance(Pipeline.class), injector.getInstance(Pipeline.class));
  }

  @Test
  void anApplicationReplacesADiscoveredPlugin() throws IOException {
    PluginJar.write(folder.resolve("shy.jar"), "Shy", "shy");
    FeasibilityOracle better = Fakes.undecided("shy");
    Module replaced =
        Modules.override(new FarkasModule(folder))
            .with(binder -> binder.bind(SHY).toInstance(better));
    assertSame(
        better, Guice.createInjector(replaced).getInstance(Plugins.class).oracles.get("shy"));
  }

  @Test
  void eachInjectorGivesItsOwnCollaboratorsToItsOwnInstances() throws IOException {
    needing("CharSequence");
    FeasibilityOracle first = injectorWith("first").getInstance(SHY);
    FeasibilityOracle second = injectorWith("second").getInstance(SHY);
    assertNotSame(first, second);
    assertEquals("first", first.toString());
    assertEquals("second", second.toString());
  }

  @Test
  void aPluginIsInjectedWithNoApplicationInjector() throws IOException {
    needing("java.util.Set<FeasibilityOracle>", "\"\" + friend.contains(this)");
    assertEquals("true", Plugins.discover(List.of(folder)).oracles.get("shy").toString());
  }

  @Test
  void aMissingCollaboratorNamesThePlugin() throws IOException {
    needing("Runnable");
    String message =
        assertThrows(DiscoveryException.class, () -> Plugins.discover(List.of(folder)))
            .getMessage();
    assertTrue(message.contains("shy.jar") && message.contains("Runnable"), message);
  }

  private Injector injectorWith(String friend) {
    return Guice.createInjector(
        new FarkasModule(folder), binder -> binder.bind(CharSequence.class).toInstance(friend));
  }

  private void needing(String type) throws IOException {
    needing(type, "String.valueOf(friend)");
  }

  private void needing(String type, String text) throws IOException {
    String members =
        "@jakarta.inject.Inject %s friend; public String toString() { return %s; }"
            .formatted(type, text);
    PluginJar.write(folder.resolve("shy.jar"), "Shy", "\"shy\"", members, "");
  }
}
