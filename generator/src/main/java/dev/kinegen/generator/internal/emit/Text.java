package dev.kinegen.generator.internal.emit;

import com.palantir.javapoet.CodeBlock;
import dev.kinegen.generator.internal.graph.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A piece of straight-line code. No user's text is ever part of one.
 *
 * @param format for JavaPoet, in which each $T is Math
 * @param bytes an upper bound on its bytecode
 * @param reads the values that it reads by name
 */
record Text(String format, int bytes, List<Node> reads) {
  /** Loading or storing a local variable, with a wide index. */
  static final int LOCAL_BYTES = 4;

  /** Loading or storing an element of an array or a field. */
  static final int ELEMENT_BYTES = 8;

  /** Fills each %s of a pattern, whose own bytecode takes the given size. */
  static Text of(String pattern, int ownBytes, Text... parts) {
    StringBuilder format = new StringBuilder();
    String[] between = pattern.split("%s", -1);
    int bytes = ownBytes;
    List<Node> reads = new ArrayList<>();
    for (int index = 0; index < parts.length; index++) {
      format.append(between[index]).append(parts[index].format);
      bytes += parts[index].bytes;
      reads.addAll(parts[index].reads);
    }
    return new Text(format.append(between[parts.length]).toString(), bytes, reads);
  }

  CodeBlock code() {
    int types = format.split("\\$T", -1).length - 1;
    return CodeBlock.of(format, Collections.nCopies(types, Math.class).toArray());
  }
}
