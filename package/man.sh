#!/bin/sh
# Usage: man.sh PATH/TO/dualize
# Prints the man page, which is made of the command's own --help.
set -eu
dualize=$1

# Help text as roff. $1 is the macro for its headings; none are kept if it is empty.
as_roff() {
    sed 's/\\/\\e/g; s/-/\\-/g; s/`\([^`]*\)`/\\fB\1\\fR/g' | awk -v heading="$1" '
        function end_example() { if (in_example) print ".EE\n.RE"; in_example = 0 }
        /^Usage: / { print "\\fB" substr($0, 8) "\\fR"; next }
        /^$/ { end_example(); print ".PP"; next }
        /^[A-Z][a-z ]*:$/ { sub(/:$/, ""); if (heading) print heading " " toupper($0); next }
        /^     / { sub(/^ +/, ""); print; next }
        /^    / { if (!in_example) print ".RS\n.EX"; in_example = 1; print substr($0, 5); next }
        /^  / { split(substr($0, 3), part, /   */); print ".TP\n\\fB" part[1] "\\fR"
                if (part[2] != "") print part[2]; next }
        { print "\\&" $0 }
        END { end_example() }'
}

version=$("$dualize" --version)
overview=$("$dualize" --help)
cat <<ROFF
.TH DUALIZE 1 "" "$version" "User Commands"
.SH NAME
dualize \\- check and dualize proofs about state and exceptions
.SH SYNOPSIS
ROFF
printf '%s\n' "$overview" | sed -n 1p | as_roff .SH
echo .SH DESCRIPTION
printf '%s\n' "$overview" | sed '1,2d; /^Exit status:/,$d' | as_roff .SH
for command in $(printf '%s\n' "$overview" | sed -n 's/^  \([a-z][a-z]*\)  .*/\1/p'); do
    echo ".SS dualize $command"
    "$dualize" "$command" --help | sed '/^  -h, --help/d' | as_roff ''
done
printf '%s\n' "$overview" | sed -n '/^Exit status:/,$p' | as_roff .SH
cat <<'ROFF'
.SH ENVIRONMENT
.TP
.B NO_COLOR
If it is set and not empty, a terminal gets no colour.
.SH FILES
Under the prefix of the installation:
.TP
.I share/dualize/
The standard theories, the JSON Schema, the Coq library and the OpenMath content dictionary.
.TP
.I share/doc/dualize/
The manual, and examples.
.SH SEE ALSO
.BR coqc (1)
ROFF
