package org.piola.kernel.internal.codegen;

import java.util.OptionalInt;
import org.piola.kernel.internal.expr.Precision;

/** Chooses between the Vector API and the scalar twin, once, and says why if it has to fall back. */
public final class VectorSupport {

    private static final String MODULE = "jdk.incubator.vector";
    private static final int WIDEST = 8;
    private static final int PREFERRED = detect();

    private VectorSupport() {}

    /** Returns the lanes to use: those asked for or the CPU's own, but 1 if vectors are not available. */
    public static int lanes(OptionalInt requested) {
        return PREFERRED == 1 ? 1 : requested.orElse(PREFERRED);
    }

    static String className(Precision precision) {
        return precision == Precision.SINGLE ? "FloatVector" : "DoubleVector";
    }

    /** Reflection keeps the incubator module, and its compiler warning, out of the build. */
    static Object askSpecies(Precision precision, String species, String getter) throws ReflectiveOperationException {
        return Class.forName(MODULE + ".VectorSpecies")
                .getMethod(getter)
                .invoke(Class.forName(MODULE + "." + className(precision))
                        .getField(species)
                        .get(null));
    }

    private static int detect() {
        try {
            // The command loads the module after the JVM has started, so the boot layer may not list it.
            Class.forName(MODULE + ".VectorSpecies");
        } catch (ClassNotFoundException absent) {
            return fallBack("the Vector API is not loaded; start Java with --add-modules " + MODULE);
        }
        if (!System.getProperty("java.vm.info", "").contains("mixed mode")
                || System.getProperty("java.vm.info", "").contains("emulated-client")) {
            return fallBack("this JVM runs without its optimising compiler, which the Vector API needs");
        }
        try {
            int lanes = (int) askSpecies(Precision.DOUBLE, "SPECIES_PREFERRED", "length");
            return lanes < 2 ? fallBack("this CPU has no vectors of doubles") : Math.min(lanes, WIDEST);
        } catch (ReflectiveOperationException e) {
            return fallBack("the Vector API could not be loaded: " + e);
        }
    }

    private static int fallBack(String reason) {
        warn(reason);
        return 1;
    }

    static void warn(String reason) {
        System.getLogger("org.piola.kernel")
                .log(
                        System.Logger.Level.WARNING,
                        "Piola is using its scalar kernel, which is slower, because " + reason);
    }
}
