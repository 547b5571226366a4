package dev.kinegen.runtime.internal.solver;

/**
 * A sum of costs that each rise steeply as a knot's distance from something falls.
 *
 * <p>Newton's method crawls down such a wall, one e-fold at a time. So each cost has a
 * <i>shadow</i> distance, inside which its second-order Taylor polynomial stands in for it. After a
 * step the shadow moves to where the true cost pushes as hard as the step predicted. That is a
 * primal-dual step with the force as the dual, and the shadows meet the distances as it converges.
 */
abstract class Repulsion implements CostTerm {
  /** The share of its force that a shadow keeps at least in one iteration. */
  private static final double LEAST_MULTIPLE = 0.05;

  /** The distances at the accepted motion. Infinity stands for a cost that is negligible. */
  protected double[] distances;

  /** The same at the last trial. */
  protected double[] trialDistances;

  private final double[] shadows;
  private double outermostShadow;
  private double trialValue;
  private double excess;

  /** In a warm start's first step, the earlier forces hold on both sides of the shadows. */
  private boolean anchored;

  /** The results of {@link #profile}: the cost, and its derivatives with force = -slope. */
  protected double cost;

  protected double force;
  protected double stiffness;

  Repulsion(int terms) {
    distances = new double[terms];
    trialDistances = new double[terms];
    shadows = new double[terms];
  }

  /** Fills the trial distances. */
  protected abstract void measure(Motion motion);

  /** Returns one cost's distance. */
  protected abstract double distance(int term, Motion motion);

  /** Sets the true cost, force and stiffness at a distance. */
  protected abstract void profile(double distance);

  /** Returns the distance at which the force is a multiple of that of the last profile. */
  protected abstract double distanceFor(double distance, double multiple);

  /** Returns the distance inside which costs are first softened, given the trial distances. */
  protected abstract double outermostShadow(double scale);

  @Override
  public double begin(Motion motion, Motion precedent, double scale) {
    measure(motion);
    outermostShadow = outermostShadow(scale);
    anchored = precedent != motion;
    for (int i = 0; i < shadows.length; i++) {
      boolean recalled = anchored && trialDistances[i] != Double.POSITIVE_INFINITY;
      shadows[i] = recalled ? Math.min(outermostShadow, distance(i, precedent)) : outermostShadow;
    }
    return adopt();
  }

  @Override
  public double value(Motion trial) {
    measure(trial);
    trialValue = 0;
    for (int i = 0; i < shadows.length; i++) {
      if (trialDistances[i] != Double.POSITIVE_INFINITY) {
        soften(i, trialDistances[i]);
        trialValue += cost;
      }
    }
    return trialValue;
  }

  @Override
  public double accept(double length, boolean mayRelax) {
    for (int i = 0; i < shadows.length; i++) {
      double before = distances[i];
      double after = trialDistances[i];
      double shadow = outermostShadow;
      if (before != Double.POSITIVE_INFINITY && after < outermostShadow) {
        double centre = isSoft(i, before) ? shadows[i] : before;
        profile(centre);
        double multiple = 1 + stiffness / force * (length * (centre - before) - (after - before));
        shadow = stiffness > 0 ? distanceFor(centre, Math.max(multiple, LEAST_MULTIPLE)) : 0;
      }
      double furthest = mayRelax ? outermostShadow : shadows[i];
      shadows[i] = shadow < furthest ? shadow : furthest;
    }
    anchored = false;
    return adopt() - trialValue;
  }

  private double adopt() {
    double[] spare = distances;
    distances = trialDistances;
    trialDistances = spare;
    double sum = 0;
    excess = 0;
    for (int i = 0; i < shadows.length; i++) {
      if (distances[i] != Double.POSITIVE_INFINITY) {
        soften(i, distances[i]);
        double softened = cost;
        sum += softened;
        if (isSoft(i, distances[i])) {
          profile(distances[i]);
          excess += cost - softened;
        }
      }
    }
    return sum;
  }

  @Override
  public double excess() {
    return excess;
  }

  private boolean isSoft(int term, double distance) {
    double shadow = shadows[term];
    return distance < shadow || (anchored && shadow > 0 && shadow < outermostShadow);
  }

  /** Sets the softened cost, force and stiffness. */
  protected final void soften(int term, double distance) {
    if (!isSoft(term, distance)) {
      profile(distance);
      return;
    }
    double depth = shadows[term] - distance;
    profile(shadows[term]);
    cost += depth * (force + 0.5 * depth * stiffness);
    force += depth * stiffness;
  }
}
