package dev.kinegen.generator.internal.compile;

import dev.kinegen.runtime.Kernel;
import java.util.Map;

/** Looks at its own classes first: a user's Panda must not be mistaken for the shipped one. */
final class MemoryClassLoader extends ClassLoader {
  private final Map<String, byte[]> classes;

  MemoryClassLoader(Map<String, byte[]> classes) {
    super(Kernel.class.getClassLoader());
    this.classes = Map.copyOf(classes);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    byte[] bytecode = classes.get(name);
    if (bytecode == null) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : defineClass(name, bytecode, 0, bytecode.length);
    }
  }
}
