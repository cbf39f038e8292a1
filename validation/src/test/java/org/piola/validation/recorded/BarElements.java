package org.piola.validation.recorded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The bar of {@code examples/cantilever.toml}, by the explicit elements in C that Piola's speed is compared with. */
final class BarElements implements Recipe {
    private static final Path SOURCE = Path.of("../tools/speed/elements.c").toAbsolutePath();

    @Override
    public String name() {
        return "rubber-bar";
    }

    @Override
    public String heading() {
        return """
                Recorded from tools/speed/elements.c.
                A line has the elements across the bar, and the tip's uy in m at t = 0.007, 0.014, ... 0.35 s.""";
    }

    @Override
    public List<Integer> sizes() {
        return List.of(16, 32, 64, 128);
    }

    @Override
    public List<Double> solve(int size, Path folder) throws IOException, InterruptedException {
        Programs.require("gcc");
        Programs.run(folder, "gcc", "-O3", "-fno-math-errno", SOURCE.toString(), "-lm", "-o", "elements");
        return Programs.run(folder, folder.resolve("elements").toString(), Integer.toString(size)).stream()
                .filter(line -> !line.contains("seconds"))
                .map(line -> Double.valueOf(line.split(" ", -1)[1]))
                .toList();
    }
}
