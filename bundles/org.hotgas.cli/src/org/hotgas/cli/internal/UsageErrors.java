package org.hotgas.cli.internal;

import org.hotgas.api.text.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says in one line what is wrong with a command line. */
final class UsageErrors {
    private UsageErrors() {}

    static String describe(ParameterException error) {
        CommandSpec command = error.getCommandLine().getCommandSpec();
        String message = error instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getUnmatched().isEmpty()
                ? unmatched(unmatched.getUnmatched().get(0), command)
                : String.valueOf(error.getMessage());
        return message + (message.endsWith("?") || message.endsWith(".") ? "" : ".") + " See " + command.qualifiedName()
                + " --help";
    }

    private static String unmatched(String argument, CommandSpec command) {
        if (argument.matches("--?\\p{L}.*")) {
            String name = argument.split("=")[0];
            return "unknown option \"" + name + "\""
                    + Names.nearest(
                                    name.replaceFirst("^--?", ""),
                                    command.options().stream()
                                            .map(option -> option.longestName().substring(2))
                                            .toList())
                            .map(near -> "; did you mean \"--" + near + "\"?")
                            .orElse("");
        }
        if (!command.subcommands().isEmpty()) {
            return Names.unknown("command", argument, command.subcommands().keySet());
        }
        return "unexpected argument \"" + argument + "\"; a value with a space needs quotes, as in --p \"1 atm\"";
    }
}
