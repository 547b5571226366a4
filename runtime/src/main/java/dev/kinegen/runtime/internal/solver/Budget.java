package dev.kinegen.runtime.internal.solver;

/** Counts the iterations of one request, and says when to stop. */
public final class Budget {
  private int iterations;
  private int maxIterations;
  private long startNanos;
  private long maxNanos;

  /** Starts the clock. {@code Long.MAX_VALUE} nanoseconds stand for no time limit. */
  public void start(int maxIterations, long maxNanos) {
    this.maxIterations = maxIterations;
    this.maxNanos = maxNanos;
    iterations = 0;
    startNanos = maxNanos == Long.MAX_VALUE ? 0 : System.nanoTime();
  }

  public void countIteration() {
    iterations++;
  }

  public int iterations() {
    return iterations;
  }

  public boolean isSpent() {
    return iterations >= maxIterations || isOutOfTime();
  }

  public boolean isOutOfTime() {
    return maxNanos != Long.MAX_VALUE && System.nanoTime() - startNanos >= maxNanos;
  }
}
