package dev.kinegen.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kinegen.cli.internal.io.Messages;
import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Map;

/** The streams and the environment of one run. All output is UTF-8. */
public record Session(
    InputStream in, Writer out, Messages messages, Map<String, String> environment) {

  /** Takes whether standard error is a terminal, which shows progress. */
  public Session(
      InputStream in,
      OutputStream out,
      OutputStream err,
      Map<String, String> environment,
      boolean terminal) {
    this(
        in,
        new BufferedWriter(new OutputStreamWriter(out, UTF_8)),
        new Messages(new PrintWriter(err, false, UTF_8), terminal),
        environment);
  }
}
