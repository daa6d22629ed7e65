package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/** Builds plug-in jars with the JDK's own tools, since Maven would need Farkas installed. */
final class Jars {
  private Jars() {}

  static Path perceptron(Path scratch, Path jar) throws IOException {
    return example(Repository.EXAMPLE_ORACLE, scratch, jar);
  }

  /** Builds an example against the api and its libraries alone, and puts those beside it. */
  static Path example(Path project, Path scratch, Path jar, Path... libraries) throws IOException {
    Path main = project.resolve("src/main");
    Path classes = Files.createTempDirectory(scratch, "classes");
    compile(main.resolve("java"), apiClassPath() + beside(jar, libraries), classes);
    Repository.copy(main.resolve("resources"), classes);
    return pack(classes, jar);
  }

  private static String beside(Path jar, Path... libraries) throws IOException {
    StringBuilder path = new StringBuilder();
    for (Path library : libraries) {
      path.append(File.pathSeparator)
          .append(
              Files.copy(
                  library,
                  Files.createDirectories(jar.getParent()).resolve(library.getFileName())));
    }
    return path.toString();
  }

  /** Builds a jar of one class, which it lists as a provider of {@code spi}. */
  static Path single(
      Path scratch, Path jar, String spi, String name, String members, Path... libraries)
      throws IOException {
    Path sources = Files.createTempDirectory(scratch, "sources");
    Files.writeString(
        sources.resolve(name + ".java"),
        """
        import dev.farkas.api.*;
        import java.math.BigInteger;
        import java.util.*;

        public class %s implements %s {
          public String description() { return "Written by a test"; }
          %s
        }
        """
            .formatted(name, spi, members));
    Path classes = Files.createTempDirectory(scratch, "classes");
    compile(sources, apiClassPath() + beside(jar, libraries), classes);
    list(classes, spi, name);
    return pack(classes, jar);
  }

  static void list(Path classes, String spi, String provider) throws IOException {
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve("dev.farkas.api." + spi), provider + "\n");
  }

  static Path pack(Path classes, Path jar) throws IOException {
    Files.createDirectories(jar.getParent());
    tool("jar", List.of("--create", "--file", jar.toString(), "-C", classes.toString(), "."));
    return jar;
  }

  static void compile(Path sources, String classPath, Path classes) throws IOException {
    compile(sources, "--class-path", classPath, classes);
  }

  static void compile(Path sources, String option, String path, Path classes) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-encoding", "UTF-8", option, path, "-d", classes.toString()));
    Repository.filesUnder(sources).forEach(file -> arguments.add(file.toString()));
    tool("javac", arguments);
  }

  private static String apiClassPath() throws IOException {
    return Repository.filesUnder(Repository.DISTRIBUTION.resolve("lib")).stream()
        .filter(jar -> jar.getFileName().toString().matches("(farkas-api|commons-numbers).*"))
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static void tool(String name, List<String> arguments) {
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages, true);
    int status =
        ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments.toArray(String[]::new));
    assertEquals(0, status, messages::toString);
  }
}
