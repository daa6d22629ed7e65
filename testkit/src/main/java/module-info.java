/** Generators and contracts for plug-in authors. It is open because jqwik works by reflection. */
@org.jspecify.annotations.NullMarked
open module dev.farkas.testkit {
  requires transitive dev.farkas.api;
  requires transitive net.jqwik.api;

  exports dev.farkas.testkit;

  uses dev.farkas.api.IntegerSolver;
}
