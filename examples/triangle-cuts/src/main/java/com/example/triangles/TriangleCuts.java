package com.example.triangles;

import static org.apache.commons.numbers.fraction.BigFraction.ONE;

import dev.farkas.api.Column;
import dev.farkas.api.CutRecipe;
import dev.farkas.api.CutSeparator;
import dev.farkas.api.CutView;
import dev.farkas.api.Inequality;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.SparseVector;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Two teams part at most two pairs of any three people. It is for models like teams.lp, where
 * {@code apart_i_j} has the rows {@code some_i_j} and {@code notboth_i_j}, for i below j.
 */
public final class TriangleCuts implements CutSeparator {
  @Override
  public String id() {
    return "triangle";
  }

  @Override
  public String description() {
    return "Of three rivals, two are in the same team";
  }

  @Override
  public void separate(CutView node) {
    LinearProgram model = node.program().relaxation();
    for (int i = 1; model.column("red_" + i).isPresent(); i++) {
      for (int j = i + 1; model.column("red_" + j).isPresent() && node.goesOn(10); j++) {
        for (int k = j + 1; model.column("red_" + k).isPresent(); k++) {
          tryTriangle(node, model, i, List.of(i + "_" + j, i + "_" + k, j + "_" + k));
        }
      }
    }
  }

  private static void tryTriangle(
      CutView node, LinearProgram model, int first, List<String> pairs) {
    List<Column> apart =
        pairs.stream()
            .map(pair -> model.column("apart_" + pair))
            .flatMap(Optional::stream)
            .toList();
    if (apart.size() == 3 && apart.stream().mapToDouble(x -> node.value(x.index())).sum() > 2.01) {
      // Whichever team the first is in, one of the two rows of each pair gives the cut.
      CutRecipe blue = sum(model, "some_", "notboth_", pairs);
      CutRecipe red = sum(model, "notboth_", "some_", pairs);
      SparseVector team = terms(model.column("red_" + first).stream());
      node.offer(
          Inequality.atMost(terms(apart.stream()), BigFraction.of(2)),
          CutRecipe.split(team, 0, blue, red));
    }
  }

  private static CutRecipe sum(LinearProgram model, String near, String far, List<String> pairs) {
    return CutRecipe.sum()
        .plus(ONE, model.row(near + pairs.get(0)).orElseThrow())
        .plus(ONE, model.row(near + pairs.get(1)).orElseThrow())
        .plus(ONE, model.row(far + pairs.get(2)).orElseThrow());
  }

  private static SparseVector terms(Stream<Column> columns) {
    SparseVector.Builder terms = SparseVector.builder();
    columns.forEach(column -> terms.add(column.index(), ONE));
    return terms.build();
  }
}
