package dev.farkas.it;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the packaged build to all that each release offered, as config/released lists it. */
class ReleaseIT {
  @Test
  void nothingReleasedIsRemovedOrChanged() throws Exception {
    Releases.assertKept(Repository.ROOT, Releases.Part.JAVA, offered());
  }

  private static SortedSet<String> offered() throws Exception {
    SortedSet<String> lines = new TreeSet<>();
    for (Path folder :
        List.of(
            Repository.DISTRIBUTION.resolve("lib"),
            Repository.ROOT.resolve("testkit/target"),
            Repository.ROOT.resolve("adapters/ojalgo/target"),
            Repository.ROOT.resolve("adapters/commons-math/target"))) {
      try (var jars = Files.newDirectoryStream(folder, "farkas-*[0-9T].jar")) {
        for (Path jar : jars) {
          lines.addAll(Surface.of(jar));
        }
      }
    }
    printed("plugins", "^(\\S+) +(solver|integer-solver|oracle|preprocessor) ")
        .forEach(plugin -> lines.add("plug-in " + plugin.group(2) + " " + plugin.group(1)));
    for (MatchResult found : printed("--help", "^  ([a-z]+)  ").toList()) {
      String command = found.group(1);
      printed(command + " --help", "^ {2,6}((?:-\\w, )?--[a-z-]+)")
          .forEach(option -> lines.add("command " + command + " takes " + option.group(1)));
    }
    return lines;
  }

  private static Stream<MatchResult> printed(String arguments, String regex) throws Exception {
    Command run = Command.farkas(Repository.ROOT, arguments);
    run.expect(0);
    return Pattern.compile(regex, Pattern.MULTILINE).matcher(run.output()).results();
  }
}
