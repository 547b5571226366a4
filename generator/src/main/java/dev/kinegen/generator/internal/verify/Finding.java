package dev.kinegen.generator.internal.verify;

import java.util.List;

/**
 * The comparison of one quantity that came closest to its tolerance, or went furthest past it.
 *
 * @param comparisons how many were made
 * @param error NaN if the kernel's value is not finite, or was not written
 * @param detail the method, condition or joint concerned
 * @param configuration empty for a quantity that does not depend on one
 */
public record Finding(
    String quantity,
    int comparisons,
    double error,
    double tolerance,
    String detail,
    List<Double> configuration) {

  public boolean passed() {
    return error <= tolerance;
  }
}
