package dev.kinegen.runtime;

import dev.kinegen.runtime.internal.proof.MotionProof;
import dev.kinegen.runtime.internal.solver.Motion;
import java.util.List;

/** Proves things about finished plans, on a kernel of its own, so that any thread may ask. */
final class Inspector {
  private final Kernel kernel;
  private final MotionProof proof;

  Inspector(Kernel original) {
    kernel = original.copy();
    proof = new MotionProof(kernel);
  }

  synchronized double minManipulability(Motion motion) {
    return proof.minManipulability(motion.points(), motion.knots());
  }

  synchronized List<Crossing> crossings(Motion motion) {
    return proof.crossings(motion.points(), motion.knots(), motion.step());
  }

  String conditionName(int condition) {
    return kernel.conditionName(condition);
  }
}
