package dev.kinegen.cli.internal.io;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Writes tables of comma-separated values. */
public final class Csv {
  private Csv() {}

  /** Replaces a file whole or not at all. The rows are made as they are written. */
  public static void write(Path file, List<String> header, Stream<List<String>> rows) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    OutputFiles.write(
        file,
        out -> {
          Iterator<List<String>> lines = Stream.concat(Stream.of(header), rows).iterator();
          while (lines.hasNext()) {
            format.printRecord(out, lines.next().toArray());
          }
        });
  }

  /** A column for each joint after each prefix: q1, q2, v1, v2. */
  public static List<String> jointColumns(int joints, String... prefixes) {
    return Stream.of(prefixes)
        .flatMap(prefix -> IntStream.rangeClosed(1, joints).mapToObj(joint -> prefix + joint))
        .toList();
  }
}
