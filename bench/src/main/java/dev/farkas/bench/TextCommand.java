package dev.farkas.bench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberInput;
import dev.farkas.formats.internal.json.JsonWriter;
import dev.farkas.formats.internal.text.NumberScanner;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "text",
    description = "Times Farkas's own JSON writer and digit parser beside the libraries'.")
final class TextCommand implements Callable<Integer> {
  private static final int DIGITS_IN_ALL = 3_000_000;
  private static final int ROUNDS = 5;
  private static final int STARTS = 20;

  @Mixin Streams streams = new Streams();

  /** Writes one object with the writer that the argument names. */
  static final class OneObject {
    private OneObject() {}

    public static void main(String[] arguments) throws IOException {
      if (arguments[0].equals("own")) {
        JsonWriter.indented(new StringWriter())
            .beginObject()
            .key("status")
            .value("optimal")
            .endObject();
        return;
      }
      try (JsonGenerator json = new JsonFactory().createGenerator(new StringWriter())) {
        json.writeStartObject();
        json.writeStringField("status", "optimal");
        json.writeEndObject();
      }
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Table table = new Table("Seconds", "Farkas", "Jackson", "Ratio");
    try (Scratch scratch = Scratch.create()) {
      table.row(
          Duel.of(writing("own"), writing("jackson"), STARTS, scratch)
              .row("A JVM that writes one JSON object"));
    }
    for (int digits : List.of(300, 3_000, 30_000, 300_000)) {
      table.row(parsing(digits).row("Reading integers of " + Table.count(digits) + " digits"));
    }
    streams.print(table);
    return 0;
  }

  private static ProcessBuilder writing(String writer) {
    List<String> words =
        new ArrayList<>(
            Child.java(System.getProperty("java.class.path"), OneObject.class.getName()));
    words.add(writer);
    return new ProcessBuilder(words);
  }

  private static Duel parsing(int digits) {
    Random random = new Random(digits);
    List<String> texts =
        Stream.generate(
                () ->
                    random
                        .ints(digits, 1, 10)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining()))
            .limit(DIGITS_IN_ALL / digits)
            .toList();
    List<Double> own = new ArrayList<>();
    List<Double> rival = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      NumberScanner scanner = new NumberScanner();
      List<BigInteger> ours = timed(texts, text -> scanner.require(text).digits(), own);
      if (!ours.equals(timed(texts, text -> NumberInput.parseBigInteger(text, true), rival))) {
        throw new IllegalStateException("the parsers disagree on " + digits + " digits");
      }
    }
    return new Duel(Means.median(own), Means.median(rival));
  }

  private static List<BigInteger> timed(
      List<String> texts, Function<String, BigInteger> parser, List<Double> seconds) {
    long began = System.nanoTime();
    List<BigInteger> values = texts.stream().map(parser).toList();
    seconds.add((System.nanoTime() - began) / 1e9);
    return values;
  }
}
