package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The JVM ignores a pattern that names nothing, so a renamed kernel would only get slower. */
class JvmOptionsTest {
  private static final Pattern KERNEL =
      Pattern.compile("MaxNodeLimit,\\*/(\\w+)[$*]?\\w*\\.(\\w*)(\\*?),80000");

  @Test
  void everyKernelThatIsNamedExists() throws IOException {
    Map<String, String> sources = new HashMap<>();
    for (String module : ArchitectureTest.modules()) {
      for (Path file : Repository.filesUnder(Repository.ROOT.resolve(module + "/src/main/java"))) {
        sources.merge(file.getFileName().toString(), Files.readString(file), String::concat);
      }
    }
    String options =
        Files.readString(Repository.ROOT.resolve("packaging/dist/src/main/conf/jvm.options"));
    List<MatchResult> kernels = KERNEL.matcher(options).results().toList();
    assertEquals(options.lines().filter(line -> line.contains(",*/")).count(), kernels.size());
    for (MatchResult kernel : kernels) {
      String method = " " + kernel.group(2) + (kernel.group(3).isEmpty() ? "(" : "");
      assertTrue(
          sources.getOrDefault(kernel.group(1) + ".java", "").contains(method), kernel.group());
    }
  }
}
