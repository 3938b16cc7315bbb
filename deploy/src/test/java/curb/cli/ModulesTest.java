package curb.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The table of modules. Each may use its own libraries, the modules that it names, and whatever those may use. */
class ModulesTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("curb");

    enum Module {
        SBE_SCHEMAS("curb.sbe curb.protocol curb.notation curb.files", "java javax.crypto org.jspecify org.agrona"),
        MATCHER("curb.matcher", "", SBE_SCHEMAS),
        JOURNAL_REPLAY("curb.journal", "net.openhft.chronicle net.openhft.posix", MATCHER),
        CLIENT("curb.client", "io.aeron", SBE_SCHEMAS),
        SERVER(
                "curb.server curb.venue",
                "io.aeron org.tomlj de.siegmar.fastcsv org.apache.commons.text"
                        + " io.prometheus com.sun.net.httpserver org.HdrHistogram",
                JOURNAL_REPLAY),
        CLUSTER("curb.cluster", "", SERVER),
        FIX("curb.fix", "quickfix org.apache.mina javax.net", CLIENT),
        TOOLS("curb.tools", "org.jline org.HdrHistogram", CLIENT, SERVER),
        DEPLOY("curb.cli", "picocli", CLUSTER, FIX, TOOLS);

        private final String packages;
        private final String libraries;
        private final List<Module> below;

        Module(String packages, String libraries, Module... below) {
            this.packages = packages;
            this.libraries = libraries;
            this.below = List.of(below);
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
                .that()
                .resideInAnyPackage(module.own().toArray(String[]::new))
                .should()
                // Primitives, and arrays of them, are in the package with no name.
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        Stream.concat(module.usable(), Stream.of("")).toArray(String[]::new))
                .allowEmptyShould(true)
                .check(PRODUCT);
    }

    @Test
    void everyClassBelongsToAModuleInTheTable() {
        classes()
                .should()
                .resideInAnyPackage(
                        Stream.of(Module.values()).flatMap(Module::own).toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void theMatcherIsReachedOnlyThroughItsDoor() {
        noClasses()
                .that()
                .resideOutsideOfPackage("curb.matcher..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("curb.matcher.internal..")
                .check(PRODUCT);
    }
}
