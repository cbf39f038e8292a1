package org.piola.kernel.internal.motion;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.fit.Fit;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.internal.solid.LayerPlan;
import org.piola.kernel.internal.solid.Pressures;

/** A layer as one strip works on it: its state, its loops, and all that acts on it. */
final class LiveLayer {
    private static final double[] NOTHING = {};

    /** It may lie past a periodic side. */
    final int index;

    /** False for a ghost, whose results are reported by the strip that owns it. */
    final boolean isOwned;

    final Layer state;
    final LayerPlan plan;
    final Loops loops;
    final Ledger ledger = new Ledger();

    /** One for each of the plan's lists of the same name. */
    final Loops.OfMatter[] matter;

    final Loops.OfShape[] shapes;
    final Loops.OfFaces[] faces;

    final Handover handover;
    final BodyLoads loads;
    final @Nullable PressureForces pressure;
    final @Nullable Contacts contacts;
    final SkinForces skin;

    /** In the order in which they are found. */
    final SurfaceForces[] forces;

    /** At an end of its strip a layer is its own neighbour, whose values no cell that matters reads. */
    LiveLayer below = this;

    LiveLayer above = this;

    /** By level: whether one of its hinges has stiffened in that step. */
    final boolean[] stiffened;

    LiveLayer(
            int index,
            boolean isOwned,
            Layer state,
            Handover handover,
            Loops loops,
            Fit fit,
            @Nullable Pressures pressures,
            Sources sources,
            int depth) {
        this.index = index;
        this.isOwned = isOwned;
        this.state = state;
        this.loops = loops;
        this.handover = handover;
        plan = state.plan;
        stiffened = new boolean[depth];
        matter = Arrays.stream(plan.matter).map(loops::of).toArray(Loops.OfMatter[]::new);

        shapes = Arrays.stream(plan.shapes).map(cells -> loops.of(cells.form())).toArray(Loops.OfShape[]::new);
        faces = Arrays.stream(plan.faces).map(loops::of).toArray(Loops.OfFaces[]::new);
        loads = new BodyLoads(plan, fit, sources);
        List<ExposedFace> loose = plan.exposed.stream()
                .filter(face -> sources.layout.isLoose(face.boundary()))
                .toList();
        contacts = sources.solid.model().obstacles().isEmpty() || loose.isEmpty()
                ? null
                : new Contacts(state, loose, sources);
        pressure = pressures == null ? null : PressureForces.of(this, pressures, sources);
        List<SurfaceForces> all = new ArrayList<>();
        Optional.ofNullable(pressure).filter(some -> some.places.length > 0).ifPresent(all::add);
        plan.exposed.stream()
                .filter(face -> face.boundary() != RowPlan.UNNAMED)
                .collect(Collectors.groupingBy(ExposedFace::boundary, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(some -> BoundaryForces.of(state, some, sources).forEach(all::add));
        skin = new SkinForces(state, index, sources);
        Optional.of(skin).filter(some -> some.places.length > 0).ifPresent(all::add);
        Optional.ofNullable(contacts).ifPresent(all::add);
        forces = all.toArray(SurfaceForces[]::new);
    }

    /** Takes over the same layer of another strip. A ghost has no use for the ledger. */
    void copy(LiveLayer source) {
        state.copy(source.state);
        System.arraycopy(source.contactMemory(), 0, contactMemory(), 0, contactMemory().length);
    }

    int savedLength() {
        return state.savedLength() + Ledger.ACCOUNTS + contactMemory().length;
    }

    void save(DoubleBuffer out) {
        state.save(out);
        out.put(ledger.booked).put(contactMemory());
    }

    void load(DoubleBuffer in) {
        state.load(in);
        in.get(ledger.booked).get(contactMemory());
    }

    void adopt(DoubleBuffer in) {
        state.load(in);
        Arrays.fill(ledger.booked, 0);
        double[] memory = contactMemory();
        Arrays.fill(memory, 0);
        if (memory.length > 0) {
            in.get(memory, memory.length - in.remaining(), in.remaining());
        }
    }

    private double[] contactMemory() {
        return contacts == null ? NOTHING : contacts.memory;
    }
}
