package dev.kinegen.cli.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;

/** Writes JSON objects, each with a line end. A number that is not finite becomes null. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  /** Writes the fields of an object. */
  public interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  private Json() {}

  /** Writes an object on one line. */
  public static void line(Writer out, Fields fields) throws IOException {
    write(FACTORY.createGenerator(out), fields);
  }

  /** Writes an object with a line for each field. */
  public static void indented(Writer out, Fields fields) throws IOException {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator(""));
    printer.indentObjectsWith(indenter);
    printer.indentArraysWith(indenter);
    write(FACTORY.createGenerator(out).setPrettyPrinter(printer), fields);
  }

  private static void write(JsonGenerator json, Fields fields) throws IOException {
    json.writeStartObject();
    fields.write(json);
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
  }

  public static void number(JsonGenerator json, String name, double value) throws IOException {
    json.writeFieldName(name);
    value(json, value);
  }

  public static void vector(JsonGenerator json, String name, double[] values) throws IOException {
    json.writeFieldName(name);
    array(json, values, 0, values.length);
  }

  /** Writes a row-major matrix as a list of rows. */
  public static void matrix(JsonGenerator json, String name, double[] values, int columns)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (int start = 0; start < values.length; start += columns) {
      array(json, values, start, start + columns);
    }
    json.writeEndArray();
  }

  private static void array(JsonGenerator json, double[] values, int start, int end)
      throws IOException {
    json.writeStartArray();
    for (int i = start; i < end; i++) {
      value(json, values[i]);
    }
    json.writeEndArray();
  }

  private static void value(JsonGenerator json, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(value + 0.0);
    } else {
      json.writeNull();
    }
  }
}
