#!/bin/sh
# Usage: deps.sh PACKAGE...
# Installs those of the Debian packages that are missing, with sudo unless run by root.
set -eu

if ! command -v apt-get > /dev/null; then
    echo "deps: there is no apt-get here; going on in the hope that you have the likes of: $*" >&2
    exit 0
fi

missing=
for package in "$@"; do
    state=$(dpkg-query --show --showformat='${db:Status-Status} ' "$package" 2> /dev/null) || true
    case " $state" in
        *" installed "*) ;;
        *) missing="$missing $package" ;;
    esac
done
[ -n "$missing" ] || exit 0

as_root=
if [ "$(id -u)" != 0 ]; then
    if ! command -v sudo > /dev/null; then
        echo "deps: there is no sudo here; as root, run: apt-get install$missing" >&2
        exit 1
    fi
    as_root=sudo
fi

echo "Installing$missing"
$as_root apt-get update -qq || echo "deps: going on with the package lists that there are" >&2
# shellcheck disable=SC2086 # one word a package
$as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq --yes --no-install-recommends -o DPkg::Lock::Timeout=120 $missing
