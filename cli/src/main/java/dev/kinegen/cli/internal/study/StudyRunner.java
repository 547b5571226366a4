package dev.kinegen.cli.internal.study;

import dev.kinegen.cli.internal.plan.TimedPlan;
import dev.kinegen.runtime.Kernel;
import dev.kinegen.runtime.Plan;
import dev.kinegen.runtime.PlanRequest;
import dev.kinegen.runtime.Planner;
import dev.kinegen.runtime.PlannerSettings;
import dev.kinegen.runtime.SingularityCost;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plans pairs on several threads. Each solve starts cold, so only its time depends on them. */
public final class StudyRunner {
  private static final long WARM_UP_NANOS = TimeUnit.SECONDS.toNanos(2);
  private static final int WARM_UP_ROUNDS = 30;
  private static final int PROGRESS_STEPS = 200;

  private final Kernel kernel;
  private final PlannerSettings settings;
  private final List<SingularityCost> costs;
  private final List<Pair> pairs;
  private final Consumer<String> progress;
  private final AtomicInteger nextPair = new AtomicInteger();
  private final AtomicInteger pairsDone = new AtomicInteger();

  public StudyRunner(
      Kernel kernel,
      PlannerSettings settings,
      List<SingularityCost> costs,
      List<Pair> pairs,
      Consumer<String> progress) {
    this.kernel = kernel;
    this.settings = settings;
    this.costs = costs;
    this.pairs = pairs;
    this.progress = progress;
  }

  public Study run(int threads) {
    warmUp();
    int workers = Math.min(threads, pairs.size());
    ExecutorService pool = Executors.newFixedThreadPool(workers);
    try {
      List<CompletableFuture<List<Solve>>> shares =
          Stream.generate(() -> CompletableFuture.supplyAsync(this::solveShare, pool))
              .limit(workers)
              .toList();
      List<Solve> solves =
          shares.stream()
              .flatMap(share -> share.join().stream())
              .sorted(Comparator.comparingInt(Solve::pair))
              .toList();
      return new Study(kernel.name(), settings, costs, solves);
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }

  /** On one thread, which leaves a core to the JIT compiler. */
  private void warmUp() {
    progress.accept("warming up");
    Worker worker = new Worker();
    long start = System.nanoTime();
    for (int i = 0;
        i < WARM_UP_ROUNDS * pairs.size() && System.nanoTime() - start < WARM_UP_NANOS;
        i++) {
      worker.solve(i % pairs.size());
    }
  }

  private List<Solve> solveShare() {
    List<Solve> solves = new ArrayList<>();
    try {
      Worker worker = new Worker();
      for (int pair = nextPair.getAndIncrement();
          pair < pairs.size();
          pair = nextPair.getAndIncrement()) {
        solves.addAll(worker.solve(pair));
        int done = pairsDone.incrementAndGet();
        if (done % (1 + pairs.size() / PROGRESS_STEPS) == 0) {
          progress.accept(
              "planned "
                  + done
                  + " of "
                  + pairs.size()
                  + " pairs ("
                  + 100L * done / pairs.size()
                  + "%)");
        }
      }
    } finally {
      // After a failure, the other threads stop too.
      nextPair.set(pairs.size());
    }
    return solves;
  }

  /** What one thread plans with. */
  private final class Worker {
    private final Kernel own = kernel.copy();
    private final List<Planner> planners =
        costs.stream().map(cost -> new Planner(own, settings.withCost(cost))).toList();
    private final List<Plan> plans = planners.stream().map(Planner::newPlan).toList();
    private final PlanRequest request = planners.get(0).newRequest();

    List<Solve> solve(int pair) {
      pairs.get(pair).fill(request);
      return IntStream.range(0, costs.size())
          .mapToObj(
              i ->
                  Solve.of(
                      costs.get(i),
                      pair,
                      TimedPlan.of(planners.get(i), request, plans.get(i)),
                      own))
          .toList();
    }
  }
}
