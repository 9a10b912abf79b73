package interleave.cli;

import picocli.CommandLine.Command;

@Command(
    name = "new",
    mixinStandardHelpOptions = true,
    description = "Start a lecture or an exercise of your own.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {NewLectureCommand.class, NewExerciseCommand.class})
final class NewCommand {}
