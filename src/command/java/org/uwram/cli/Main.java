package org.uwram.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.compare.DiffCommand;
import org.uwram.cli.compare.DistanceCommand;
import org.uwram.cli.compare.LcsCommand;
import org.uwram.cli.compare.MatchCommand;
import org.uwram.cli.grep.SearchCommand;
import org.uwram.cli.locate.LocateCommand;
import org.uwram.cli.shell.Arguments;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.Help;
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

/** The entry point: picks the command, and turns every failure into one line and status 2. */
public final class Main {
    static final List<String> COMMANDS = List.of(
            "search",
            "locate",
            "lcs",
            "distance",
            "diff",
            "match",
            "subset-sum",
            "partition",
            "change",
            "knapsack",
            "path",
            "study",
            "info",
            "completion");

    private Main() {}

    public static void main(String[] arguments) {
        // This JVM ends with its work, so vector kernels must repay their whole warm-up within it.
        System.getProperties().putIfAbsent("uwram.warmup.ms", "400");
        // System.exit would first look for a logger, which takes longer than a small search.
        Runtime.getRuntime().halt(run(Arguments.asTyped(arguments), Terminal.ofProcess()));
    }

    public static int run(String[] arguments, Terminal terminal) {
        try (terminal) {
            return execute(List.of(arguments), terminal);
        } catch (Output.Failure e) {
            return e.isClosedPipe() ? Subcommand.FOUND : fail(e, e.getMessage(), arguments, terminal);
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

    private static Subcommand create(String name) {
        return switch (name) {
            case "search" -> new SearchCommand();
            case "locate" -> new LocateCommand();
            case "lcs" -> new LcsCommand();
            case "distance" -> new DistanceCommand();
            case "diff" -> new DiffCommand();
            case "match" -> new MatchCommand();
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

    static Usage usageOfUw() {
        Usage usage = new Usage("uw");
        usage.about(
                "Algorithms of the Ultra-Wide Word model, on this machine's vector unit.",
                "uw COMMAND [OPTION...] [OPERAND...]");
        usage.examples(
                "uw search -n -k 1 harbour notes.txt",
                "uw subset-sum --target 1250.00 invoices.csv",
                "uw locate --help");
        usage.flag("-V --version", "Show the version.");
        return withCommonOptions(usage);
    }

    static List<Usage> usagesOfCommands() {
        return COMMANDS.stream().map(Main::usageOf).toList();
    }

    private static Usage usageOf(String name) {
        Usage usage = new Usage(name);
        create(name).describe(usage);
        return withCommonOptions(usage);
    }

    private static Usage withCommonOptions(Usage usage) {
        usage.flag("--debug", "Show a stack trace with an error.");
        usage.flag("--help", "Show this help.");
        return usage;
    }

    private static int execute(List<String> arguments, Terminal terminal) throws IOException {
        int at = 0;
        while (at < arguments.size() && !COMMANDS.contains(arguments.get(at))) {
            at++;
        }
        Flags general = usageOfUw().parse(arguments.subList(0, at));
        if (general.has("--version")) {
            terminal.out.line("uw " + InfoCommand.version());
        } else if (at < arguments.size()) {
            Usage usage = usageOf(arguments.get(at));
            Flags flags = usage.parse(arguments.subList(at + 1, arguments.size()));
            if (!general.has("--help") && !flags.has("--help")) {
                return create(arguments.get(at)).run(flags, terminal);
            }
            terminal.out.text(Help.text(usage, List.of()));
        } else if (general.has("--help")) {
            terminal.out.text(Help.text(usageOfUw(), usagesOfCommands()));
        } else {
            throw new IllegalArgumentException("name a command: " + String.join(", ", COMMANDS) + " (see uw --help)");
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
