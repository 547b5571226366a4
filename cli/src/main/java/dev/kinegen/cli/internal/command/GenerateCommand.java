package dev.kinegen.cli.internal.command;

import dev.kinegen.cli.internal.arm.Arm;
import dev.kinegen.cli.internal.io.BadInputException;
import dev.kinegen.cli.internal.io.OutputFiles;
import dev.kinegen.generator.internal.emit.EmitOptions;
import dev.kinegen.generator.internal.emit.KernelSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Write the Java source of the arm's kernel.",
    footer = {
      "  kinegen generate my-arm.yaml --out src/main/java --package com.example",
      "  kinegen generate ur5.urdf --tip tool0 --out build --standalone",
      "  kinegen generate my-arm.yaml --out src/main/java --check"
    })
final class GenerateCommand implements Subcommand {
  @Mixin RobotOptions robot = new RobotOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description = "The root of sources. The file goes into its package's folder.")
  Path out = Path.of("");

  @Option(
      names = "--check",
      order = 5,
      description = "Write nothing, and exit with 1 if DIR is out of date.")
  boolean check;

  private EmitOptions options = EmitOptions.DEFAULTS;

  @Option(
      names = "--package",
      paramLabel = "P",
      order = 2,
      description = "The package (dev.kinegen.generated).")
  void packageName(String name) {
    options = options.withPackage(name);
  }

  @Option(
      names = "--class",
      paramLabel = "C",
      order = 3,
      description = "The class (made from the robot's name).")
  void className(String name) {
    options = options.withClass(name);
  }

  @Option(names = "--standalone", order = 4, description = "Write a class that needs only the JDK.")
  void standalone(boolean standalone) {
    options = options.withStandalone(standalone);
  }

  @Override
  public int run(Session session) throws IOException {
    Arm arm = robot.open(session);
    if (!check) {
      OutputFiles.checkFolder(out);
    }
    KernelSource source = arm.source(options);
    Path file = source.fileIn(out);
    if (!check) {
      write(source);
      session.out().write(file + "\n");
    } else if (isCurrent(source)) {
      session.out().write(file + " is up to date\n");
    } else {
      session
          .messages()
          .error(
              file
                  + (Files.exists(file) ? " is out of date" : " is missing")
                  + "; run this command without --check");
      return FAILED;
    }
    return DONE;
  }

  private void write(KernelSource source) {
    try {
      source.writeTo(out);
    } catch (IOException e) {
      throw BadInputException.cannot("write " + source.fileIn(out), e);
    }
  }

  private boolean isCurrent(KernelSource source) {
    try {
      return source.isCurrentIn(out);
    } catch (IOException e) {
      throw BadInputException.cannot("read " + source.fileIn(out), e);
    }
  }
}
