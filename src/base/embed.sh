#!/bin/sh
# Usage: embed.sh FILE...
# Prints the C source that defines the table of embedded.h.
set -eu

echo '#include "base/embedded.h"'
number=0
for file in "$@"; do
    echo "static const unsigned char file_${number}[] = {"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '0};'
    number=$((number + 1))
done

echo 'const EmbeddedFile embedded_files[] = {'
number=0
for file in "$@"; do
    echo "{\"$file\", (const char *)file_$number, sizeof file_$number - 1},"
    number=$((number + 1))
done
echo '{NULL, NULL, 0}};'
