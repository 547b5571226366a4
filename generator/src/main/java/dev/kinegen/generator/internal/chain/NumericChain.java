package dev.kinegen.generator.internal.chain;

import dev.kinegen.generator.internal.model.TaskRow;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** A chain's joint axes and Jacobian in doubles. Searches call it often, so it boxes nothing. */
public final class NumericChain {
  private final Chain chain;
  private final double[] turns;
  private final double[] shifts;

  /** A joint's axis, pointing the way the joint moves. */
  public record Axis(Vector point, Vector direction, boolean prismatic) {}

  /** The axes and the end-effector's origin in one configuration. */
  public record Posture(List<Axis> axes, Vector tip) {}

  public NumericChain(Chain chain) {
    this.chain = chain;
    turns = chain.screws().stream().mapToDouble(s -> chain.robot().value(s.turn())).toArray();
    shifts = chain.screws().stream().mapToDouble(s -> chain.robot().value(s.shift())).toArray();
  }

  public Posture posture(double[] q) {
    Vector[] basis = {Vector.X, Vector.Y, Vector.Z};
    Vector origin = Vector.ZERO;
    List<Axis> axes = new ArrayList<>();
    for (int frame = 0; frame < turns.length; frame++) {
      Chain.Screw screw = chain.screws().get(frame);
      double moved = screw.joint().isPresent() ? screw.sign() * q[axes.size()] : 0;
      if (screw.joint().isPresent()) {
        axes.add(new Axis(origin, basis[2].times(screw.sign()), screw.slidesWithJoint()));
      }
      double turn = turns[frame] + (screw.turnsWithJoint() ? moved : 0);
      int along = screw.aboutZ() ? 2 : 0;
      origin = origin.plus(shifts[frame] + (screw.slidesWithJoint() ? moved : 0), basis[along]);
      double sine = StrictMath.sin(turn);
      double cosine = StrictMath.cos(turn);
      Vector first = basis[(along + 1) % 3];
      Vector second = basis[(along + 2) % 3];
      basis[(along + 1) % 3] = first.times(cosine).plus(sine, second);
      basis[(along + 2) % 3] = second.times(cosine).plus(-sine, first);
    }
    return new Posture(axes, origin);
  }

  /** The task's rows of the base Jacobian, with lengths counted in the given unit. */
  public DMatrixRMaj taskJacobian(double[] q, double lengthUnit) {
    Posture posture = posture(q);
    List<TaskRow> task = chain.robot().task();
    DMatrixRMaj jacobian = new DMatrixRMaj(task.size(), q.length);
    for (int joint = 0; joint < q.length; joint++) {
      Axis axis = posture.axes().get(joint);
      Vector lever = posture.tip().plus(-1, axis.point()).times(1 / lengthUnit);
      Vector v = axis.prismatic() ? axis.direction() : axis.direction().cross(lever);
      Vector w = axis.direction().times(axis.prismatic() ? 0 : 1);
      double[] column = {v.x(), v.y(), v.z(), w.x(), w.y(), w.z()};
      for (int row = 0; row < task.size(); row++) {
        jacobian.set(row, joint, column[task.get(row).index()]);
      }
    }
    return jacobian;
  }

  /**
   * The arm's size: the longest lever about a joint, in a general posture. A sum of the table's
   * lengths would not do, since calibration puts frames far along almost parallel axes.
   */
  public double size() {
    List<Integer> frames = chain.jointFrames();
    double[] q = new double[frames.size()];
    for (int joint = 0; joint < q.length; joint++) {
      q[joint] = chain.screws().get(frames.get(joint)).turnsWithJoint() ? 0.7 + 0.1 * joint : 0;
    }
    Posture posture = posture(q);
    double longest = 0;
    for (Axis axis : posture.axes()) {
      Vector lever = posture.tip().plus(-1, axis.point());
      longest = Math.max(longest, axis.direction().cross(lever).length());
    }
    return longest > 1e-9 ? longest : 1;
  }
}
