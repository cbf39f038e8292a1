# What `compare` and `chart` share. Each measurement prints million node updates per second.
piola=$here/../../piola
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
gcc -O3 -march=native -mprefer-vector-width=512 -fopenmp "$here/baseline.c" -o "$work/baseline" -lm 2>/dev/null ||
    gcc -O3 -march=native -fopenmp "$here/baseline.c" -o "$work/baseline" -lm

mlups() { grep -o '"mlups": *[0-9.]*' | grep -o '[0-9.]*$'; }

# SIZE THREADS
baseline() { OMP_NUM_THREADS=$2 "$work/baseline" "$1" $((200000000 * $2 / $1 / $1 + 10)); }

# SIZE THREADS [OPTION...]
bench() { "$piola" bench --json --warm-up 0.5 --size "$1" --threads "$2" "${@:3}" | mlups; }

# SIZE RANKS, of one thread each, under Debian's MPICH and on this machine only.
ranks() {
    UCX_TLS=self,sm mpiexec.mpich -hosts localhost -iface lo -n "$2" \
        "$piola" bench --json --warm-up 0.5 --size "$1" --threads 1 | mlups
}

# CASE THREADS. The rate covers all the steps, with the JIT's warm-up and the output.
run() {
    "$piola" run "$here/$1" --threads "$2" --out "$work/out" --overwrite >/dev/null
    mlups <"$work/out/summary.json"
}

# ROUNDS MEASUREMENTS, one to a line. Taking them in turn exposes them all to the same noise.
measure_in_turn() {
    local round measurement rate
    for round in $(seq "$1"); do
        while read -r measurement; do
            rate=$($measurement 2>"$work/log" </dev/null) || { cat "$work/log" >&2 && exit 1; }
            echo "$measurement|$rate" >>"$work/rates"
            echo "round $round: $measurement: $rate" >&2
        done < <(awk '!seen[$0]++' <<<"$2")
    done
}

median() {
    awk -F'|' -v name="$1" '$1 == name { print $2 }' "$work/rates" | sort -g |
        awk '{ rate[NR] = $1 } END { print (rate[int((NR + 1) / 2)] + rate[int(NR / 2) + 1]) / 2 }'
}

describe_machine() {
    echo "CPU: $(sed -n 's/^model name.*: //p' /proc/cpuinfo | head -n 1), $(nproc) cores."
    echo "JDK: $("${JAVA_HOME:+$JAVA_HOME/bin/}java" -version 2>&1 | head -n 1). C: gcc $(gcc -dumpfullversion)."
    echo "Million node updates per second, medians of $1 rounds."
}
