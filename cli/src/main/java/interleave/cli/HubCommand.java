package interleave.cli;

import picocli.CommandLine.Command;

@Command(
    name = "hub",
    mixinStandardHelpOptions = true,
    description = "Serve a class from JupyterHub, on a Linux machine where you are root.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {HubSetupCommand.class, HubCollectCommand.class})
final class HubCommand {}
