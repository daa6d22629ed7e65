package com.example.triangles;

import dev.farkas.api.CutSeparator;
import dev.farkas.api.IntegerObjective;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProgramBuilder;
import dev.farkas.api.Variable;
import dev.farkas.testkit.SeparatorContract;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;

class TriangleCutsTest implements SeparatorContract {
  @Override
  public CutSeparator separator() {
    return new TriangleCuts();
  }

  @Override
  @Provide
  public Arbitrary<IntegerProgram> ownProgram() {
    return Arbitraries.longs().map(seed -> teams(new Random(seed)));
  }

  private static IntegerProgram teams(Random random) {
    IntegerProgramBuilder ip = IntegerProgram.builder();
    IntegerObjective parted = ip.maximize();
    for (int j = 1; j <= 9; j++) {
      Variable second = ip.binary("red_" + j);
      for (int i = 1; i < j; i++) {
        if (random.nextBoolean()) {
          String pair = i + "_" + j;
          Variable first = ip.variableNamed("red_" + i);
          Variable apart = ip.binary("apart_" + pair);
          parted.plus(1 + random.nextInt(9), apart);
          ip.constraint("some_" + pair).plus(apart).minus(first).minus(second).atMost(0);
          ip.constraint("notboth_" + pair).plus(apart).plus(first).plus(second).atMost(2);
        }
      }
    }
    return ip.build();
  }
}
