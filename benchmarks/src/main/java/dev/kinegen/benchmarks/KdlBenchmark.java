package dev.kinegen.benchmarks;

import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import dev.kinegen.runtime.Kernel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Orocos KDL on the kernels' inputs, through kdl_driver.cpp, which benchmarks/run builds. */
@SuppressWarnings("NullAway.Init")
public class KdlBenchmark extends ShortCalls {
  private static final Path DRIVER = Path.of("benchmarks/target/jmh/libkdldriver.so");

  /** The functions of the driver. */
  public interface Driver extends Library {
    Pointer create(double[] table, int rows, int modified);

    void destroy(Pointer chain);

    void evaluate(
        Pointer chain, Pointer configurations, int count, double[] pose, double[] jacobian);
  }

  @Param({"racer7", "iiwa14", "panda"})
  public String arm;

  private final double[] pose = new double[16];
  private double[] jacobian;
  private Driver driver;
  private Pointer chain;
  private Memory configurations;

  @Setup
  public void prepare() {
    Kernel kernel = Shipped.kernel(arm);
    DhTable table = DhTable.of(Shipped.robot(arm));
    double[] cells =
        table.rows().stream()
            .flatMapToDouble(
                row ->
                    DoubleStream.of(
                        row.theta(), row.d(), row.a(), row.alpha(), row.turns() ? 1 : 0))
            .toArray();
    driver = Native.load(DRIVER.toAbsolutePath().toString(), Driver.class);
    chain = driver.create(cells, table.rows().size(), table.modified() ? 1 : 0);
    double[][] uniform = Configurations.uniform(kernel);
    double[] flat = Arrays.stream(uniform).flatMapToDouble(Arrays::stream).toArray();
    configurations = new Memory((long) Double.BYTES * flat.length);
    configurations.write(0, flat, 0, flat.length);
    jacobian = new double[6 * kernel.joints()];

    poseAndJacobian();
    double[] last = uniform[uniform.length - 1];
    double[] expectedPose = new double[pose.length];
    kernel.pose(last, expectedPose);
    Agreement.require("The pose", expectedPose, pose);
    double[] expectedJacobian = new double[jacobian.length];
    kernel.baseJacobian(last, expectedJacobian);
    Agreement.require("The Jacobian", expectedJacobian, jacobian);
  }

  @TearDown
  public void release() {
    driver.destroy(chain);
  }

  @Benchmark
  public void poseAndJacobian() {
    driver.evaluate(chain, configurations, Configurations.COUNT, pose, jacobian);
  }
}
