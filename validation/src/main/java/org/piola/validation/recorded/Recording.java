package org.piola.validation.recorded;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.piola.validation.study.Table;

/**
 * What another program gave for one problem, on ever finer meshes. The file's heading names the program, and the
 * command that renews it.
 *
 * @param name that of the file beside this class
 * @param meshes the coarsest first
 */
public record Recording(String name, List<Mesh> meshes) {
    /** A line of the file: a mesh's size in elements, and then its results. */
    public record Mesh(int size, List<Double> values) {}

    public static Recording named(String name) {
        try (InputStream in = Objects.requireNonNull(Recording.class.getResourceAsStream(name + ".txt"), name)) {
            return new Recording(
                    name,
                    new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .filter(line -> !line.startsWith("#"))
                            .map(Recording::mesh)
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Mesh mesh(String line) {
        String[] words = line.split(" ", -1);
        return new Mesh(
                Integer.parseInt(words[0]),
                Arrays.stream(words).skip(1).map(Double::valueOf).toList());
    }

    public List<Double> finest() {
        return meshes.get(meshes.size() - 1).values();
    }

    /** Returns each result on all the meshes. */
    public List<Refinement> refinements() {
        return IntStream.range(0, finest().size())
                .mapToObj(i -> new Refinement(
                        meshes.stream().map(mesh -> mesh.values().get(i)).toList()))
                .toList();
    }

    /** Takes the heading of the sizes, and then one for each result. */
    public Table table(String... columns) {
        return new Table(
                name,
                List.of(columns),
                meshes.stream()
                        .map(mesh -> new Table.Row(Integer.toString(mesh.size()), mesh.values()))
                        .toList());
    }
}
