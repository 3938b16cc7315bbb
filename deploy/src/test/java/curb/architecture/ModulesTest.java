package curb.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import curb.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The table of Maven modules. Each holds its own packages, and may use its own libraries, the modules that it names,
 * and whatever those may use. ArchUnit fails a rule that finds no class, so a stale row cannot pass.
 */
class ModulesTest {
    /** These have no class that the {@code curb} command runs. */
    private static final Set<String> NOT_IN_THE_TABLE = Set.of(
            "sbe-schemas/generator",
            "sbe-schemas/bundle",
            "gateway/testkit",
            "deploy/test-support",
            "deploy/compatibility",
            "deploy/test-summary",
            "benchmarks");

    enum Module {
        PROTOCOL("sbe-schemas", "curb.sbe curb.protocol", "java javax.crypto org.jspecify org.agrona"),
        NOTATION("gateway/notation", "curb.notation", "", PROTOCOL),
        FILES(
                "gateway/files",
                "curb.files",
                "de.siegmar.fastcsv org.apache.commons.text com.github.luben.zstd",
                PROTOCOL),
        MATCHER("matcher", "curb.matcher", "", PROTOCOL),
        JOURNAL_REPLAY(
                "journal-replay", "curb.journal", "net.openhft.chronicle net.openhft.posix", MATCHER, NOTATION, FILES),
        CLIENT("gateway/client", "curb.client", "io.aeron", NOTATION, FILES),
        VENUE("gateway/venue", "curb.venue", "org.tomlj jnr.ffi", MATCHER, NOTATION, FILES),
        SERVER(
                "gateway/server",
                "curb.server",
                "io.aeron io.prometheus com.sun.net.httpserver org.HdrHistogram",
                JOURNAL_REPLAY,
                VENUE),
        CLUSTER("gateway/cluster", "curb.cluster", "", SERVER),
        ADAPTER("gateway/adapter", "curb.adapter", "javax.net", CLIENT, VENUE),
        FIX("gateway/fix", "curb.fix", "quickfix org.apache.mina", ADAPTER),
        NASDAQ("gateway/nasdaq", "curb.nasdaq", "", ADAPTER),
        TOOLS("gateway/tools", "curb.tools", "org.jline", ADAPTER, SERVER),
        WEB("gateway/web", "curb.web", "org.eclipse.jetty com.fasterxml.jackson", TOOLS),
        HISTORY("gateway/history", "curb.history", "", NASDAQ, WEB),
        DEPLOY("deploy", "curb.cli", "picocli", CLUSTER, FIX, HISTORY);

        private final String folder;
        private final String packages;
        private final String libraries;
        private final List<Module> below;

        Module(String folder, String packages, String libraries, Module... below) {
            this.folder = folder;
            this.packages = packages;
            this.libraries = libraries;
            this.below = List.of(below);
        }

        DescribedPredicate<JavaClass> built() {
            String target = "/" + folder + "/target/";
            return DescribedPredicate.describe(
                    "are built in " + folder,
                    type -> type.getSource().orElseThrow().getUri().toString().contains(target));
        }

        Stream<String> own() {
            return withSubpackages(packages);
        }

        Stream<String> usable() {
            return Stream.concat(
                    withSubpackages(packages + " " + libraries), below.stream().flatMap(Module::usable));
        }

        private static Stream<String> withSubpackages(String names) {
            return Stream.of(names.split(" ")).map(name -> name + "..");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aModuleDependsOnlyOnWhatTheTableAllows(Module module) {
        classes()
                .that(module.built())
                .should()
                // Primitives, and arrays of them, are in the package with no name.
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        Stream.concat(module.usable(), Stream.of("")).toArray(String[]::new))
                .check(Product.CLASSES);
    }

    @ParameterizedTest
    @EnumSource
    void eachPackageOfAModuleExistsAndIsBuiltThereAlone(Module module) {
        module.own().forEach(name -> classes()
                .that()
                .resideInAPackage(name)
                .should(ArchConditions.be(module.built()))
                .check(Product.CLASSES));
    }

    @Test
    void everyClassBelongsToAModuleInTheTable() {
        classes()
                .should()
                .resideInAnyPackage(
                        Stream.of(Module.values()).flatMap(Module::own).toArray(String[]::new))
                .check(Product.CLASSES);
    }

    @Test
    void theTableHasEveryModuleOfTheBuild() throws IOException {
        assertThat(Product.modules().stream().filter(folder -> !NOT_IN_THE_TABLE.contains(folder)))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Module.values()).map(module -> module.folder).toList());
    }

    @Test
    void theSummaryOfTheTestsWaitsForEveryOtherModule() throws IOException {
        Map<String, List<String>> uses = new HashMap<>();
        for (String folder : Product.modules()) {
            List<String> named = Pattern.compile("<artifactId>curb-(?!parent)(.*)</artifactId>")
                    .matcher(Files.readString(Checkout.ROOT.resolve(folder).resolve("pom.xml")))
                    .results()
                    .map(artifact -> artifact.group(1))
                    .toList();
            uses.put(named.get(0), named.subList(1, named.size()));
        }

        // Maven allows no cycle, so all lead to the one that nothing uses.
        assertThat(uses.keySet())
                .filteredOn(module -> uses.values().stream().noneMatch(used -> used.contains(module)))
                .containsExactly("test-summary");
    }

    @Test
    void theMatcherIsReachedOnlyThroughItsPublicPackage() {
        noClasses()
                .that()
                .resideOutsideOfPackage("curb.matcher..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("curb.matcher.internal..")
                .check(Product.CLASSES);
    }

    @Test
    void onlyRawMemoryReadsAndWritesWithoutBounds() {
        classes()
                .that()
                .doNotHaveFullyQualifiedName("curb.protocol.codec.RawMemory")
                .should()
                .onlyDependOnClassesThat(DescribedPredicate.not(
                        JavaClass.Predicates.simpleName("UnsafeApi").or(JavaClass.Predicates.simpleName("Unsafe"))))
                .check(Product.CLASSES);
    }
}
