package dev.farkas.basis.internal.refine;

/**
 * The checkpoint of factors that outlive a solve. It calls that of the solve which has them now.
 */
final class CurrentCheckpoint implements Runnable {
  private volatile Runnable current = () -> {};

  void set(Runnable checkpoint) {
    current = checkpoint;
  }

  @Override
  public void run() {
    current.run();
  }
}
