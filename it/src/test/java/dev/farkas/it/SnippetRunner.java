package dev.farkas.it;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.TypeDeclSnippet;

/**
 * Compiles and runs the Java blocks of one page in order, so later ones see the variables of
 * earlier ones. It is a process of its own so that snippets can write to their working directory.
 */
public final class SnippetRunner {
  private static final List<String> IMPORTS =
      List.of(
          "dev.farkas.api.*",
          "dev.farkas.engine.*",
          "dev.farkas.formats.*",
          "java.math.*",
          "java.nio.file.*",
          "java.time.*",
          "java.util.*",
          "org.apache.commons.numbers.fraction.BigFraction");

  private SnippetRunner() {}

  public static void main(String[] arguments) throws IOException {
    Page page = Page.read(Path.of(arguments[0]));
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      IMPORTS.forEach(name -> run(shell, "import " + name + ";", "the imports"));
      for (Page.Block block : page.in("java")) {
        run(shell, block.text().replaceFirst("(?m)^package .*;", ""), page.place(block));
      }
    } catch (AssertionError failure) {
      // JShell has replaced the handler that would print it.
      failure.printStackTrace();
      System.exit(1);
    }
  }

  private static void run(JShell shell, String code, String place) {
    for (String rest = code; !rest.isBlank(); ) {
      CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
      if (next.source() == null) {
        throw new AssertionError(place + ": incomplete: " + rest);
      }
      for (SnippetEvent event : shell.eval(next.source())) {
        check(shell, event, place);
        if (event.causeSnippet() == null
            && event.snippet() instanceof TypeDeclSnippet type
            && type.source().contains("static void main(")) {
          run(shell, type.name() + ".main(new String[0]);", place);
        }
      }
      rest = next.remaining();
    }
  }

  private static void check(JShell shell, SnippetEvent event, String place) {
    Snippet snippet = event.snippet();
    if (event.exception() != null) {
      throw new AssertionError(place + ": " + snippet.source().strip(), event.exception());
    }
    if (event.causeSnippet() == null && event.status() != Snippet.Status.VALID) {
      throw new AssertionError(
          "%s: %s does not compile: %s %s"
              .formatted(
                  place,
                  snippet.source().strip(),
                  shell.diagnostics(snippet).map(fault -> fault.getMessage(Locale.ROOT)).toList(),
                  snippet instanceof DeclarationSnippet declaration
                      ? shell.unresolvedDependencies(declaration).toList()
                      : ""));
    }
  }
}
