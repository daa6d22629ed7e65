package dev.farkas.api;

/**
 * Finds cuts for an integer search. It gives each by its derivation, so none is believed unchecked.
 */
public interface CutSeparator extends Plugin {
  /** Offers cuts that the relaxation's solution breaks. */
  void separate(CutView node);

  /**
   * Tells whether it goes by the relaxation alone, and never by the user's rows or names. If so it
   * also serves sub-MIPs and other threads, where every column is an added one. If not, it runs on
   * the solving thread.
   */
  default boolean isGeneric() {
    return false;
  }
}
