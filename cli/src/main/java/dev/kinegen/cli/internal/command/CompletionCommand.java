package dev.kinegen.cli.internal.command;

import dev.kinegen.cli.internal.io.PlainText;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footer = {"%nExample:", "  source <(kinegen completion)"})
final class CompletionCommand implements Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Override
  public int run(Session session) throws IOException {
    CommandLine parser = Cli.parser();
    for (CommandLine command : parser.getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      for (OptionSpec option : List.copyOf(spec.options())) {
        if (option.auxiliaryTypes()[0].getEnumConstants() instanceof Enum<?>[] constants) {
          // Left alone, picocli offers the constants in capitals.
          List<String> names = Stream.of(constants).map(PlainText::name).toList();
          spec.remove(option).addOption(option.toBuilder().completionCandidates(names).build());
        }
      }
    }
    session.out().write(AutoComplete.bash("kinegen", parser));
    return DONE;
  }
}
