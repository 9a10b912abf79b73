package interleave.cli;

import picocli.CommandLine.Command;

@Command(
    name = "kernel",
    mixinStandardHelpOptions = true,
    description = "Use the course's kernel from a Jupyter of your own.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = KernelInstallCommand.class)
final class KernelCommand {}
