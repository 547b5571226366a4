package dev.kinegen.cli.internal.command;

import dev.kinegen.cli.internal.arm.Arm;
import dev.kinegen.cli.internal.io.OutputFiles;
import dev.kinegen.generator.internal.read.ReadOptions;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every command about an arm takes. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n")
final class RobotOptions {
  @Parameters(
      paramLabel = "ROBOT",
      description = "A robot file, a table or a URDF; or racer7, iiwa14, panda or ur5e.")
  Path robot = Path.of("");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Show this help.")
  boolean help;

  private ReadOptions options = ReadOptions.NONE;

  @Option(
      names = "--convention",
      paramLabel = "NAME",
      order = 90,
      description = "standard or modified, if the file does not say.")
  void convention(String name) {
    options = options.withConvention(name);
  }

  @Option(
      names = "--length-unit",
      paramLabel = "UNIT",
      order = 91,
      description = "m, cm, mm or in, for the file's bare lengths.")
  void lengthUnit(String unit) {
    options = options.withLengthUnit(unit);
  }

  @Option(
      names = "--angle-unit",
      paramLabel = "UNIT",
      order = 92,
      description = "rad or deg, for the file's bare angles.")
  void angleUnit(String unit) {
    options = options.withAngleUnit(unit);
  }

  @Option(
      names = "--task",
      paramLabel = "ROWS",
      order = 93,
      description = "Limits the task to some of the Jacobian's rows vx,vy,vz,wx,wy,wz.")
  void task(String rows) {
    options = options.withTask(rows);
  }

  @Option(
      names = "--base",
      paramLabel = "LINK",
      order = 94,
      description = "Where a URDF's chain starts.")
  void base(String link) {
    options = options.withBase(link);
  }

  @Option(
      names = "--tip",
      paramLabel = "LINK",
      order = 95,
      description = "Where a URDF's chain ends.")
  void tip(String link) {
    options = options.withTip(link);
  }

  @Option(names = "--exact", order = 96, description = "Do not read 1.5708 as pi/2.")
  void exact(boolean exact) {
    options = options.withExact(exact);
  }

  Arm open(Session session) {
    return new Arm(robot, options, session.messages(), session.environment());
  }

  OutputFiles outputs() {
    return new OutputFiles().reading(robot);
  }
}
