package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackageMapTest {
  private static final Path SOURCE = Path.of("src/main/java/dev/farkas/api");

  @Test
  void everyTypeOfThePackageIsPublicAndOnItsMapOnce() throws IOException, ClassNotFoundException {
    List<String> types;
    try (Stream<Path> files = Files.list(SOURCE)) {
      types =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.matches("[A-Z]\\w*\\.java"))
              .map(name -> name.replace(".java", ""))
              .sorted()
              .toList();
    }
    for (String type : types) {
      assertTrue(Modifier.isPublic(Class.forName("dev.farkas.api." + type).getModifiers()), type);
    }
    String map = Files.readString(SOURCE.resolve("package-info.java"));
    assertEquals(
        types,
        Pattern.compile("@link[\\s*]+(\\w+)}")
            .matcher(map)
            .results()
            .map(link -> link.group(1))
            .sorted()
            .toList());
  }
}
