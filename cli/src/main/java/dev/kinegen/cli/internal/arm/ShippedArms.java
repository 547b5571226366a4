package dev.kinegen.cli.internal.arm;

import dev.kinegen.cli.internal.io.Resources;
import dev.kinegen.runtime.Kernel;
import java.util.List;
import java.util.Optional;

/** The arms whose files and kernels are packaged with the program. */
public final class ShippedArms {
  public static final List<String> NAMES = List.of("racer7", "iiwa14", "panda", "ur5e");

  private ShippedArms() {}

  static byte[] file(String name) {
    return Resources.read(ShippedArms.class, name + ".yaml");
  }

  /** Found by name, because a build that is to regenerate the kernels has none. */
  static Optional<Kernel> kernel(String name) {
    String type =
        "dev.kinegen.generated." + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    try {
      return Optional.of(
          Class.forName(type).asSubclass(Kernel.class).getConstructor().newInstance());
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot create " + type, e);
    }
  }
}
