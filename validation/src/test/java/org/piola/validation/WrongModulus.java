package org.piola.validation;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.piola.kernel.simulation.Execution;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** Runs the coarse forms for {@code .ci/wrong-modulus}, which has put a wrong kernel first on the class path. */
public final class WrongModulus {
    private static final Effort COARSE =
            new Effort(true, OptionalInt.empty(), Execution.automatic().withThreads(1), line -> {});

    private WrongModulus() {}

    public static void main(String[] arguments) {
        List<Study> chosen = Studies.all().stream()
                .filter(study -> study.name().matches(arguments[0]))
                .toList();
        if (chosen.isEmpty()) {
            System.err.println("FAILED: the whole name of no study matches " + arguments[0]);
            System.exit(2);
        }
        List<String> escaped = chosen.parallelStream()
                .filter(study -> !isCaught(study))
                .map(Study::name)
                .toList();
        if (!escaped.isEmpty()) {
            System.err.println("FAILED: no check missed in " + String.join(", ", escaped));
            System.exit(1);
        }
        System.out.println("ok: the wrong modulus failed " + chosen.size() + " of " + chosen.size() + " studies");
    }

    /** A study that throws has not shown that its checks can fail. */
    private static boolean isCaught(Study study) {
        Findings findings;
        try {
            findings = study.run(COARSE);
        } catch (RuntimeException e) {
            System.out.println("THREW   " + study.name() + ": " + e);
            return false;
        }
        List<Check> misses = findings.misses();
        if (misses.isEmpty()) {
            System.out.println("ESCAPED " + study.name() + ": no check missed");
            return false;
        }
        Check first = misses.get(0);
        System.out.println(String.format(
                Locale.ROOT,
                "caught  %s: %d of %d checks missed, such as \"%s\" with %.4g against %.4g",
                study.name(),
                misses.size(),
                findings.checks().size(),
                first.quantity(),
                first.value(),
                first.reference()));
        return true;
    }
}
