package org.piola.tools.cli;

import java.util.List;

/** The two launchers, kept to this machine's loopback. */
enum Mpi {
    OPEN_MPI("libmpi.so.40"),
    MPICH("libmpich.so.12");

    final String library;

    Mpi(String library) {
        this.library = library;
    }

    /** The launcher, ready for {@code -n} and a command. */
    List<String> launcher() {
        if (this == MPICH) {
            return List.of(
                    "env",
                    "UCX_TLS=self,sm",
                    Installed.program("mpiexec.mpich").toString(),
                    "-hosts",
                    "localhost",
                    "-iface",
                    "lo");
        }
        return Launched.under(
                List.of(
                        Installed.program("mpiexec.openmpi").toString(),
                        "--oversubscribe",
                        "--mca",
                        "btl",
                        "self,vader",
                        "--mca",
                        "oob_tcp_if_include",
                        "lo"),
                Installed.isRoot() ? List.of("--allow-run-as-root") : List.of());
    }

    List<String> piola(int ranks, String... words) {
        return Launched.under(Launched.under(launcher(), List.of("-n", String.valueOf(ranks))), Launched.piola(words));
    }
}
