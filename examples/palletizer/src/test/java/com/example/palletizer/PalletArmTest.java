package com.example.palletizer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinegen.generator.RobotFile;
import dev.kinegen.generator.Verifier;
import dev.kinegen.runtime.Plan;
import dev.kinegen.runtime.Planner;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PalletArmTest {
  @Test
  void kernelAgreesWithIndependentNumerics() {
    RobotFile arm = RobotFile.of(Path.of("src/main/robots/arm.yaml"));

    Verifier.of(arm).verify(new PalletArm()).assertPassed();
  }

  @Test
  void moveStaysClearOfSingularities() {
    Plan plan = new Planner(new PalletArm()).plan(Palletizer.CONVEYOR, Palletizer.PALLET);

    assertTrue(plan.hasMotion(), plan.message());
    assertEquals(List.of(), plan.crossings());
    assertTrue(plan.minManipulability() > 0.05);
  }
}
