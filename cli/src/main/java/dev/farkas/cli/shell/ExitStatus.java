package dev.farkas.cli.shell;

/** The exit statuses. Of several, the highest counts. */
public final class ExitStatus {
  public static final int PROVEN = 0;
  public static final int REJECTED = 1;
  public static final int BAD_INPUT = 2;
  public static final int STOPPED = 3;
  public static final int FAULT = 4;

  private ExitStatus() {}
}
