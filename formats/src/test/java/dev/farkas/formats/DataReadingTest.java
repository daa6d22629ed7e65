package dev.farkas.formats;

import static dev.farkas.formats.Sample.contains;
import static dev.farkas.formats.Sample.refusal;
import static dev.farkas.formats.Sample.stream;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.formats.svm.DataReader;
import dev.farkas.formats.svm.DataSet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataReadingTest {
  private static final String CLEAN =
      "a,b,kind\n1.5,-2,p\u00eache\n0,1200.25,plum\n3,4,p\u00eache\n";
  private static final String POINTS = "[{0: 3/2, 1: -2}, {1: 4801/4}, {0: 3, 1: 4}]";

  private static DataSet read(String text) throws IOException {
    return DataReader.standard().read(stream(text.replace('~', '\n')), "in");
  }

  private static void assertClean(DataSet data) {
    assertEquals(POINTS, data.points().toString());
    assertEquals(List.of("p\u00eache", "plum", "p\u00eache"), data.labels());
  }

  /** A tilde stands for a line end, and P for the first label. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,-2,P~0,1200.25,plum~3,4,P",
        "a;b;kind~1,5;-2;P~0;1.200,25;plum~3;4;P",
        "a\tb\tkind~1,5\t-2\tP~0\t1 200,25\tplum~3\t4\tP",
        "\"a\",\"b~c\",\"kind\"~\"1.5\",\"-2\",\"P\"~0,\"1,200.25\",plum~3,4,P",
        "Fruit of 2024,,~~a,b,kind~1.5,-2,P~,,~~0,1200.25,plum~3,4,P~,,~",
        "sep=;~a;b;kind;~1.5;-2;P;~0;1200.25;plum;~3;4;P;",
        " a , b , kind~ +15e-1 , \u22122 , P ~0.00,1200.250,plum~3,4,pe\u0302che",
        "# weighed twice~1.5  -2   P~0    1200.25 plum~3 4 P",
        ",a,b,kind~0,1.5,-2,P~1,0,1200.25,plum~2,3,4,P",
        "0,1,class~1.5,-2,P~0,1200.25,plum~3,4,P",
        "label,a,b~P,1.5,-2~plum,0,1200.25~P,3,4",
        "P 1:1.5 2:-2~~plum 2:1200.25 # heavy~P qid:3 2:4 1:3",
        "P 0:1.5 1:-2~plum 1:1200.25~P 0:3 1:4"
      })
  void filesAsPeopleSaveThem(String text) throws IOException {
    assertClean(read(text.replace("P", "p\u00eache")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void encodings(String charset) throws IOException {
    byte[] bytes = EncodingTest.packed(CLEAN.replace("\n", "\r\n").getBytes(charset), true);
    DataSet data = DataReader.standard().read(new ByteArrayInputStream(bytes), "in");
    assertClean(data);
    assertEquals(List.of("a", "b"), data.features());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Kind", "kind", "2"})
  void theLabelColumnByNameOrNumber(String column) throws IOException {
    String text = "a,Kind,b,note\n1.5,p\u00eache,-2,ok\n0,plum,1200.25,\n3,p\u00eache,4,soft\n";
    List<String> warnings = new ArrayList<>();
    assertClean(
        DataReader.standard()
            .withLabelColumn(column)
            .withWarnings(warnings::add)
            .read(stream(text), "in"));
    contains(warnings, "column 4 ('note')");
  }

  @Test
  void anUnknownColumnListsTheKnown() {
    refusal(
        () -> DataReader.standard().withLabelColumn("sort").read(stream(CLEAN), "in"),
        0,
        "'a', 'b', 'kind'");
  }

  @Test
  void equalNumbersAreOneLabel() throws IOException {
    DataSet data = read("5,+1~6,1.0~7,-1~8,1");
    assertEquals(List.of("+1", "-1"), data.classes());
    assertEquals(Optional.of("+1"), data.findLabel("1"));
    assertEquals(Optional.empty(), data.findLabel("2"));
  }

  @Test
  void aLaterCellSettlesTheDecimalMark() throws IOException {
    String head = "1,234\tx~".repeat(300);
    assertEquals("{0: 617/500}", read(head + "0,5\ty").points().get(0).toString());
    assertEquals("{0: 1234}", read(head + "0.5\ty").points().get(0).toString());
    refusal(() -> read(head), 1, "may mark decimals or thousands");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b,k~1,2,x~~3,,y~5,6,x      | 4 | column 2 ('b'): the value is missing
          a,b,k~1,2,x~3,n/a,y          | 3 | column 2 ('b'): 'n/a' is not a number
          1,?,x~3,4,y~5,6,x            | 1 | column 2: '?' is not a number
          NA,NA,x~3,4,y~5,6,x          | 1 | column 1: 'NA' is not a number
          a,b,k~1,2,x~3,4,~5,6,y       | 3 | the label is missing
          a,b,k~1,2,x~3,4,5,y~5,6,y    | 3 | 4 cells where the table has 3
          a;k~1,5;x~2.5;y              | 3 | another decimal mark
          a,k~1,x~2,"y~3,x             | 3 | never closed
          k,a,b~x,1,2~y,3,4            | 2 | --label 1
          a,b,k                        | 0 | no row of numbers
          1 1:2~-1 1:3 1:4             | 2 | feature 1 is given twice
          1 qid:1~-1 qid:2             | 0 | no record has an index:value pair
          1 1:2~-1 1:x                 | 2 | 'x', not a number
          1 1:2~1 1:2~1:3 2:4          | 3 | the label is missing
          """)
  void faultsGetTheirLineAndColumn(String text, long line, String cause) {
    refusal(() -> read(text), line, cause);
  }
}
