package dev.kinegen.cli.internal.analysis;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.kinegen.cli.internal.io.Json;
import dev.kinegen.cli.internal.io.PlainText;
import dev.kinegen.generator.internal.derivation.Condition;
import dev.kinegen.generator.internal.derivation.Definition;
import dev.kinegen.generator.internal.derivation.Derivation;
import dev.kinegen.generator.internal.derivation.Equation;
import dev.kinegen.generator.internal.derivation.Kinematics;
import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.ExprText;
import dev.kinegen.generator.internal.model.Robot;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** An analysis for programs, with every formula whole. */
public final class AnalysisJson {
  private final JsonGenerator json;

  private AnalysisJson(JsonGenerator json) {
    this.json = json;
  }

  public static void write(Derivation derivation, Kinematics kinematics, Writer out)
      throws IOException {
    Json.indented(
        out,
        json -> {
          AnalysisJson writer = new AnalysisJson(json);
          writer.arm(derivation.robot());
          writer.derivation(derivation);
          writer.kinematics(kinematics);
        });
  }

  private void arm(Robot robot) throws IOException {
    json.writeStringField("name", robot.name());
    json.writeStringField("description", robot.description());
    json.writeStringField("convention", PlainText.name(robot.convention()));
    json.writeNumberField("joints", robot.joints().size());
    json.writeFieldName("task");
    strings(robot.task().stream().map(PlainText::name).toList());
    json.writeObjectFieldStart("parameters");
    for (Map.Entry<String, Expr> parameter : robot.parameters().entrySet()) {
      Json.number(json, parameter.getKey(), robot.value(parameter.getValue()));
    }
    json.writeEndObject();
  }

  private void derivation(Derivation derivation) throws IOException {
    json.writeStringField("reduction", PlainText.name(derivation.reduction()));
    json.writeStringField("explanation", derivation.reduction().explanation());
    definitions(derivation.definitions());
    json.writeArrayFieldStart("singularities");
    for (Condition condition : derivation.conditions()) {
      condition(condition);
    }
    json.writeEndArray();
    json.writeStringField(
        "manipulability", derivation.manipulability().map(ExprText::of).orElse(null));
  }

  private void condition(Condition condition) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", condition.name());
    json.writeFieldName("equations");
    formulas(condition.equations().stream().map(Equation::formula).toList());
    json.writeBooleanField("withinLimits", condition.withinLimits());
    json.writeBooleanField("surface", condition.surface());
    json.writeFieldName("joints");
    formulas(condition.joints().stream().<Expr>map(Expr.JointValue::new).toList());
    json.writeArrayFieldStart("roots");
    for (Equation equation : condition.equations()) {
      for (Equation.Root root : equation.roots()) {
        json.writeStartObject();
        json.writeStringField("joint", ExprText.of(new Expr.JointValue(root.joint())));
        json.writeStringField("formula", ExprText.of(root.formula()));
        Json.number(json, "value", root.value());
        json.writeEndObject();
      }
    }
    json.writeEndArray();
    Json.vector(json, "example", condition.example().stream().mapToDouble(q -> q).toArray());
    json.writeEndObject();
  }

  private void kinematics(Kinematics kinematics) throws IOException {
    json.writeObjectFieldStart("kinematics");
    definitions(kinematics.definitions());
    matrix("pose", kinematics.pose());
    matrix("jacobian", kinematics.jacobian());
    matrix("baseJacobian", kinematics.baseJacobian());
    json.writeEndObject();
  }

  private void definitions(List<Definition> definitions) throws IOException {
    json.writeArrayFieldStart("definitions");
    for (Definition definition : definitions) {
      json.writeStartObject();
      json.writeStringField("name", definition.name());
      json.writeStringField("formula", ExprText.of(definition.value()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void matrix(String name, List<List<Expr>> rows) throws IOException {
    json.writeArrayFieldStart(name);
    for (List<Expr> row : rows) {
      formulas(row);
    }
    json.writeEndArray();
  }

  private void formulas(List<Expr> formulas) throws IOException {
    strings(formulas.stream().map(ExprText::of).toList());
  }

  private void strings(List<String> values) throws IOException {
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }
}
