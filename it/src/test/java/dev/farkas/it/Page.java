package dev.farkas.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A page of the manual and its fenced blocks. */
record Page(Path file, List<Block> blocks) {
  private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)[^\\n]*\\n(.*?)^ *```");

  record Block(String language, long line, String text) {}

  static Page read(Path file) throws IOException {
    String text = Files.readString(file);
    List<Block> blocks = new ArrayList<>();
    for (Matcher fenced = FENCED.matcher(text); fenced.find(); ) {
      long line = text.substring(0, fenced.start(2)).lines().count();
      blocks.add(new Block(fenced.group(1), line, fenced.group(2)));
    }
    return new Page(file, blocks);
  }

  static List<Page> all() throws IOException {
    List<Page> pages = new ArrayList<>(List.of(read(Repository.ROOT.resolve("README.md"))));
    for (Path file : Repository.filesUnder(Repository.ROOT.resolve("docs"))) {
      if (file.toString().endsWith(".md")) {
        pages.add(read(file));
      }
    }
    return pages;
  }

  List<Block> in(String... languages) {
    return blocks.stream().filter(block -> List.of(languages).contains(block.language)).toList();
  }

  String place(Block block) {
    return file.getFileName() + ":" + block.line;
  }
}
