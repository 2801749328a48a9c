package org.uwram.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.uwram.Engine;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;

final class InfoCommand implements Subcommand {
    static String version() {
        return Objects.requireNonNullElse(Engine.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    @Override
    public void describe(Usage usage) {
        usage.about("Show which engine runs here, and why.", "uw info");
        usage.examples("uw info");
        usage.flag("--json", "Write one JSON object.");
    }

    @Override
    public int run(Flags flags, Terminal terminal) {
        Engine engine = Engine.current();
        List<Object> facts =
                new ArrayList<>(List.of("version", version(), "engine", engine.isVector() ? "vector" : "scalar"));
        engine.reason().ifPresent(reason -> facts.addAll(List.of("reason", reason)));
        engine.cure().ifPresent(cure -> facts.addAll(List.of("cure", cure)));
        facts.addAll(List.of("vector bits", engine.vectorBits(), "architecture", System.getProperty("os.arch", "")));
        facts.addAll(List.of(
                "cores",
                Runtime.getRuntime().availableProcessors(),
                "heap bytes",
                Runtime.getRuntime().maxMemory()));
        facts.addAll(List.of(
                "java version", Runtime.version().toString(), "java home", System.getProperty("java.home", "")));
        if (flags.has("--json")) {
            terminal.json().line(facts.toArray());
        } else {
            for (int i = 0; i < facts.size(); i += 2) {
                terminal.out.line(facts.get(i) + ": " + facts.get(i + 1));
            }
        }
        return FOUND;
    }
}
