package org.piola.validation.recorded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** How a {@link Recording} is made. */
interface Recipe {
    static List<Recipe> all() {
        return List.of(
                new PadDeck("pad-by-2-percent", 0.02, List.of(32, 64, 128, 256)),
                new PadDeck("pad-by-20-percent", 0.2, List.of(4, 8, 16)),
                new FlatPadDeck(),
                new ThinPadDeck(),
                new BushDeck(),
                new SaggingBeamDeck(),
                new FreeBarDeck(),
                new ModeDecks.Mount(),
                new ModeDecks.Ring(),
                new BarElements());
    }

    String name();

    /** Returns the file's heading: the program, and what the sizes and the results are. */
    String heading();

    /** Returns the meshes, coarsest first. The slow tests solve the first, so it should take a second or two. */
    List<Integer> sizes();

    /** Runs the program in an empty folder. */
    List<Double> solve(int size, Path folder) throws IOException, InterruptedException;
}
