package dev.kinegen.generator.internal.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.kinegen.generator.internal.model.Robot;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class RobotWriterTest {
  private static Sample converted(Sample sample) {
    return Sample.of("converted.yaml", RobotWriter.yaml(sample.robot()));
  }

  @Test
  void printsWhatWasUnderstood() {
    assertEquals(
        """
        name: Scara
        convention: standard
        parameters: {L1: 0.325}
        links:
          - {theta: q1, d: 0.3875, a: L1, alpha: 0, min: -170 deg, max: 170 deg, velocity: 180 deg/s}
          - {theta: q2 - pi/2, d: 0, a: 0.275, alpha: pi, min: -88 deg, max: 88 deg, velocity: 360 deg/s}
          - {theta: 0, d: q3 + 0.012, a: 0, alpha: 0, min: 0, max: 0.21, velocity: 1}
        """,
        converted(Sample.resource("datasheet.csv")).text());
  }

  @ParameterizedTest
  @FieldSource("dev.kinegen.generator.internal.read.Sample#RESOURCES")
  void readsBackToTheSameArm(String name) {
    for (boolean exact : new boolean[] {false, true}) {
      Sample sample = Sample.resource(name).with(ReadOptions.NONE.withExact(exact));
      Robot robot = sample.robot();
      Robot again = converted(sample).robot();

      assertEquals(sample.rows(), converted(sample).rows());
      assertEquals("", converted(sample).notices());
      assertEquals(robot.parameters(), again.parameters());
      assertEquals(robot.convention(), again.convention());
      assertEquals(robot.task(), again.task());
      IntStream.range(0, robot.joints().size())
          .forEach(joint -> assertEquals(robot.limits(joint), again.limits(joint)));
    }
  }

  @Test
  void keepsAParameterThatOnlyLooksRounded() {
    Sample exact =
        Sample.yaml("parameters: {t: -1.57}", "links: [{theta: q1, d: 0, a: 1, alpha: t}]")
            .with(ReadOptions.NONE.withExact(true));

    Poses.assertSameKinematics(exact.robot(), converted(exact).robot());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a: b # c", "*/ $L", "null", "007", "two\\nlines\\e", "- [x", "Рука 腕"})
  void keepsANameAsText(String name) {
    Sample arm =
        Sample.yaml("name: \"" + name + "\"", "links: [{theta: q1, d: 0, a: 1, alpha: 0}]");

    assertEquals(arm.robot().name(), converted(arm).robot().name());
  }
}
