#!/bin/sh
# Usage: demo.sh PATH/TO/dualize THEORY FOLDER
# The main job, end to end: a proof about state becomes one about exceptions, with certificates.
set -eu
dualize=$1 theory=$2 folder=$3
mkdir -p "$folder"

run() {
    printf '\n$ %s\n' "$*"
    "$@"
}

# Two files line facing line; a line that is too long for its half is broken at a space.
side_by_side() {
    awk -v half="$(((${COLUMNS:-$(tput cols 2> /dev/null || echo 120)} - 3) / 2))" '
        function head(side,   line, cut) {
            line = rest[side]
            rest[side] = ""
            if (length(line) <= half) return line
            for (cut = half + 1; cut > 16 && substr(line, cut, 1) != " "; cut--);
            if (cut <= 16) cut = half + 1
            rest[side] = substr("            ", 1, match(text[side, i], /[^ ]/) + 2) substr(line, cut)
            return substr(line, 1, cut - 1)
        }
        BEGIN { if (half < 30) half = 30 }
        { text[NR == FNR, FNR] = $0; if (FNR > count) count = FNR }
        END {
            for (i = 1; i <= count; i++) {
                rest[1] = text[1, i]
                rest[0] = text[0, i]
                do printf "%-" half "s | %s\n", head(1), head(0); while (rest[1] rest[0] != "")
            }
        }' "$1" "$2"
}

run "$dualize" check "$theory"
run "$dualize" dual "$theory" -o "$folder/dual.yaml"
"$dualize" convert "$theory" -o "$folder/original.yaml"
echo
side_by_side "$folder/original.yaml" "$folder/dual.yaml"
run "$dualize" export "$folder/dual.yaml" -o "$folder/dual.xml"
run "$dualize" verify "$folder/dual.xml" --against "$folder/dual.yaml"
run "$dualize" export "$folder/dual.xml" -o "$folder/Dual.v"
if ! command -v coqc > /dev/null; then
    echo "demo: the last step needs Coq, which \`make deps demo\` installs" >&2
    exit 1
fi
run coqc "$folder/Dual.v"
echo "Coq accepts the dual proof. The files are in $folder/."
