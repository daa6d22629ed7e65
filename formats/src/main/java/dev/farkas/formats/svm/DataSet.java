package dev.farkas.formats.svm;

import dev.farkas.api.SparseVector;
import java.util.List;
import java.util.Optional;

/**
 * Labelled points with exact coordinates. Record number k is entry k − 1; titles, headers and blank
 * rows are no records.
 *
 * @param features the name of each coordinate: its header, or else its number in the file
 * @param points at least one
 * @param labels one for each point; equal numbers such as 1, +1 and 1.0 share one spelling
 */
public record DataSet(List<String> features, List<SparseVector> points, List<String> labels) {
  /** Returns the distinct labels in the order of their first records. */
  public List<String> classes() {
    return labels.stream().distinct().toList();
  }

  /** Returns the label that a person means by what they typed, if there is one. */
  public Optional<String> findLabel(String typed) {
    Labels keys = new Labels();
    Object wanted = keys.key(typed);
    return classes().stream().filter(label -> keys.key(label).equals(wanted)).findFirst();
  }
}
