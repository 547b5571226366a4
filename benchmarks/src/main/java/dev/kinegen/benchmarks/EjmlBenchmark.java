package dev.kinegen.benchmarks;

import dev.kinegen.runtime.Kernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** A numeric implementation in EJML, on the kernels' inputs. */
@SuppressWarnings("NullAway.Init")
public class EjmlBenchmark extends ShortCalls {
  @Param({"racer7", "iiwa14", "panda"})
  public String arm;

  private EjmlArm numeric;
  private double[][] uniform;
  private double[] gradient;
  private double[] hessian;

  @Setup
  public void prepare() {
    Kernel kernel = Shipped.kernel(arm);
    int joints = kernel.joints();
    numeric = new EjmlArm(DhTable.of(Shipped.robot(arm)));
    uniform = Configurations.uniform(kernel);
    gradient = new double[joints];
    hessian = new double[joints * joints];

    double[] q = Configurations.far(kernel)[0];
    double[] jacobian = new double[6 * joints];
    kernel.baseJacobian(q, jacobian);
    Agreement.require("The Jacobian", jacobian, numeric.poseAndJacobian(q).data);
    double[] expected = new double[joints * joints];
    kernel.manipulability(q, gradient, expected);
    numeric.manipulability(q, gradient, hessian);
    Agreement.require("The Hessian", expected, hessian);
  }

  @Benchmark
  public void poseAndJacobian(Blackhole results) {
    for (double[] q : uniform) {
      results.consume(numeric.poseAndJacobian(q));
    }
  }

  @Benchmark
  public void manipulability(Blackhole results) {
    for (double[] q : uniform) {
      results.consume(numeric.manipulability(q, gradient, hessian));
    }
  }
}
