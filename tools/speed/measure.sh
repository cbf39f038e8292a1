# What `compare` and `time-to-error` share. A measurement prints million updates of solid cells per second, or the seconds
# that a whole command took and its relative L2 error, or seconds, the letter s and perhaps gigabytes.
root=$here/../..
piola=$root/piola
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
gcc -O3 -march=native -mprefer-vector-width=512 -fopenmp "$here/baseline.c" -o "$work/baseline" -lm 2>/dev/null ||
    gcc -O3 -march=native -fopenmp "$here/baseline.c" -o "$work/baseline" -lm
gcc -O3 -march=native -fno-math-errno "$here/elements.c" -o "$work/elements" -lm
gcc -O3 -march=native -fno-math-errno "$here/elements-wave.c" -o "$work/elements-wave" -lm
# The launcher may have to build, which must not be timed.
"$piola" --version >/dev/null

mlups() { grep -o '"mlups": *[0-9.]*' | grep -o '[0-9.]*$'; }

# SIZE THREADS
baseline() { OMP_NUM_THREADS=$2 "$work/baseline" "$1" $((200000000 * $2 / $1 / $1 + 10)); }

# SIZE [FLAG]. The compact lattice's step in 3D, written in C. With -DFITTED, every cell is a fitted one.
faces() {
    local program=$work/faces-$1${2:-}
    [ -x "$program" ] || gcc -O3 -march=native -fno-math-errno -ffinite-math-only -DN="$1" "${@:2}" \
        "$here/faces_speed.c" -o "$program" -lm || return
    "$program" "$1" "$1" $((50000000 / $1 ** 3 + 1)) | grep -o '[0-9.]*$'
}

# SIZE THREADS [OPTION...]
bench() { "$piola" bench --json --size "$1" --threads "$2" "${@:3}" | mlups; }

# THREADS [OPTION...]. A run looks at its stiffness after 1, 2, 4, 8 ... steps, so a large grid needs longer to reach its usual pace.
large_box() { bench 192 "$1" --dimensions 3 --warm-up 5 --steps 16 "${@:2}"; }
long_square() { bench 2048 1 --lattice compact --warm-up 5 --steps 64 "$@"; }

# SIZE RANKS, of one thread each, under Debian's MPICH and on this machine only.
ranks() {
    UCX_TLS=self,sm mpiexec.mpich -hosts localhost -iface lo -n "$2" \
        "$piola" bench --json --warm-up 0.5 --size "$1" --threads 1 | mlups
}

# CASE THREADS [OPTION...]. The rate covers all the steps, with the JIT's warm-up and the output.
run() {
    "$piola" run "$here/$1" --threads "$2" --out "$work/out" --overwrite "${@:3}" >/dev/null &&
        mlups <"$work/out/summary.json"
}

# The same moduli as cube.toml has.
rubber_cube() {
    run cube.toml 1 --unset material.shear_modulus --unset material.bulk_modulus --set material.c10=0.5 --set material.d1=0.1
}

# CASE THREADS [OPTION...]. The time from the launch to the line that announces the steps, and the most memory until then.
ready() {
    local start=$EPOCHREALTIME line process result=
    while read -r line; do
        echo "$line" >&2
        case $line in
        "process "*) process=${line#process } ;;
        *" cells, "*" step"*)
            result=$(awk -v from="$start" -v to="$EPOCHREALTIME" '/^VmHWM/ { print to - from, "s", $2 * 1024e-9 }' "/proc/$process/status")
            ;;
        esac
    done < <(
        echo "process $BASHPID"
        exec "$piola" run "$here/$1" --threads "$2" --out "$work/out" --overwrite "${@:3}" 2>&1
    )
    [ -n "$result" ] && echo "$result"
}

# A limit to hold a time against.
seconds() { echo "$1 s"; }

# COMMAND... Prints its wall time, and leaves its output in $work/printed.
timed() {
    local TIMEFORMAT=%3R
    { time "$@" >"$work/printed" 2>&3; } 3>&2 2>&1
}

# PROBE ERROR CASE [OPTION...]
time_piola() {
    rm -rf "$work/out"
    timed "$piola" run "${@:3}" --out "$work/out" &&
        awk -F, -v name="$1.uy" '
            NR == 1 { for (i = 1; i <= NF; i++) if ($i == name) column = i; if (!column) exit 1; next }
            { print $1, $column }' "$work/out/probes.csv" | "$2"
}

# The first example as it stands.
example() { time_piola tip cantilever_error "$root/examples/cantilever.toml"; }

# Each of these four takes the cells across, and runs on one thread.
piola_cantilever() {
    time_piola tip cantilever_error "$root/examples/cantilever.toml" --set "domain.cells=[$((5 * $1)), $1]" --threads 1
}
piola_wave() { time_piola centre wave_error "$here/wave.toml" --set "domain.cells=[$1, $1]" --threads 1; }
elements_cantilever() { timed "$work/elements" "$1" && grep -v seconds "$work/printed" | cantilever_error; }
elements_wave() { timed "$work/elements-wave" "$1" && wave_error <"$work/printed"; }

# Each prints its time and the error of the radial stiffness, from a quarter of the short bush on one thread.
piola_bush() {
    rm -rf "$work/out"
    timed "$piola" run "$here/short-bush.toml" --threads 1 --out "$work/out" &&
        awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) if ($i == "core.fx") column = i } END { print 4000 * $column }' \
            "$work/out/probes.csv" | bush_error
}

# BRICKS GRADED. The stiffness is twice the energy of four quarters.
calculix_bush() {
    awk -v across="$1" -v graded="$2" -f "$here/bush-deck.awk" >"$work/bush.inp"
    (cd "$work" && OMP_NUM_THREADS=1 timed ccx bush) && awk 'NF { last = $1 } END { print 8 * last }' "$work/bush.dat" | bush_error
}

# CalculiX's results on three meshes extrapolate to this, in N/mm.
bush_error() { awk '{ error = $1 / 1378.17 - 1; print error < 0 ? -error : error }'; }

# Reads t and uy. Piola's rows fall on its own steps, so they are interpolated to the reference's instants.
cantilever_error() {
    awk '
        NR == FNR { if (!/^#/) exact[++samples] = $1; next }
        {
            while (done < samples && (t = 0.007 * (done + 1)) <= $1 + 1e-9) {
                error += (uy + ($2 - uy) * (t - before) / ($1 - before) - exact[++done]) ^ 2
                norm += exact[done] ^ 2
            }
            before = $1; uy = $2
        }
        END { if (done < samples) exit 1; print sqrt(error / norm) }' "$here/../../validation/src/main/resources/org/piola/validation/published/cantilever-tip.txt" -
}

# Reads t and the uy at the centre of wave.toml.
wave_error() {
    awk '
        $1 > 0 { exact = 2e-4 * sin(2 * atan2(0, -1) * sqrt(5) * $1); error += ($2 - exact) ^ 2; norm += exact ^ 2 }
        END { if (!norm) exit 1; print sqrt(error / norm) }'
}

# ROUNDS MEASUREMENTS, one to a line. Taking them in turn exposes them all to the same noise.
measure_in_turn() {
    local round measurement result
    for round in $(seq "$1"); do
        while read -r measurement; do
            result=$(set -f && $measurement 2>"$work/log" </dev/null) || {
                cat "$work/log" >&2
                echo "failed: $measurement" >&2
                exit 1
            }
            echo "$measurement|${result/$'\n'/ }" >>"$work/results"
            echo "round $round: $measurement: ${result/$'\n'/ }" >&2
        done < <(awk '!seen[$0]++' <<<"$2")
    done
}

# MEASUREMENT. The median is followed by the rest of the largest result: an error, or memory.
median() {
    awk -F'|' -v name="$1" '$1 == name { print $2 }' "$work/results" | sort -g |
        awk '{ value[NR] = $1; rest = $2 " " $3 } END { print (value[int((NR + 1) / 2)] + value[int(NR / 2) + 1]) / 2, rest }'
}

processor() { sed -n 's/^model name.*: //p' /proc/cpuinfo | head -n 1; }
