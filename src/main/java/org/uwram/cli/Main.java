package org.uwram.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.compare.DiffCommand;
import org.uwram.cli.compare.DistanceCommand;
import org.uwram.cli.compare.LcsCommand;
import org.uwram.cli.grep.SearchCommand;
import org.uwram.cli.locate.LocateCommand;
import org.uwram.cli.shell.Arguments;
import org.uwram.cli.shell.Output;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;
import org.uwram.cli.sums.ChangeCommand;
import org.uwram.cli.sums.KnapsackCommand;
import org.uwram.cli.sums.PartitionCommand;
import org.uwram.cli.sums.PathCommand;
import org.uwram.cli.sums.SubsetSumCommand;
import org.uwram.io.bytes.InputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point: picks the command, and turns every failure into one line and status 2. */
public final class Main {
    static final List<String> COMMANDS = List.of(
            "search",
            "locate",
            "lcs",
            "distance",
            "diff",
            "subset-sum",
            "partition",
            "change",
            "knapsack",
            "path",
            "study",
            "info",
            "completion");

    private final Map<String, Subcommand> commands = new LinkedHashMap<>();
    private final Map<String, Usage> usages = new LinkedHashMap<>();
    private final Usage top = new Usage("uw");

    /** Describing a command takes time, so only the one named is described if there is one. */
    private Main(String named) {
        top.about(
                "Algorithms of the Ultra-Wide Word model, on this machine's vector unit.",
                "uw COMMAND [OPTION...] [OPERAND...]");
        top.examples(
                "uw search -n -k 1 harbour notes.txt",
                "uw subset-sum --target 1250.00 invoices.csv",
                "uw locate --help");
        top.flag("-V --version", "Show the version.");
        addCommonOptions(top);
        for (String name : COMMANDS.contains(named) ? List.of(named) : COMMANDS) {
            Subcommand command = create(name);
            Usage usage = new Usage(name);
            command.describe(usage);
            addCommonOptions(usage);
            top.spec.addSubcommand(name, usage.spec);
            commands.put(name, command);
            usages.put(name, usage);
        }
    }

    public static void main(String[] arguments) {
        // This JVM ends with its work, so vector kernels must repay their whole warm-up within it.
        System.getProperties().putIfAbsent("uwram.warmup.ms", "400");
        // System.exit would first look for a logger, which takes longer than a small search.
        Runtime.getRuntime().halt(run(Arguments.asTyped(arguments), Terminal.ofProcess()));
    }

    public static int run(String[] arguments, Terminal terminal) {
        System.setProperty("picocli.converters.excludes", "java.*");
        try (terminal) {
            return new Main(arguments.length > 0 ? arguments[0] : "").execute(arguments, terminal);
        } catch (Output.Failure e) {
            return e.isClosedPipe() ? Subcommand.FOUND : fail(e, e.getMessage(), arguments, terminal);
        } catch (ParameterException e) {
            String hint = " (see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help)";
            return fail(e, e.getMessage() + hint, arguments, terminal);
        } catch (InputException | IllegalArgumentException | ArithmeticException e) {
            return fail(e, e.getMessage(), arguments, terminal);
        } catch (IOException e) {
            return fail(e, InputException.describe(e), arguments, terminal);
        } catch (OutOfMemoryError e) {
            return fail(e, "out of memory; allow more with UW_JAVA_OPTS=-Xmx...", arguments, terminal);
        } catch (RuntimeException | Error e) {
            return fail(e, "internal error: " + e + "; --debug shows where", arguments, terminal);
        }
    }

    static CommandLine parserOfAllCommands() {
        return new Main("").parser();
    }

    private static Subcommand create(String name) {
        return switch (name) {
            case "search" -> new SearchCommand();
            case "locate" -> new LocateCommand();
            case "lcs" -> new LcsCommand();
            case "distance" -> new DistanceCommand();
            case "diff" -> new DiffCommand();
            case "subset-sum" -> new SubsetSumCommand();
            case "partition" -> new PartitionCommand();
            case "change" -> new ChangeCommand();
            case "knapsack" -> new KnapsackCommand();
            case "path" -> new PathCommand();
            case "study" -> new StudyCommand();
            case "info" -> new InfoCommand();
            default -> new CompletionCommand();
        };
    }

    private static void addCommonOptions(Usage usage) {
        usage.flag("--debug", "Show a stack trace with an error.");
        usage.flag("--help", "Show this help.");
    }

    private CommandLine parser() {
        return new CommandLine(top.spec)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setAllowOptionsAsOptionParameters(true)
                .setUsageHelpWidth(100);
    }

    private int execute(String[] arguments, Terminal terminal) throws IOException {
        CommandLine parser = parser();
        List<String> words = new ArrayList<>(List.of(arguments));
        for (int i = 0; i < arguments.length; i++) {
            Usage own = usages.get(arguments[i]);
            if (own != null) {
                words.subList(i + 1, words.size()).clear();
                words.addAll(own.spellOut(List.of(arguments).subList(i + 1, arguments.length)));
                break;
            }
        }
        ParseResult parsed = parser.parseArgs(words.toArray(new String[0])),
                last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        Subcommand command = commands.get(last.commandSpec().name());
        Usage usage = usages.getOrDefault(last.commandSpec().name(), top);
        if (parsed.hasMatchedOption("--version")) {
            terminal.out.line("uw " + InfoCommand.version());
        } else if (parsed.hasMatchedOption("--help") || last.hasMatchedOption("--help")) {
            terminal.out.text(usage.spec.commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
        } else if (command != null) {
            return command.run(usage.flags(), terminal);
        } else {
            throw new ParameterException(parser, "name a command: " + String.join(", ", COMMANDS));
        }
        return Subcommand.FOUND;
    }

    private static int fail(Throwable cause, @Nullable String message, String[] arguments, Terminal terminal) {
        terminal.complain(String.valueOf(message));
        if (List.of(arguments).contains("--debug")) {
            cause.printStackTrace(terminal.err);
        }
        return Subcommand.FAILED;
    }
}
