package org.piola.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.piola.validation.manufactured.ManufacturedStudies;
import org.piola.validation.materials.MaterialStudies;
import org.piola.validation.rest.AutomaticDampingStudy;
import org.piola.validation.study.Study;
import org.piola.validation.waves.WaveStudies;

/** Runs the coarse form of every study once. {@code -Dcoarse=REGEX} chooses among them. */
class CoarseStudiesTest {
    /** These run in {@code mvn verify}, and all others with the slow tests. */
    private static final List<String> QUICK = Stream.of(
                    ManufacturedStudies.all(),
                    MaterialStudies.all(),
                    WaveStudies.all(),
                    List.<Study>of(new AutomaticDampingStudy()))
            .flatMap(List::stream)
            .map(Study::name)
            .toList();

    @TestFactory
    Stream<DynamicTest> aQuickStudyMeetsItsPinnedChecks() {
        return tests(study -> QUICK.contains(study.name()));
    }

    @Tag("slow")
    @TestFactory
    Stream<DynamicTest> anyOtherStudyMeetsItsPinnedChecks() {
        return tests(study -> !QUICK.contains(study.name()));
    }

    private static Stream<DynamicTest> tests(Predicate<Study> group) {
        String names = System.getProperty("coarse", ".*");
        List<Study> chosen = Studies.all().stream()
                .filter(study -> study.name().matches(names))
                .toList();
        assertThat(chosen).as("the studies that match %s", names).isNotEmpty();
        return DynamicTest.stream(chosen.stream().filter(group), Study::name, PinnedChecks::assertMet);
    }
}
