package dev.kinegen.generator.internal.verify;

import dev.kinegen.generator.internal.model.Limits;
import dev.kinegen.generator.internal.model.Robot;
import dev.kinegen.runtime.Kernel;
import java.util.HashSet;
import java.util.Set;

/** Checks what a kernel says about its arm without being given a configuration. */
final class DescriptionCheck {
  private static final String DESCRIPTION = "description";

  private DescriptionCheck() {}

  /** Returns whether the joints match in number, without which nothing else can be compared. */
  static boolean run(Kernel kernel, Robot robot, Tally tally) {
    int joints = robot.joints().size();
    if (kernel.joints() != joints) {
      String complaint = "the kernel has " + kernel.joints() + " joints, the robot " + joints;
      tally.require(DESCRIPTION, false, complaint);
      return false;
    }
    tally.require(
        DESCRIPTION,
        kernel.name().equals(robot.name()),
        "the kernel is named " + kernel.name() + ", the robot " + robot.name());
    for (int joint = 0; joint < joints; joint++) {
      String name = "q" + (joint + 1);
      boolean prismatic = robot.joints().get(joint).prismatic();
      tally.require(
          DESCRIPTION, kernel.isPrismatic(joint) == prismatic, name + " has the wrong type");
      Limits limits = robot.limits(joint);
      limit(tally, "min of " + name, kernel.minPosition(joint), limits.min());
      limit(tally, "max of " + name, kernel.maxPosition(joint), limits.max());
      limit(tally, "velocity of " + name, kernel.maxVelocity(joint), limits.velocity());
      limit(tally, "acceleration of " + name, kernel.maxAcceleration(joint), limits.acceleration());
    }
    Set<String> names = new HashSet<>();
    for (int condition = 0; condition < kernel.conditions(); condition++) {
      String name = kernel.conditionName(condition);
      tally.require(DESCRIPTION, names.add(name), "two conditions are named " + name);
    }
    return true;
  }

  private static void limit(Tally tally, String name, double actual, double expected) {
    boolean close =
        Double.isFinite(expected)
            ? Math.abs(actual - expected) <= 1e-14 * Math.abs(expected)
            : actual == expected;
    tally.require("limits", close, name + " is " + actual + ", not " + expected);
  }
}
