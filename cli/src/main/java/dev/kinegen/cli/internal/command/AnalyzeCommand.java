package dev.kinegen.cli.internal.command;

import dev.kinegen.cli.internal.analysis.Analysis;
import dev.kinegen.cli.internal.analysis.AnalysisJson;
import dev.kinegen.cli.internal.analysis.AnalysisLatex;
import dev.kinegen.cli.internal.analysis.AnalysisPage;
import dev.kinegen.cli.internal.analysis.AnalysisText;
import dev.kinegen.cli.internal.arm.Arm;
import dev.kinegen.generator.internal.derivation.Derivation;
import dev.kinegen.generator.internal.derivation.Deriver;
import dev.kinegen.generator.internal.derivation.Kinematics;
import java.io.IOException;
import java.io.Writer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "analyze",
    description = "Show the Jacobian, the manipulability and the singular conditions.",
    footer = {
      "  kinegen analyze ur5e",
      "  kinegen analyze panda --format html > panda.html",
      "  kinegen analyze my-arm.yaml --task vx,vy,vz --format json"
    })
final class AnalyzeCommand implements Subcommand {
  enum Format {
    TEXT,
    JSON,
    LATEX,
    HTML
  }

  @Mixin RobotOptions robot = new RobotOptions();

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "text (default), json, latex or html.")
  Format format = Format.TEXT;

  @Override
  public int run(Session session) throws IOException {
    Arm arm = robot.open(session);
    Derivation derivation = arm.derivation();
    Kinematics kinematics = Deriver.kinematics(arm.robot());
    Writer out = session.out();
    switch (format) {
      case JSON -> AnalysisJson.write(derivation, kinematics, out);
      case TEXT -> out.write(AnalysisText.of(Analysis.of(derivation, kinematics)));
      case LATEX -> out.write(AnalysisLatex.of(Analysis.of(derivation, kinematics)));
      case HTML -> out.write(AnalysisPage.of(Analysis.of(derivation, kinematics), arm.kernel()));
    }
    return DONE;
  }
}
