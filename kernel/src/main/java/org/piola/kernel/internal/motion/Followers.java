package org.piola.kernel.internal.motion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.contact.ContactSolver;
import org.piola.kernel.internal.layout.Triples;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.rigid.Parts;
import org.piola.kernel.internal.rigid.Poses;
import org.piola.kernel.internal.rigid.Resultant;

/**
 * The faces of one layer that press on obstacles which are free to move. Each goes along with the correction of its obstacle's
 * step, wholly if it sticks and otherwise along the normal. So a light obstacle is as stable as a heavy one.
 */
final class Followers {
    private static final int NONE = -1;
    private static final int LINE = 9;

    private final Contacts contacts;
    private final Poses poses;

    /** By obstacle: its number among the {@link Parts}, and what it has done in this step if it is free. */
    private final int firstPart;

    private final @Nullable Resultant[] resultants;

    /** By face: the obstacle that it follows, whether it sticks, and its arm, its normal, and the momentum by which it lagged behind. */
    private final int[] followed;

    private final boolean[] sticks;
    private final double[] lines;
    private final double[] normal = new double[3];

    private Followers(Contacts contacts, Parts parts, Poses poses) {
        this.contacts = contacts;
        this.poses = poses;
        firstPart = parts.ofObstacle(0);
        resultants = new Resultant[parts.count() - firstPart];
        for (int obstacle = 0; obstacle < resultants.length; obstacle++) {
            resultants[obstacle] = parts.freeOf(firstPart + obstacle).length > 0 ? new Resultant() : null;
        }
        followed = new int[contacts.faces.length];
        sticks = new boolean[followed.length];
        lines = new double[LINE * followed.length];
    }

    /** Returns null if no obstacle is free. */
    static @Nullable Followers of(Contacts contacts, Sources sources) {
        Parts parts = new Parts(sources.solid.model());
        return IntStream.range(parts.ofObstacle(0), parts.count()).anyMatch(part -> parts.freeOf(part).length > 0)
                ? new Followers(contacts, parts, sources.poses)
                : null;
    }

    void clear() {
        Arrays.fill(followed, NONE);
        for (Resultant resultant : resultants) {
            if (resultant != null) {
                resultant.clear();
            }
        }
    }

    /** Takes a wall's force on a face, which are the contacts' arm and pull. A face that is wedged between walls follows none. */
    void add(int face, ContactSolver solver, int wall, boolean isAlone, double mass) {
        Resultant resultant = resultants[solver.obstacle(wall)];
        if (resultant == null) {
            return;
        }
        resultant.addForce(contacts.arm, contacts.pull);
        if (isAlone && solver.presses(wall)) {
            followed[face] = solver.obstacle(wall);
            sticks[face] = solver.sticks(wall);
            for (int k = 0; k < 3; k++) {
                normal[k] = solver.normal(wall, k);
                lines[LINE * face + k] = contacts.arm[k];
                lines[LINE * face + 3 + k] = normal[k];
                double own = k < contacts.dimensions ? contacts.state.velocity(contacts.places[face], k) : 0;
                lines[LINE * face + 6 + k] =
                        mass * (poses.of(firstPart + followed[face]).velocity.at(contacts.arm, k) - own);
            }
            if (sticks[face]) {
                resultant.addPoint(contacts.arm, mass);
            } else {
                resultant.addSlider(contacts.arm, normal, mass);
            }
        }
    }

    void couple(Tally tally) {
        for (int obstacle = 0; obstacle < resultants.length; obstacle++) {
            Resultant resultant = resultants[obstacle];
            if (resultant != null) {
                tally.addCoupling(firstPart + obstacle, resultant);
            }
        }
    }

    /** Returns what that adds to the energy which the contacts have taken. */
    double correct(Instant now) {
        double loss = 0;
        for (int face = 0; face < followed.length; face++) {
            if (followed[face] != NONE) {
                System.arraycopy(lines, LINE * face, contacts.arm, 0, 3);
                System.arraycopy(lines, LINE * face + 3, normal, 0, 3);
                for (int k = 0; k < 3; k++) {
                    contacts.pull[k] =
                            poses.of(firstPart + followed[face]).correction.at(contacts.arm, k);
                }
                double across = Triples.dot(contacts.pull, normal);
                for (int k = 0; k < contacts.dimensions; k++) {
                    double distance = sticks[face] ? contacts.pull[k] : across * normal[k];
                    contacts.lengthenStep(face, k, distance, now);
                    loss += lines[LINE * face + 6 + k] * distance;
                }
            }
        }
        return loss * now.before / (2 * now.after * now.kick());
    }
}
