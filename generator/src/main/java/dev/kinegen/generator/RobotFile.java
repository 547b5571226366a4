package dev.kinegen.generator;

import dev.kinegen.generator.internal.model.Robot;
import dev.kinegen.generator.internal.read.ReadOptions;
import dev.kinegen.generator.internal.read.RobotReader;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A robot description on disk (a robot file, a table or a URDF) and how to read it. The options are
 * those of the command line, with the same values. Instances are immutable, and the file is read
 * anew each time one is used.
 *
 * <pre>{@code
 * RobotFile arm = RobotFile.of(Path.of("arm.urdf")).withTip("tool0");
 * }</pre>
 *
 * <p>A convention or a unit settles what the file leaves open. If the file says otherwise, reading
 * it fails with a {@link RobotException}.
 */
public final class RobotFile {
  private final Path path;
  private final ReadOptions options;

  private RobotFile(Path path, ReadOptions options) {
    this.path = Objects.requireNonNull(path, "path");
    this.options = options;
  }

  /** Returns the description at this path, with no option set. */
  public static RobotFile of(Path path) {
    return new RobotFile(path, ReadOptions.NONE);
  }

  /** Returns the path of the description. */
  public Path path() {
    return path;
  }

  /**
   * Returns a copy with the convention {@code standard} or {@code modified}.
   *
   * @throws RobotException for any other value
   */
  public RobotFile withConvention(String convention) {
    return new RobotFile(path, options.withConvention(convention));
  }

  /**
   * Returns a copy that reads bare lengths in {@code m}, {@code cm}, {@code mm} or {@code in}.
   *
   * @throws RobotException for any other value
   */
  public RobotFile withLengthUnit(String unit) {
    return new RobotFile(path, options.withLengthUnit(unit));
  }

  /**
   * Returns a copy that reads bare angles in {@code rad} or {@code deg}.
   *
   * @throws RobotException for any other value
   */
  public RobotFile withAngleUnit(String unit) {
    return new RobotFile(path, options.withAngleUnit(unit));
  }

  /**
   * Returns a copy in which only these rows of the base Jacobian count, whatever the file's task.
   *
   * @throws RobotException unless the rows are one or more of {@code vx vy vz wx wy wz}, each once
   */
  public RobotFile withTask(String... rows) {
    return new RobotFile(path, options.withTask(String.join(",", rows)));
  }

  /** Returns a copy whose URDF chain starts at this link. */
  public RobotFile withBase(String link) {
    return new RobotFile(path, options.withBase(link));
  }

  /** Returns a copy whose URDF chain ends at this link. */
  public RobotFile withTip(String link) {
    return new RobotFile(path, options.withTip(link));
  }

  /** Returns a copy that, if {@code exact}, keeps 1.5708 as typed and does not read it as pi/2. */
  public RobotFile withExact(boolean exact) {
    return new RobotFile(path, options.withExact(exact));
  }

  Robot read(Consumer<String> notices) {
    return RobotReader.read(path, options, notices);
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
