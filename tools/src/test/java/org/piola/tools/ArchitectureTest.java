package org.piola.tools;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.piola.kernel.internal.Internal;

class ArchitectureTest {
    private static final String KERNEL = "org.piola.kernel..";
    private static final String INTERNAL = "org.piola.kernel.internal";
    private static final String SIMULATION = "org.piola.kernel.simulation";
    private static final JavaClasses PIOLA = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.piola");

    @Test
    void modulesDependOnlyOnThoseBelowThem() {
        layeredArchitecture()
                .consideringOnlyDependenciesInAnyPackage("org.piola..")
                .layer("kernel")
                .definedBy(KERNEL)
                .layer("formats")
                .definedBy("org.piola.formats..")
                .layer("harness")
                .definedBy("org.piola.harness..")
                .layer("validation")
                .definedBy("org.piola.validation..")
                .layer("tools")
                .definedBy("org.piola.tools..")
                .whereLayer("kernel")
                .mayNotAccessAnyLayer()
                .whereLayer("formats")
                .mayOnlyAccessLayers("kernel")
                .whereLayer("harness")
                .mayOnlyAccessLayers("kernel", "formats")
                .whereLayer("validation")
                .mayOnlyAccessLayers("kernel", "formats", "harness")
                .whereLayer("tools")
                .mayOnlyAccessLayers("kernel", "formats", "harness", "validation")
                .ensureAllClassesAreContainedInArchitecture()
                .check(PIOLA);
    }

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        slices().matching("org.piola.(**)").should().beFreeOfCycles().check(PIOLA);
    }

    @Test
    void onlyTheSimulationKnowsBothLattices() {
        classes()
                .that()
                .resideInAPackage(INTERNAL + ".paper")
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage(INTERNAL + ".paper", SIMULATION)
                .check(PIOLA);
        String[] compact = Stream.of(".fit", ".solid", ".motion", ".legacy")
                .map(INTERNAL::concat)
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideOutsideOfPackages(compact)
                .and()
                .resideOutsideOfPackage(SIMULATION)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(compact)
                .check(PIOLA);
    }

    @Test
    void theApiHasTwoEntriesToTheInsidesAndOnlyTheKernelUsesThem() {
        List<JavaMethod> entries = PIOLA.stream()
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> method.isAnnotatedWith(Internal.class))
                .toList();
        assertThat(entries).extracting(JavaMethod::getName).containsExactlyInAnyOrder("expressions", "team");
        assertThat(entries.stream().flatMap(entry -> entry.getAccessesToSelf().stream()))
                .isNotEmpty()
                .allMatch(call -> call.getOriginOwner().getPackageName().startsWith("org.piola.kernel"));
    }

    @Test
    void theKernelNeedsFewLibrariesAndTouchesNoFiles() {
        classes()
                .that()
                .resideInAPackage(KERNEL)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        KERNEL,
                        "java..",
                        "com.sun.management",
                        "org.agrona..",
                        "org.ejml..",
                        "org.objectweb.asm..",
                        "org.jspecify..")
                .check(PIOLA);
        noClasses()
                .that()
                .resideInAPackage(KERNEL)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.nio\\.file\\..*|java\\.io\\.File.*")
                .check(PIOLA);
    }

    @Test
    void onePackageKnowsTheVectorApiAndBytecode() {
        noClasses()
                .that()
                .resideOutsideOfPackage(INTERNAL + ".codegen")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jdk.incubator.vector..", "org.objectweb.asm..")
                .check(PIOLA);
    }

    @Test
    void onlyTheKernelAndItsTransportUseItsInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackages(KERNEL, "org.piola.tools.mpi")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(INTERNAL + "..")
                .check(PIOLA);
    }

    @Test
    void publicSignaturesOfTheKernelExposeNoInternalType() {
        List<JavaClass> api = PIOLA.stream()
                .filter(type -> type.getPackageName().startsWith("org.piola.kernel.") && !isInternal(type))
                .filter(ArchitectureTest::isReachable)
                .toList();
        assertThat(api)
                .isNotEmpty()
                .allSatisfy(type -> assertThat(exposedBy(type))
                        .as("the signatures of %s", type.getName())
                        .noneMatch(ArchitectureTest::isInternal));
    }

    private static Stream<JavaClass> exposedBy(JavaClass type) {
        Stream<JavaClass> inherited = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                .map(JavaType::getAllInvolvedRawTypes)
                .flatMap(types -> types.stream());
        Stream<JavaClass> declared = type.getMembers().stream()
                .filter(member -> isVisible(member) && !member.isAnnotatedWith(Internal.class))
                .map(JavaMember::getAllInvolvedRawTypes)
                .flatMap(types -> types.stream());
        return Stream.concat(inherited, declared);
    }

    private static boolean isReachable(JavaClass type) {
        return isVisible(type)
                && type.getEnclosingClass().map(ArchitectureTest::isReachable).orElse(true);
    }

    private static boolean isVisible(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC)
                || element.getModifiers().contains(JavaModifier.PROTECTED);
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().startsWith(INTERNAL);
    }
}
