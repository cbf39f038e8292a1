# Prints CalculiX's deck for the quarter of a bush that short-bush.toml has, in twenty-node bricks.
# `across` gives their count through the rubber. With `graded=1` they shrink towards the edges of the bonds.
function number(r, h, z) { return 1 + r + (2 * across + 1) * (h + (2 * round + 1) * z) }

# The nodes on the bricks' edges stay in the middle of them.
function place(half, count, both, low, high) {
    low = int(half / 2) / count
    high = int((half + 1) / 2) / count
    if (!graded) return (low + high) / 2
    return both ? 0.5 - (cos(pi * low) + cos(pi * high)) / 4 : (sin(pi / 2 * low) + sin(pi / 2 * high)) / 2
}

BEGIN {
    pi = atan2(0, -1)
    round = 8
    along = graded ? across : int(1.5 * across)
    print "*NODE"
    for (z = 0; z <= 2 * along; z++) for (h = 0; h <= 2 * round; h++) for (r = 0; r <= 2 * across; r++) {
        if (r % 2 + h % 2 + z % 2 > 1) continue
        node = number(r, h, z)
        radius = 10 + 10 * place(r, across, 1)
        printf "%d, %.9f, %.9f, %.9f\n", node, radius * cos(pi * h / 2 / round), radius * sin(pi * h / 2 / round), 15 * place(z, along, 0)
        if (r == 0) held = held node ", 1, 1, 1\n" node ", 2, 3\n"
        else if (r == 2 * across) held = held node ", 1, 3\n"
        else held = held (h % (2 * round) ? "" : node ", 2, 2\n") (z ? "" : node ", 3, 3\n")
    }
    split("000 200 220 020 002 202 222 022 100 210 120 010 102 212 122 012 001 201 221 021", brick)
    print "*ELEMENT, TYPE=C3D20R, ELSET=BODY"
    for (z = 0; z < along; z++) for (h = 0; h < round; h++) for (r = 0; r < across; r++) {
        printf "%d", ++elements
        for (k = 1; k <= 20; k++) {
            printf ",%s%d", k == 11 ? "\n" : " ", number(2 * r + substr(brick[k], 1, 1), 2 * h + substr(brick[k], 2, 1), 2 * z + substr(brick[k], 3, 1))
        }
        print ""
    }
    # The shear modulus is 1, and the bulk modulus 1000.
    printf "*MATERIAL, NAME=RUBBER\n*ELASTIC\n%.9f, %.9f\n", 9000 / 3001, 2998 / 6002
    print "*SOLID SECTION, ELSET=BODY, MATERIAL=RUBBER\n*STEP\n*STATIC\n*BOUNDARY"
    print held "*EL PRINT, ELSET=BODY, TOTALS=ONLY\nELSE\n*END STEP"
}
