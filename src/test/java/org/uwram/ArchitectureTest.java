package org.uwram;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the package table of docs/architecture.md. */
class ArchitectureTest {
    private static final Path CLASSES = Path.of("target/classes");
    private static final JavaClasses MAIN = new ClassFileImporter().importPaths(CLASSES, Path.of("target/command"));
    private static final List<String> JDK =
            List.of("org.uwram", "java..", "jdk.incubator.vector", "com.sun.management", "org.jspecify..");

    /** Each row is a package with all that is below it, and the other such packages that it may use. */
    @ParameterizedTest
    @CsvSource({
        "runtime, ''",
        "lanes, runtime",
        "text, runtime",
        "align, ''",
        "search, lanes runtime text align",
        "sequence, lanes runtime text align",
        "knapsack, lanes runtime",
        "collect, lanes runtime fsram",
        "regex, search lanes runtime text",
        "util, regex",
        "word, lanes runtime",
        "fsram, word lanes runtime",
        "paper, word fsram"
    })
    void theLibraryUsesOnlyTheJdkAndThePackagesBelowIt(String name, String below) {
        List<String> allowed = new ArrayList<>(JDK);
        for (String other : (name + " " + below).strip().split(" ", -1)) {
            allowed.add("org.uwram." + other + "..");
        }
        classes()
                .that()
                .resideInAPackage("org.uwram." + name + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed.toArray(String[]::new))
                .check(MAIN);
    }

    @Test
    void theRootUsesOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("org.uwram")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(JDK.toArray(String[]::new))
                .check(MAIN);
    }

    @Test
    void noPackagesFormACircle() {
        SlicesRuleDefinition.slices().matching("(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void aPackageStandsAboveItsSubPackages() {
        List<Dependency> upwards = MAIN.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> !use.getTargetClass().getPackageName().equals("org.uwram"))
                .filter(use -> use.getOriginClass()
                        .getPackageName()
                        .startsWith(use.getTargetClass().getPackageName() + "."))
                .toList();
        assertThat(upwards).isEmpty();
    }

    @Test
    void noFamilyOfCommandsUsesAnother() {
        SlicesRuleDefinition.slices()
                .matching("org.uwram.cli.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(DescribedPredicate.alwaysTrue(), resideInAnyPackage("..cli.jobs", "..cli.shell"))
                .check(MAIN);
    }

    @ParameterizedTest
    @CsvSource({"src", "bench/src", "spark/src"})
    void foldersAreSmallAndLinesAreWrapped(String root) throws IOException {
        try (Stream<Path> tree = Files.walk(Path.of(root))) {
            List<Path> sources =
                    tree.filter(file -> file.toString().endsWith(".java")).toList();
            assertThat(sources.stream().collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
                    .isNotEmpty()
                    .allSatisfy((folder, files) ->
                            assertThat(files).as(folder.toString()).isLessThanOrEqualTo(22));
            for (Path source : sources) {
                assertThat(Files.readAllLines(source)).as(source.toString()).noneMatch(line -> line.length() > 120);
            }
        }
    }

    @Test
    void theReadmeNamesTheVersionOfTheBuild() throws IOException {
        String version = Files.readString(Path.of(".mvn/maven.config")).strip().replace("-Drevision=", "");
        assertThat(Files.readString(Path.of("README.md"))).contains("<version>" + version + "</version>");
    }

    @Test
    void theCommandUsesOnlyTheExportedLibraryAndTheSharedHelpers() {
        // FewLiterals and SkimLoop exist to go round the library's layers, which take too long to compile.
        // Motifs aligns a site whose bounds it knows, which a Searcher would first have to find again.
        classes()
                .that()
                .resideInAnyPackage("org.uwram.io..", "org.uwram.study..", "org.uwram.cli..")
                .and()
                .doNotHaveSimpleName("FewLiterals")
                .and()
                .doNotHaveSimpleName("SkimLoop")
                .and()
                .doNotHaveSimpleName("Motifs")
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackages(
                        "org.uwram.lanes",
                        "org.uwram.search.*",
                        "org.uwram.regex.automata",
                        "org.uwram.regex.backtrack",
                        "org.uwram.regex.filter",
                        "org.uwram.sequence.*",
                        "org.uwram.knapsack.*")
                .check(MAIN);
        classes()
                .that()
                .resideInAnyPackage("org.uwram.io..", "org.uwram.study..")
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackage("org.uwram.cli..")
                .check(MAIN);
    }

    @Test
    void onlyTheLibraryIsExportedAndAllOfItIsGuarded() throws IOException {
        ModuleDescriptor module =
                ModuleFinder.of(CLASSES).find("org.uwram").orElseThrow().descriptor();
        assertThat(module.exports())
                .map(export -> export.source().replace("org.uwram", ""))
                .containsExactlyInAnyOrder(
                        "",
                        ".search",
                        ".regex",
                        ".sequence",
                        ".knapsack",
                        ".collect",
                        ".word",
                        ".fsram",
                        ".paper",
                        ".util.regex");
        assertThat(Files.readString(Path.of("pom.xml")))
                .contains(module.exports().stream()
                        .map(export -> "<include>" + export.source() + "</include>")
                        .toList());
    }

    @Test
    void theLibraryHoldsNothingOfTheCommand() {
        assertThat(new ClassFileImporter().importPath(CLASSES))
                .isNotEmpty()
                .noneMatch(resideInAnyPackage("org.uwram.cli..", "org.uwram.io..", "org.uwram.study.."));
        assertThat(ModuleFinder.of(CLASSES)
                        .find("org.uwram")
                        .orElseThrow()
                        .descriptor()
                        .requires())
                .allMatch(needed -> needed.name().matches("java\\..*|jdk\\..*|org\\.jspecify"));
    }

    /** See {@link org.uwram.lanes.Lanes}. */
    @Test
    void noMethodTakesOrReturnsAVector() {
        List<JavaClass> types = MAIN.stream()
                // The study times single operations, and reports any that allocates.
                .filter(type -> !type.getPackageName().startsWith("org.uwram.study"))
                .flatMap(type -> type.getCodeUnits().stream())
                .flatMap(method -> method.getAllInvolvedRawTypes().stream())
                // An operator is a constant, which is never allocated.
                .filter(type -> !type.getName().startsWith("jdk.incubator.vector.VectorOperators"))
                .toList();
        assertThat(types).isNotEmpty().noneMatch(resideInAPackage("jdk.incubator.vector"));
    }
}
