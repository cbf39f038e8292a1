package org.piola.kernel.internal.constitutive;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.piola.kernel.geometry.Profile;
import org.piola.kernel.internal.expr.Expr;

/** A strain energy per undeformed volume, as expressions. */
public sealed interface Law {
    /** Returns whether it says nothing of strain out of the plane. */
    default boolean isPlaneOnly() {
        return false;
    }

    /** A law that is not made of others. */
    sealed interface Single extends Law {
        /** Returns it with something else in place of each profile. */
        Single with(Function<Profile, Expr> replacement);
    }

    /** A law of the {@link Invariants}. */
    non-sealed interface Isotropic extends Single {
        Expr energy(Invariants strain);

        /** Returns {@code 2 dW/dd}. */
        Expr shearResponse(Invariants strain);

        /** Returns {@code dW/dj}. */
        Expr volumeResponse(Invariants strain);

        /** Returns {@code dW/de}. */
        Expr triaxialResponse(Invariants strain);

        /** In plane strain. */
        Optional<Expr> outOfPlaneStress(Invariants strain);

        /** Returns what is positive wherever the law holds. */
        Expr margin(Invariants strain);

        /** Returns its resistance to a change of volume, if that can be told from the rest. */
        default Optional<Bulk> bulk() {
            return Optional.empty();
        }
    }

    /** A law of all nine entries of the displacement gradient. */
    non-sealed interface General extends Single {
        Expr energy(Kinematics strain);

        default Expr margin(Kinematics strain) {
            return Expr.ONE;
        }
    }

    /** Laws that act side by side. */
    record Sum(List<Law> parts) implements Law {
        static Law of(List<Law> parts) {
            return parts.size() == 1 ? parts.get(0) : new Sum(parts);
        }

        @Override
        public boolean isPlaneOnly() {
            return parts.stream().anyMatch(Law::isPlaneOnly);
        }
    }

    /**
     * A law in plane stress.
     *
     * @param dilation nearly the true {@code J - 1}, if that is known
     */
    record Sheet(Law solid, Optional<Expr> dilation) implements Law {}
}
