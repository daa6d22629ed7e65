package dev.farkas.cli;

/** The exit statuses. Of several, the highest counts. */
final class ExitStatus {
  static final int PROVEN = 0;
  static final int REJECTED = 1;
  static final int BAD_INPUT = 2;
  static final int STOPPED = 3;
  static final int FAULT = 4;

  private ExitStatus() {}
}
