package org.piola.tools.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The code that a page carries. Only that of a run in space has three.js, which the build takes from its WebJar. */
final class Scripts {
    private static final List<String> SHARED =
            List.of("draw.js", "frames.js", "mesh.js", "obstacles.js", "markers.js", "plots.js", "extremes.js");
    private static final List<String> IN_PLANE = List.of("revolved.js", "plane-view.js", "page.js");
    private static final List<String> IN_SPACE =
            List.of("surface.js", "space-obstacles.js", "camera.js", "space-view.js", "page.js");

    private Scripts() {}

    static String own(int dimensions) {
        return Stream.concat(SHARED.stream(), (dimensions == 3 ? IN_SPACE : IN_PLANE).stream())
                .map(Scripts::resource)
                .collect(Collectors.joining("\n"));
    }

    /** HTML that lets scripts import the library. A module with no file can import another only by a name in the map. */
    static String library(int dimensions) {
        if (dimensions != 3) {
            return "";
        }
        return "<!-- This page contains three.js.\n\n" + resource("three/LICENSE") + "-->\n"
                + "<script type=\"importmap\">{\"imports\": {"
                + String.join(
                        ",\n",
                        entry("three-core", resource("three/three.core.min.js")),
                        entry(
                                "three",
                                resource("three/three.module.min.js").replace("./three.core.min.js", "three-core")),
                        entry("three-orbit", resource("three/OrbitControls.js")))
                + "}}</script>";
    }

    private static String entry(String name, String code) {
        return "\"" + name + "\": \"data:text/javascript;base64,"
                + Base64.getEncoder().encodeToString(code.getBytes(StandardCharsets.UTF_8)) + "\"";
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Scripts.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
