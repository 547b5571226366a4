package dev.kinegen.generator.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks that the conditions are complete and sound, and that none lies inside another. */
final class SingularSetCheck {
  private static final String COMPLETENESS = "completeness";
  private static final String SOUNDNESS = "soundness";

  /** Where several singular values vanish together, a search gets no closer than this. */
  private static final double TOLERANCE = 1e-6;

  /** Below this share of the tolerance, a point is not worth sharpening. */
  private static final double SHARP = 1e-2;

  /** A multiple root is located only this well, although its residual is down to rounding. */
  private static final double ROOT_BLUR = 1e-2;

  private static final int SEARCHES_BEFORE_INCLUSION = 500;

  private final JointSpace space;
  private final RankLossSet rankLoss;
  private final List<ConditionSet> conditions;
  private final Tally tally;
  private final Descent descent;

  SingularSetCheck(
      JointSpace space, RankLossSet rankLoss, List<ConditionSet> conditions, Tally tally) {
    this.space = space;
    this.rankLoss = rankLoss;
    this.conditions = conditions;
    this.tally = tally;
    descent = new Descent(space);
  }

  /** Checks that numerically found rank losses meet a condition, and returns them. */
  List<double[]> completeness(int searches) {
    List<double[]> points = search(rankLoss, searches).toList();
    for (double[] q : points) {
      double error = 1;
      for (ConditionSet condition : conditions) {
        error = Math.min(error, condition.residual(q));
      }
      double tolerance = tolerance(conditions.isEmpty() ? rankLoss : conditions.get(0));
      for (int index = 0; index < conditions.size() && error > SHARP * tolerance; index++) {
        error = Math.min(error, mismatch(q, rankLoss, conditions.get(index)));
      }
      tally.compare(COMPLETENESS, error, tolerance, "rank loss", q);
    }
    tally.skip(COMPLETENESS, "no rank loss was found");
    return points;
  }

  /** Checks that points on each condition lose rank, and returns them condition by condition. */
  List<List<double[]>> soundness(int searches) {
    List<List<double[]>> found = new ArrayList<>();
    for (ConditionSet condition : conditions) {
      List<double[]> points = search(condition, searches).toList();
      for (double[] q : points) {
        double error = mismatch(q, condition, rankLoss);
        tally.compare(SOUNDNESS, error, tolerance(condition), condition.name(), q);
      }
      if (!points.isEmpty()) {
        independence(condition, points);
      }
      found.add(points);
    }
    tally.skip(SOUNDNESS, "no point on a condition was found");
    return found;
  }

  private void independence(ConditionSet inner, List<double[]> points) {
    for (ConditionSet outer : conditions) {
      if (outer.index() != inner.index()) {
        boolean inside =
            points.stream().allMatch(q -> liesOn(q, inner, outer))
                && search(inner, SEARCHES_BEFORE_INCLUSION).allMatch(q -> liesOn(q, inner, outer));
        String complaint = inner.name() + " lies inside " + outer.name();
        tally.require("independence", !inside, complaint, points.get(0));
      }
    }
  }

  private boolean liesOn(double[] q, ZeroSet own, ZeroSet other) {
    return mismatch(q, own, other) <= tolerance(own);
  }

  /**
   * Returns how far a point of one set is from being in another. Where the first set's residual is
   * flat, the point is blurred, so a point of the other set close by may stand in for it.
   */
  private double mismatch(double[] q, ZeroSet own, ZeroSet other) {
    double direct = other.residual(q);
    if (direct <= SHARP * tolerance(own)) {
      return direct;
    }
    double[] nearest = descent.toward(other, q);
    double both = Math.max(own.residual(nearest), other.residual(nearest));
    return space.distance(q, nearest) <= ROOT_BLUR ? Math.min(direct, both) : direct;
  }

  private double tolerance(ZeroSet set) {
    return TOLERANCE + 100 * Math.max(set.resolution(), rankLoss.resolution());
  }

  private Stream<double[]> search(ZeroSet set, int searches) {
    return Stream.generate(() -> descent.anywhere(set)).limit(searches).flatMap(Optional::stream);
  }
}
