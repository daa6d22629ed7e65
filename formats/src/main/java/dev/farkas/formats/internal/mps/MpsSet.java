package dev.farkas.formats.internal.mps;

import dev.farkas.formats.internal.model.Warnings;
import org.jspecify.annotations.Nullable;

/** Picks the first of a section's named sets. A record without a name continues the set before. */
final class MpsSet {
  private final MpsSection section;
  private final Warnings warnings;
  private @Nullable String chosen;
  private String current = "";

  MpsSet(MpsSection section, Warnings warnings) {
    this.section = section;
    this.warnings = warnings;
  }

  boolean isCurrent(String name) {
    return name.equals(current);
  }

  boolean counts(String name) {
    if (!name.isEmpty() && !name.equals(current)) {
      current = name;
      if (chosen != null && !chosen.equals(name)) {
        warnings.warn("only the first " + section + " set counts, so %s is ignored", name);
      }
    }
    if (chosen == null) {
      chosen = current;
    }
    return chosen.equals(current);
  }
}
