package dev.kinegen.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kinegen.cli.internal.command.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the distribution into an empty folder, and runs it as users do. */
@DisabledOnOs(OS.WINDOWS)
class DistributionTest {
  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void unpack() throws IOException {
    String version = Cli.class.getPackage().getImplementationVersion();
    assumeTrue(version != null, "the distribution is made by mvn package or verify");
    home = folder.resolve("with space/kinegen-" + version);
    try (ZipFile zip = new ZipFile(Run.ROOT.resolve("cli/target/kinegen.zip").toFile())) {
      for (ZipEntry entry : zip.stream().filter(one -> !one.isDirectory()).toList()) {
        Path file = home.resolveSibling(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
  }

  private Run shell(String script) throws Exception {
    return Run.process(
        folder,
        Map.of(
            "LAUNCHER",
            home.resolve("bin/kinegen").toString(),
            "LC_ALL",
            "C",
            "KINEGEN_OPTS",
            "-Duser.language=de -Duser.country=DE"),
        "bash",
        "-ec",
        "kinegen() { sh \"$LAUNCHER\" \"$@\"; }\n" + script);
  }

  @Test
  void runsOutsideTheCheckoutSilentlyAndInNoLocale() throws Exception {
    Files.copy(Run.PLANAR, folder.resolve("arm.yaml"));
    Run run =
        shell(
            """
            kinegen --version
            for _ in $(seq 600); do [ -f "${LAUNCHER%/*}"/../lib/start-*/classes.jsa ] && break; sleep 0.1; done
            name=$'b\\303\\244r.yaml'
            mv arm.yaml $name
            kinegen plan $name --from 0,1 --to 1,1 --duration 1.5 --report plan.html | grep duration
            rm $name
            archive=$(ls "${LAUNCHER%/*}"/../lib/start-*/classes.jsa)
            rm -f "$archive"
            echo damaged >"$archive"
            kinegen completion >script
            set +e
            . ./script
            COMP_LINE='kinegen pl' COMP_WORDS=(kinegen pl) COMP_CWORD=1
            _complete_kinegen
            echo $COMPREPLY
            """);
    assertEquals("", run.err());
    assertEquals(
        home.getFileName().toString().replaceFirst("-", " ") + "\nduration 1.5 s\nplan\n",
        run.out().replaceAll(" +", " "));
    assertTrue(
        Files.readString(home.resolve("bin/kinegen.cmd")).contains("kinegen-cli.jar\" %*\r\n"));
  }
}
