package org.hotgas.cli.internal;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.hotgas.api.HotGasException;
import org.hotgas.cli.internal.output.ClosedPipeException;
import org.hotgas.cli.internal.output.Console;
import org.hotgas.cli.internal.output.Exit;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code hotgas} command: hands the arguments to a subcommand, and turns failures into messages and codes. */
@Command(
        name = "hotgas",
        description = "Properties of hot gases, for flow solvers.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  hotgas eval air11 --equilibrium --T 9000 --p 1atm",
            "  hotgas eval air11 --states cells.csv --properties T,viscosity -o out.csv",
            "  hotgas list properties",
            "  hotgas eval --help"
        })
public final class Cli implements Callable<Integer> {
    private final Session session;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 1000,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            description = "Show the version, the back end and the number of threads.")
    boolean version;

    private Cli(Session session) {
        this.session = session;
    }

    /** Runs one command line, and returns its exit code. */
    public static int run(Console console, String... args) {
        try {
            return execute(new Session(console), args);
        } catch (ParameterException e) {
            console.say(UsageErrors.describe(e));
            return Exit.BAD_INPUT;
        } catch (HotGasException e) {
            e.problems().forEach(problem -> console.say(problem.toString()));
            return Exit.BAD_INPUT;
        } catch (InvalidPathException e) {
            console.say("\"" + e.getInput() + "\" cannot be a file's name here: " + e.getReason());
            return Exit.BAD_INPUT;
        } catch (ClosedPipeException e) {
            return Exit.CLOSED_PIPE;
        } catch (OutOfMemoryError e) {
            console.say("out of memory; give Java more, as in HOTGAS_JAVA_OPTS=-Xmx4g, or ask for fewer properties");
            return Exit.INTERNAL;
        } catch (Exception | Error e) {
            // Left to the JVM, this would exit with 1, which promises that the other rows were written.
            console.say("internal error; please report it with this trace");
            e.printStackTrace(console.err());
            console.err().flush();
            return Exit.INTERNAL;
        }
    }

    private static int execute(Session session, String... args) throws Exception {
        UsageErrors.requireDecoded(args);
        List<Callable<Integer>> commands = commands(session, args.length == 0 ? "" : args[0]);
        Optional<CompletableFuture<Optional<Preload>>> preload =
                commands.size() == 1 && args.length > 1 && !args[1].startsWith("-")
                        ? Optional.of(Preload.start(args[1]))
                        : Optional.empty();
        CommandLine root = new CommandLine(new Cli(session));
        commands.forEach(root::addSubcommand);
        root.setExpandAtFiles(false).setPosixClusteredShortOptionsAllowed(false);
        List<CommandLine> chain = root.parseArgs(args).asCommandLineList();
        CommandLine command = chain.get(chain.size() - 1);
        if (chain.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            session.print(command.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Exit.DONE;
        }
        session.writesTo(outputs(command));
        preload.flatMap(CompletableFuture::join).ifPresent(session::use);
        return command.<Callable<Integer>>getCommand().call();
    }

    private static List<Path> outputs(CommandLine command) {
        return command.getParseResult().matchedOptions().stream()
                .filter(option -> List.of("--output", "--plot").contains(option.longestName()))
                .flatMap(option -> option.stringValues().stream())
                .map(Path::of)
                .toList();
    }

    /** The command of this name, or all if there is none: picocli takes long to inspect each. */
    private static List<Callable<Integer>> commands(Session session, String name) {
        List<Callable<Integer>> all = List.of(
                new EvalCommand(session),
                new ListCommand(session),
                new ShowCommand(session),
                new CheckCommand(session),
                new ImportCommand(session),
                new ExportCommand(session),
                new EstimateCommand(session),
                new FitCommand(session),
                new RelaxCommand(session),
                new ShockCommand(session),
                new HeatingCommand(session),
                new EditorCommand());
        for (Callable<Integer> command : all) {
            Command declared = command.getClass().getAnnotation(Command.class);
            if (declared != null && declared.name().equals(name)) {
                return List.of(command);
            }
        }
        return all;
    }

    @Override
    public Integer call() throws IOException {
        if (!version) {
            throw new HotGasException(
                    "give a command, as in: hotgas eval air11 --equilibrium --T 9000 --p 1atm. See hotgas --help");
        }

        session.print("HotGas " + release() + "\nJava " + Runtime.version() + "\nback end for large jobs: "
                + Words.of(session.fastestBackend()) + "\nthreads: "
                + Runtime.getRuntime().availableProcessors() + "\n");
        return Exit.DONE;
    }

    /** The version in this bundle's manifest. */
    private static String release() throws IOException {
        URL self = Cli.class.getResource("Cli.class");
        return self != null && self.openConnection() instanceof JarURLConnection jar
                ? jar.getMainAttributes().getValue("Bundle-Version")
                : "(not packaged)";
    }
}
