package org.piola.kernel.internal.touch;

import java.nio.DoubleBuffer;
import java.util.List;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.layout.Triples;

/** Finds where a body's surface meets itself, from the places in an exchange, and puts the forces that hold it apart there. */
public final class Meetings {
    /** In cells: how far in front of the surface or behind it a face is seen in a step. */
    public static final double REACH = 0.75;

    /** With no touches, {@link #save} gives so many zeros. */
    public static final int LEAST_SAVED = 4;

    /** Neighbours that seem to have sunk further than this, and than their speeds explain, have not met. They lie on the outside of a fold or an edge. */
    private static final double LEAP = 0.1;

    /** A face that lies further than this to one side of its foot is not under the surface. */
    private static final double ASIDE = 0.75;

    /** A face that would end its step this near the surface could be pushed into it by the forces on others. */
    private static final double MARGIN = 0.01;

    /** The share of its radius by which a face's patches may rise in front of it. */
    private static final double CURVING = 0.2;

    private final RestingSkin resting;
    private final SkinExchange exchange;
    private final Skin skin;
    private final NearFaces near;
    private final Foot foot;
    private final TouchSolver solver;
    private final double[] move = new double[3];
    private Touches touches = new Touches();
    private Touches earlier = new Touches();
    private double leastGap;
    private int nearestFace;

    /** {@code periods} has, by axis and component, the length of a period, or zero. */
    public Meetings(RowOrder order, List<SkinLayer> layers, double[] periods, double friction, SkinExchange exchange) {
        this.exchange = exchange;
        resting = new RestingSkin(order, layers);
        skin = new Skin(resting, periods, exchange.positions);
        near = new NearFaces(skin);
        foot = new Foot(skin);
        solver = new TouchSolver(resting, exchange, friction);
    }

    /** Returns the least gap that was last seen, or the reach if there was none within that. It is negative for an overlap. */
    public double leastGap() {
        return leastGap;
    }

    public long nearestNode() {
        return resting.nodes[nearestFace];
    }

    /** Only finds the least gap, which the speeds since the last look say is no less than some value. */
    public void look(double reach, double expected) {

        near.prepareOnce(reach);
        leastGap = reach;
        for (int face = 0; face < resting.count; face++) {
            if (near.nearest(face)) {
                findFoot(face, Math.min(0, expected));
            }
        }
    }

    /** Does the same at time zero. Neighbours then overlap if the initial displacement has carried one through the other. */
    public void lookAtStart(double reach) {
        near.prepareOnce(reach);
        leastGap = reach;
        for (int face = 0; face < resting.count; face++) {
            if (near.nearest(face)) {
                double before = resting.ahead(face, near.other, near.image);
                double change = Math.sqrt(skin.squaredDistance(face, skin.positions, near.other, near.image))
                        - Math.sqrt(resting.squaredDistance(face, near.other, near.image));
                findFoot(face, before > 0 && Math.abs(change) > LEAP ? -REACH : 0);
            }
        }
    }

    /** Finds the touches of the step that has just been taken. */
    public void follow() {
        Touches spare = earlier;
        earlier = touches;
        touches = spare;
        touches.count = 0;

        near.prepareStep(REACH);
        leastGap = REACH;
        for (int face = 0, next = 0; face < resting.count; face++) {
            boolean isKnown = next < earlier.count && earlier.face(next) == face;
            if (near.nearest(face)
                    && (isKnown || !isClear(face))
                    && findFoot(face, (isKnown ? Math.min(0, earlier.gaps[next]) : 0) - closing(face))) {
                keep(face, isKnown && earlier.presses(next) ? next : -1);
            }
            next += isKnown ? 1 : 0;
        }
    }

    /** Makes a touch of a face and its foot, if it pressed as an earlier one, or could press now. */
    private void keep(int face, int pressed) {
        if (foot.isLoose && resting.loose[face]) {
            int touch = touches.add(face, foot);
            touches.findRelative(touch, exchange.travels, move);
            if (pressed >= 0) {
                touches.inherit(touch, earlier, pressed);
            } else if (foot.gap + Math.min(0, Triples.dot(move, foot.normal)) > MARGIN) {
                touches.count--;
            }
        } else if (foot.gap < 0) {
            touches.addIdle(face, foot.gap);
        }
    }

    /** Replaces the exchange's forces by those that the touches need. */
    public void resolve(Step step) {
        solver.solve(touches, step);
    }

    /** Call it when the steps are no longer followed. */
    public void forget() {
        touches.count = 0;
        near.forget();
    }

    /** Returns the doubles that {@link #save} gives. */
    public int savedLength() {
        return exchange.lengthOfForces() + 1 + Touches.MEMORY * touches.count + near.savedLength();
    }

    public void save(DoubleBuffer out) {
        exchange.saveForces(out);
        touches.save(out);
        near.save(out);
    }

    public void load(DoubleBuffer in) {
        exchange.loadForces(in);
        touches.load(in);
        near.load(in, REACH);
    }

    /** Returns how far a face's step takes it towards the nearest one. */
    private double closing(int face) {
        return Math.max(
                0,
                Triples.dot(exchange.travels, near.other, skin.normals, near.other)
                        - Triples.dot(exchange.travels, face, skin.normals, near.other));
    }

    /** Returns whether a face ends its step so far in front of the nearest one that it needs no foot. */
    private boolean isClear(int face) {
        double ahead = 0;

        for (int k = 0; k < 3; k++) {
            double normal = skin.normals[3 * near.other + k];
            ahead += normal
                    * (skin.positions[3 * face + k]
                            - skin.positions[3 * near.other + k]
                            - skin.images.shift(near.image, k));
        }
        boolean isClear = ahead - 2 * closing(face) > CURVING * skin.radii[near.other];
        leastGap = isClear ? Math.min(leastGap, ahead) : leastGap;
        return isClear;
    }

    private boolean findFoot(int face, double expected) {
        if (!foot.find(face, near.other, near.image)
                || foot.gap < -REACH
                || foot.aside > ASIDE * ASIDE
                || Triples.dot(skin.normals, face, foot.normal, 0) > 0) {
            return false;
        }
        RestingSkin.Relation relation = resting.relation(face, foot.main, foot.mainImage);
        if (relation == RestingSkin.Relation.BACK_TO_BACK
                || (relation == RestingSkin.Relation.NEIGHBOURS && foot.gap < expected - LEAP)) {
            return false;
        }
        if (foot.gap < leastGap) {
            leastGap = foot.gap;
            nearestFace = face;
        }
        return true;
    }
}
