package dev.kinegen.generator.internal.read;

import dev.kinegen.generator.internal.model.Robot;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads a robot from any of the formats. A description that cannot be used is a RobotException. */
public final class RobotReader {
  private static final int MAX_MEBIBYTES = 4;
  private static final int MAX_BYTES = MAX_MEBIBYTES << 20;

  private RobotReader() {}

  public static Robot read(Path file, ReadOptions options, Consumer<String> notices) {
    return read(file.toString(), content(file), options, notices);
  }

  /** Reads a file's content. The source's name stands in messages, and names a nameless robot. */
  public static Robot read(
      String sourceName, byte[] content, ReadOptions options, Consumer<String> notices) {
    Source source = new Source(sourceName, notices);
    if (content.length > MAX_BYTES) {
      throw source.refusal("", "the file is larger than the limit of " + MAX_MEBIBYTES + " MiB");
    }
    return YamlReader.read(source, new String(content, StandardCharsets.UTF_8), options);
  }

  /** The file's bytes, or just enough of them for {@code read} to refuse it as too large. */
  public static byte[] content(Path file) {
    Source source = new Source(file.toString(), notice -> {});
    if (Files.isDirectory(file)) {
      throw source.refusal("", "this is a folder; name a robot file, a table or a URDF");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(MAX_BYTES + 1);
    } catch (NoSuchFileException e) {
      throw source.refusal("", "there is no such file");
    } catch (AccessDeniedException e) {
      throw source.refusal("", "there is no permission to read the file");
    } catch (IOException e) {
      throw source.refusal("", "cannot read the file: " + e.getMessage());
    }
  }
}
