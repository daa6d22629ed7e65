/** Programs, outcomes, the plug-in interfaces and the verifier. */
@org.jspecify.annotations.NullMarked
module dev.farkas.api {
  requires transitive org.apache.commons.numbers.fraction;
  requires static transitive org.jspecify;

  exports dev.farkas.api;
}
