package dev.kinegen.generator.internal.verify;

import dev.kinegen.runtime.Kernel;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets a standalone kernel, which has the interface's methods but not its type, be verified. */
public final class StandaloneAdapter implements InvocationHandler {
  private final Object standalone;
  private final Map<Method, Method> targets = new HashMap<>();

  private StandaloneAdapter(Object standalone) {
    this.standalone = standalone;
    for (Method method : Kernel.class.getMethods()) {
      try {
        targets.put(
            method, standalone.getClass().getMethod(method.getName(), method.getParameterTypes()));
      } catch (NoSuchMethodException missing) {
        throw new IllegalArgumentException(
            standalone.getClass().getName()
                + " is not a generated kernel: it has no method "
                + method.getName(),
            missing);
      }
    }
  }

  public static Kernel adapt(Object standalone) {
    if (standalone instanceof Kernel kernel) {
      return kernel;
    }
    return (Kernel)
        Proxy.newProxyInstance(
            Kernel.class.getClassLoader(),
            new Class<?>[] {Kernel.class},
            new StandaloneAdapter(standalone));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    try {
      Object result = targets.getOrDefault(method, method).invoke(standalone, arguments);
      return method.getReturnType() == Kernel.class ? adapt(result) : result;
    } catch (InvocationTargetException failure) {
      throw failure.getTargetException();
    }
  }
}
