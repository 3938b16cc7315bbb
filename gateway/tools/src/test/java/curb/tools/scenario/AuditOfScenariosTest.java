package curb.tools.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import curb.journal.audit.RuleCheck;
import curb.journal.ledger.Bookkeeper;
import curb.journal.records.DayClose;
import curb.journal.records.Period;
import curb.journal.records.Statements;
import curb.journal.recovery.Verification;
import curb.protocol.NewYork;
import curb.tools.Users;
import curb.tools.Via;
import curb.venue.Venue;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AuditOfScenariosTest {

    @ParameterizedTest
    @MethodSource("curb.tools.scenario.SnapshotsOfScenariosTest#scenarios")
    void aScenariosJournalBreaksNoRuleAndItsDaysReconcile(Path scenario, @TempDir Path folder) {
        Path venue = folder.resolve("venue");
        StringWriter out = new StringWriter();
        int passed = new ScenarioRunner(Via.DIRECT, Users.writingTo(out))
                .run(List.of(scenario), venue)
                .passed();
        assertThat(passed).as("%s", out).isOne();

        List<String> violations = new ArrayList<>();
        Verification result =
                Verification.of(Venue.journalIn(venue), new RuleCheck(violations::add), units -> {}, notice -> {});

        assertThat(violations).isEmpty();
        assertThat(result.passed()).isTrue();

        Path journal = Venue.journalIn(venue);
        Set<LocalDate> days = new TreeSet<>();
        Statements.read(
                new Bookkeeper(journal),
                Period.ALL,
                fill -> days.add(NewYork.at(fill.timeNs()).toLocalDate()));
        for (LocalDate day : days) {
            assertThat(DayClose.write(new Bookkeeper(journal), day, folder.resolve("books"))
                            .breaks())
                    .isEmpty();
        }
    }
}
