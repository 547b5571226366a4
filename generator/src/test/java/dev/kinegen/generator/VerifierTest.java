package dev.kinegen.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinegen.generator.internal.compile.KernelCompiler;
import dev.kinegen.generator.internal.derivation.Deriver;
import dev.kinegen.generator.internal.emit.EmitOptions;
import dev.kinegen.generator.internal.emit.KernelEmitter;
import dev.kinegen.generator.internal.emit.KernelSource;
import dev.kinegen.runtime.Kernel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifierTest {
  @TempDir Path folder;

  private RobotFile planar(double length) throws IOException {
    String yaml =
        """
        name: Planar
        convention: standard
        task: [vx, vy]
        links:
          - {theta: q1, d: 0, a: 1, alpha: 0}
          - {theta: q2, d: 0, a: %s, alpha: 0}
        """;
    return RobotFile.of(
        Files.writeString(folder.resolve(length + ".yaml"), yaml.formatted(length)));
  }

  @Test
  void aKernelPassesForItsOwnRobotAndFailsOnceTheFileHasChanged() throws IOException {
    Kernel kernel = Generator.of(planar(0.5)).compile();

    Verification own = Verifier.of(planar(0.5)).verify(kernel);
    Verification stale = Verifier.of(planar(0.6)).withSamples(3).withSeed(9).verify(kernel);

    own.assertPassed();
    assertEquals(List.of(), own.failures());
    assertFalse(stale.passed());
    assertTrue(stale.failures().contains("pose"), stale.toString());
    String message = assertThrows(AssertionError.class, stale::assertPassed).getMessage();
    assertTrue(message.contains("3 samples, seed 9"), message);
  }

  @Test
  void verifiesAStandaloneKernel() throws IOException {
    KernelSource source =
        KernelEmitter.emit(
            Deriver.derive(planar(0.5).read(notice -> {}), stage -> {}),
            EmitOptions.DEFAULTS.withStandalone(true));
    Object kernel =
        KernelCompiler.instantiate(source.qualifiedName(), KernelCompiler.compile(source));

    assertFalse(kernel instanceof Kernel);
    assertTrue(Verifier.of(planar(0.5)).verifyStandalone(kernel).passed());
    assertFalse(Verifier.of(planar(0.6)).verifyStandalone(kernel).passed());
  }

  @Test
  void refusesWhatIsNoKernelAndZeroSamples() throws IOException {
    Verifier verifier = Verifier.of(planar(0.5));

    assertThrows(IllegalArgumentException.class, () -> verifier.verifyStandalone("text"));
    assertThrows(IllegalArgumentException.class, () -> verifier.withSamples(0));
  }
}
