package dev.kinegen.generator.internal.compile;

import dev.kinegen.generator.internal.emit.KernelSource;
import dev.kinegen.runtime.Kernel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/**
 * The compiler's files. Its class path is the one interface {@link Kernel}, read through that
 * interface's own loader, so compiling works inside a build tool or a nested jar too.
 */
final class MemoryFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Map<String, ByteArrayOutputStream> outputs = new TreeMap<>();

  MemoryFiles(StandardJavaFileManager platform) throws IOException {
    super(platform);
    platform.setLocation(StandardLocation.CLASS_PATH, List.of());
  }

  List<JavaFileObject> units(KernelSource source) {
    return List.of(
        new SimpleJavaFileObject(URI.create("memory:///Source.java"), Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source.text();
          }

          @Override
          public boolean isNameCompatible(String simpleName, Kind kind) {
            return kind == Kind.SOURCE && simpleName.equals(source.className());
          }
        });
  }

  Map<String, byte[]> classes() {
    Map<String, byte[]> classes = new TreeMap<>();
    outputs.forEach((name, bytes) -> classes.put(name, bytes.toByteArray()));
    return classes;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<Kind> kinds, boolean recurse) throws IOException {
    if (location == StandardLocation.CLASS_PATH
        && packageName.equals(Kernel.class.getPackageName())) {
      return List.of(new KernelInterface());
    }
    return super.list(location, packageName, kinds, recurse);
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof KernelInterface
        ? Kernel.class.getName()
        : super.inferBinaryName(location, file);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, Kind kind, FileObject sibling) {
    return new SimpleJavaFileObject(URI.create("memory:///Output.class"), kind) {
      @Override
      public OutputStream openOutputStream() {
        return outputs.computeIfAbsent(className, name -> new ByteArrayOutputStream());
      }
    };
  }

  private static final class KernelInterface extends SimpleJavaFileObject {
    KernelInterface() {
      super(URI.create("memory:///Kernel.class"), Kind.CLASS);
    }

    @Override
    public InputStream openInputStream() {
      return Objects.requireNonNull(Kernel.class.getResourceAsStream("Kernel.class"));
    }
  }
}
