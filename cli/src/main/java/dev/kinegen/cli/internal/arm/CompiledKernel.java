package dev.kinegen.cli.internal.arm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kinegen.generator.internal.compile.KernelCompiler;
import dev.kinegen.runtime.Kernel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A kernel's classes, and the name and the notices of the file that it was made from. */
record CompiledKernel(
    String className, Map<String, byte[]> classes, String source, List<String> notices) {
  Kernel load() {
    return KernelCompiler.load(className, classes);
  }

  byte[] toBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeUTF(className);
    out.writeUTF(source);
    out.writeInt(classes.size());
    for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
      out.writeUTF(entry.getKey());
      writeBlock(out, entry.getValue());
    }
    for (String notice : notices) {
      writeBlock(out, notice.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  static CompiledKernel fromBytes(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    String className = in.readUTF();
    String source = in.readUTF();
    Map<String, byte[]> classes = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      classes.put(in.readUTF(), in.readNBytes(in.readInt()));
    }
    List<String> notices = new ArrayList<>();
    while (in.available() > 0) {
      notices.add(new String(in.readNBytes(in.readInt()), UTF_8));
    }
    return new CompiledKernel(className, classes, source, notices);
  }

  private static void writeBlock(DataOutputStream out, byte[] block) throws IOException {
    out.writeInt(block.length);
    out.write(block);
  }
}
