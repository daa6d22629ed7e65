package dev.farkas.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Plugin;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscoveryTest {
  private Path folder;

  @BeforeEach
  void makeFolder(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve("my plug-ins")).toRealPath();
  }

  @Test
  void aDroppedJarIsFoundWithItsOriginEvenIfItsFolderIsNamedTwice() throws IOException {
    Path jar = PluginJar.write(folder.resolve("shy.jar"), "Shy", "shy");
    Files.writeString(folder.resolve("notes.txt"), "not a jar");
    Plugin found = Plugins.discover(List.of(folder, folder.resolve("."))).oracles.get("shy");
    assertEquals(jar.toString(), Plugins.origin(found));
    assertTrue(
        Plugins.installed().oracles().stream().noneMatch(oracle -> oracle.id().equals("shy")));
  }

  @Test
  void theContextClassLoaderIsSearched() throws IOException {
    URL jar = PluginJar.write(folder.resolve("shy.jar"), "Shy", "shy").toUri().toURL();
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar}, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      assertEquals("dropped in", Plugins.installed().oracles.get("shy").description());
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  @Test
  void aDuplicateIdNamesBothClassesAndJars() throws IOException {
    PluginJar.write(folder.resolve("a.jar"), "First", "twin");
    PluginJar.write(folder.resolve("b.jar"), "Second", "twin");
    assertNamed("'twin'", "First", "a.jar", "Second", "b.jar");
  }

  @Test
  void twoVersionsOfOneJarAreNotSilentlyMerged() throws IOException {
    Files.copy(PluginJar.write(folder.resolve("v1.jar"), "Shy", "shy"), folder.resolve("v2.jar"));
    assertNamed("duplicate", "v1.jar", "v2.jar");
  }

  @Test
  void aFileThatIsNoJarIsNamed() throws IOException {
    Files.writeString(folder.resolve("torn.jar"), "half a download");
    assertNamed("torn.jar", "cannot be read");
  }

  @Test
  void aListedClassThatIsMissingIsNamed() throws IOException {
    PluginJar.pack(folder.resolve("hollow.jar"), "Ghost", null);
    assertNamed("hollow.jar", "Ghost", "does not contain");
  }

  @Test
  void aDamagedClassIsNamed() throws IOException {
    PluginJar.pack(folder.resolve("damaged.jar"), "Noise", new byte[] {1, 2, 3, 4, 5, 6, 7, 8});
    assertNamed("damaged.jar", "Noise", "ClassFormatError");
  }

  @Test
  void aMissingLibraryIsNamed() throws IOException {
    PluginJar.write(folder.resolve("needy.jar"), "Needy", "\"needy\"", "Lib lib;", "class Lib {}");
    assertNamed("needy.jar", "Needy", "Lib");
  }

  @Test
  void aConstructorThatThrowsIsNamed() throws IOException {
    String constructor = "public Sad() { throw new IllegalStateException(\"no licence\"); }";
    PluginJar.write(folder.resolve("sad.jar"), "Sad", "\"sad\"", constructor, "");
    assertNamed("sad.jar", "Sad", "no licence");
  }

  @Test
  void aNullIdIsNamed() throws IOException {
    PluginJar.write(folder.resolve("nameless.jar"), "Nameless", "null", "", "");
    assertNamed("nameless.jar", "null");
  }

  @Test
  void idsThatCouldNotBeSelectedAreRefused() {
    for (String id : List.of("", "a,b", "Upper", "-dash", "none", "auto")) {
      assertThrows(DiscoveryException.class, () -> Plugins.of(Fakes.honest(id)), id);
    }
  }

  @Test
  void aFolderMustBeNamedAndExist() {
    for (Path bad : List.of(folder.resolve("absent"), Path.of(""))) {
      assertThrows(ConfigurationException.class, () -> Plugins.discover(List.of(bad)));
    }
  }

  private void assertNamed(String... parts) {
    String message =
        assertThrows(DiscoveryException.class, () -> Plugins.discover(List.of(folder)))
            .getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }
}
