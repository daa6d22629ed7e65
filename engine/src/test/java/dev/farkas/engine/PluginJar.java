package dev.farkas.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.FeasibilityOracle;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;

/** Compiles an oracle and packs it, as a stranger would. */
final class PluginJar {
  private PluginJar() {}

  /** Writes a jar that holds and lists one oracle; its other top-level classes are left out. */
  static Path write(Path jar, String className, String id, String members, String others)
      throws IOException {
    Path sources = Files.createTempDirectory(jar.getParent(), "sources");
    Path source = sources.resolve(className + ".java");
    Files.writeString(
        source,
        """
        import dev.farkas.api.*;
        public class %s implements FeasibilityOracle {
          public String id() { return %s; }
          public String description() { return "dropped in"; }
          public OracleAnswer decide(IntegerMatrix g, OracleContext c) {
            return new OracleAnswer.Undecided("shy");
          }
          %s
        }
        %s
        """
            .formatted(className, id, members, others));
    String classPath = System.getProperty("java.class.path");
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()));
    return pack(jar, className, Files.readAllBytes(sources.resolve(className + ".class")));
  }

  static Path write(Path jar, String className, String id) throws IOException {
    return write(jar, className, '"' + id + '"', "", "");
  }

  static Path pack(Path jar, String className, byte[] code) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + FeasibilityOracle.class.getName()));
      out.write(("# ours\n" + className + "\n").getBytes(StandardCharsets.UTF_8));
      if (code != null) {
        out.putNextEntry(new JarEntry(className + ".class"));
        out.write(code);
      }
    }
    return jar;
  }
}
