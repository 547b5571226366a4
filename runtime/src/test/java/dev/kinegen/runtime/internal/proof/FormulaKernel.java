package dev.kinegen.runtime.internal.proof;

import dev.kinegen.runtime.Kernel;
import java.lang.reflect.Proxy;
import java.util.function.ToDoubleFunction;

/** The part of a kernel that proofs use, for one surface f = 0 with m = |f|. */
final class FormulaKernel {
  private FormulaKernel() {}

  /**
   * Returns a kernel with the letters R and P for its joints.
   *
   * @param bound on m^2, for prismatic positions up to 10
   * @param degrees of m^2
   */
  static Kernel of(String joints, ToDoubleFunction<double[]> f, double bound, int... degrees) {
    return (Kernel)
        Proxy.newProxyInstance(
            Kernel.class.getClassLoader(),
            new Class<?>[] {Kernel.class},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "joints" -> joints.length();
                  case "isPrismatic" -> joints.charAt((int) arguments[0]) == 'P';
                  case "conditions" -> 1;
                  case "conditionName" -> "surface";
                  case "isSurface" -> true;
                  case "involves" -> degrees[(int) arguments[1]] > 0;
                  case "equations" -> {
                    ((double[]) arguments[2])[0] = f.applyAsDouble((double[]) arguments[1]);
                    yield null;
                  }
                  case "squaredManipulability" ->
                      Math.pow(f.applyAsDouble((double[]) arguments[0]), 2);
                  case "squaredManipulabilityDegree" -> degrees[(int) arguments[0]];
                  case "squaredManipulabilityBound" -> bound;
                  default -> throw new UnsupportedOperationException(method.getName());
                });
  }
}
