#!/bin/sh
# Usage: deb.sh FOLDER VERSION
# Makes a package, beside FOLDER, of what is installed in FOLDER/root.
set -eu
umask 022
cd "$1"
version=$2
architecture=$(dpkg --print-architecture)

strip --strip-unneeded root/usr/bin/dualize root/usr/lib/*/libdualize.so."$version"
strip --strip-debug root/usr/lib/*/libdualize.a
gzip -9n root/usr/share/man/man1/dualize.1
cp root/usr/share/doc/dualize/LICENSE root/usr/share/doc/dualize/copyright

mkdir debian root/DEBIAN
: > debian/control # dpkg-shlibdeps wants to be in a source package
depends=$(dpkg-shlibdeps -O root/usr/bin/dualize root/usr/lib/*/libdualize.so."$version" |
    sed 's/^shlibs:Depends=//')

echo 'activate-noawait ldconfig' > root/DEBIAN/triggers
(cd root && find usr -type f -exec md5sum {} + | sort -k 2) > root/DEBIAN/md5sums
cat > root/DEBIAN/control <<CONTROL
Package: dualize
Version: $version
Architecture: $architecture
Maintainer: the Dualize authors
Installed-Size: $(du -sk root/usr | cut -f 1)
Depends: ${depends:?dpkg-shlibdeps is needed, from dpkg-dev}
Suggests: coq
Section: math
Priority: optional
Description: checks and dualizes proofs about state and exceptions
 Dualize checks equational proofs in the decorated logics of state and of
 exceptions, translates each kind into the other, and writes certificates for
 Coq and OpenMath. This package has the command, the C library with its
 headers, the standard theories and the Coq library.
CONTROL

package=dualize_${version}_$architecture.deb
dpkg-deb --root-owner-group --build root "../$package" > /dev/null
echo "$(dirname "$1")/$package"
