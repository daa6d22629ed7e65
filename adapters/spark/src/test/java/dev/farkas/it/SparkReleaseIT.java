package dev.farkas.it;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

/** Holds the adapter's classes, its job's options and its result's columns to each release. */
class SparkReleaseIT {
  @Test
  void nothingReleasedIsRemovedOrChanged() throws Exception {
    SortedSet<String> lines = new TreeSet<>();
    try (var jars = Files.newDirectoryStream(Path.of("target"), "farkas-*[0-9T].jar")) {
      for (Path jar : jars) {
        lines.addAll(Surface.of(jar));
      }
    }
    Field usage = Class.forName("dev.farkas.spark.Sweep").getDeclaredField("USAGE");
    usage.setAccessible(true);
    Pattern.compile("--[a-z-]+")
        .matcher((String) usage.get(null))
        .results()
        .forEach(option -> lines.add("dev.farkas.spark.Sweep takes " + option.group()));
    Method schema =
        Class.forName("dev.farkas.spark.Answers").getDeclaredMethod("schema", StructField.class);
    schema.setAccessible(true);
    StructField key = DataTypes.createStructField("key", DataTypes.StringType, true);
    StructField[] columns = ((StructType) schema.invoke(null, key)).fields();
    for (int k = 1; k < columns.length; k++) {
      lines.add("dev.farkas.spark results have " + columns[k].toDDL() + " at place " + k);
    }
    Releases.assertKept(Path.of("../.."), Releases.Part.SPARK, lines);
  }
}
