package dev.kinegen.generator.internal.chain;

import dev.kinegen.generator.internal.algebra.Arithmetic;
import dev.kinegen.generator.internal.algebra.Minors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Positions, directions and Jacobians between any frames of a chain. Vectors have 3 entries. */
public final class Frames<T> {
  /** The values of one screw, with its joint's part included. */
  public record Motion<T>(T sine, T cosine, T shift) {}

  private final Chain chain;
  private final Arithmetic<T> ring;
  private final List<Motion<T>> motions;

  public Frames(Chain chain, Arithmetic<T> ring, List<Motion<T>> motions) {
    this.chain = chain;
    this.ring = ring;
    this.motions = motions;
  }

  public Arithmetic<T> arithmetic() {
    return ring;
  }

  /** The origin of one frame in the coordinates of another. */
  public List<T> origin(int of, int in) {
    return carry(vector(0, 0, 0), of, in, true);
  }

  /** The z axis of one frame in the axes of another. */
  public List<T> axis(int of, int in) {
    return carry(vector(0, 0, 1), of, in, false);
  }

  /** The end-effector's 4 x 4 pose, row by row. */
  public List<List<T>> pose() {
    int tip = chain.tip();
    List<List<T>> columns =
        List.of(
            carry(vector(1, 0, 0), tip, 0, false),
            carry(vector(0, 1, 0), tip, 0, false),
            axis(tip, 0),
            origin(tip, 0));
    List<List<T>> rows = new ArrayList<>(Minors.transposed(columns));
    rows.add(Stream.of(0, 0, 0, 1).map(ring::number).toList());
    return rows;
  }

  /** The 6 x n Jacobian, row by row, at the origin of one frame and in the axes of another. */
  public List<List<T>> jacobian(int at, int in) {
    List<List<T>> columns = new ArrayList<>();
    for (int start : chain.jointFrames()) {
      Chain.Screw screw = chain.screws().get(start);
      // Both frames of a screw lie on its axis; the nearer one keeps the joint's own angle out.
      int frame = in > start ? start + 1 : start;
      T sign = ring.number(screw.sign());
      List<T> axis = carry(vector(0, 0, screw.sign()), frame, in, false);
      List<T> column = new ArrayList<>();
      if (screw.slidesWithJoint()) {
        column.addAll(axis);
        column.addAll(vector(0, 0, 0));
      } else {
        List<T> lever = origin(at, frame);
        T x = ring.minus(ring.number(0), ring.times(sign, lever.get(1)));
        T y = ring.times(sign, lever.get(0));
        column.addAll(carry(List.of(x, y, ring.number(0)), frame, in, false));
        column.addAll(axis);
      }
      columns.add(column);
    }
    return Minors.transposed(columns);
  }

  private List<T> carry(List<T> vector, int from, int to, boolean isPoint) {
    List<T> result = vector;
    for (int frame = from; frame > to; frame--) {
      result = move(result, frame - 1, true, isPoint);
    }
    for (int frame = from; frame < to; frame++) {
      result = move(result, frame, false, isPoint);
    }
    return result;
  }

  private List<T> move(List<T> vector, int screw, boolean towardBase, boolean isPoint) {
    Motion<T> motion = motions.get(screw);
    int along = chain.screws().get(screw).aboutZ() ? 2 : 0;
    int first = (along + (towardBase ? 1 : 2)) % 3;
    int second = (along + (towardBase ? 2 : 1)) % 3;
    T a = vector.get(first);
    T b = vector.get(second);
    List<T> result = new ArrayList<>(vector);
    result.set(
        first,
        ring.settle(ring.minus(ring.times(motion.cosine(), a), ring.times(motion.sine(), b))));
    result.set(
        second,
        ring.settle(ring.plus(ring.times(motion.sine(), a), ring.times(motion.cosine(), b))));
    if (isPoint) {
      T height = vector.get(along);
      T shift = motion.shift();
      result.set(along, towardBase ? ring.plus(height, shift) : ring.minus(height, shift));
    }
    return result;
  }

  private List<T> vector(int x, int y, int z) {
    return List.of(ring.number(x), ring.number(y), ring.number(z));
  }
}
