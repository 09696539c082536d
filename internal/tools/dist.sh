#!/usr/bin/env bash
# Makes the release files in dist/, for make dist. The same commit and Go version
# give the same bytes. Needs GNU tar, gzip, zip and sha256sum.
set -euo pipefail
export LC_ALL=C TZ=UTC
umask 022
SOURCE_DATE_EPOCH=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct 2>/dev/null || echo 315532800)}
export SOURCE_DATE_EPOCH
command -v zip >/dev/null || { echo "make dist needs zip" >&2; exit 1; }

root=$PWD
stage=$root/build/stage
rm -rf dist "$stage"
mkdir -p dist "$stage"

# copy_licences FOLDER adds the licence of Go and of each module in the binary.
copy_licences() {
	cat "$(go env GOROOT)/LICENSE" >"$1/go.txt"
	go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./cmd/xkpass | sort -u |
		while read -r module folder; do cat "$folder"/LICENSE* >"$1/${module//\//-}.txt"; done
}

# normalise FOLDER resets permissions and times, which would differ from one build to the next.
normalise() {
	chmod -R u=rwX,go=rX "$1"
	find "$1" -exec touch -d "@$SOURCE_DATE_EPOCH" {} +
}

# changelog prints one entry in Debian's format.
# The format demands an address and the project has none, so this one is in a domain that can never exist.
changelog() {
	cat <<-END
		xkpass ($VERSION) unstable; urgency=medium

		  * Release $VERSION. The changes are recorded in the git history of the source.

		 -- The xkpass authors <nobody@xkpass.invalid>  $(date -R -d "@$SOURCE_DATE_EPOCH")
	END
}

make_deb() {
	local tree=$stage/deb
	rm -rf "$tree"
	make -s install DESTDIR="$tree" PREFIX=/usr ZSHDIR=/usr/share/zsh/vendor-completions
	cp "$1/xkpass" "$tree/usr/bin/xkpass"
	cp "$1"/licenses/* "$tree/usr/share/doc/xkpass/licenses"
	cat LICENSE dict/CREDITS.md >"$tree/usr/share/doc/xkpass/copyright"
	printf '\nOn Debian, the Apache licence is in /usr/share/common-licenses/Apache-2.0.\n' >>"$tree/usr/share/doc/xkpass/copyright"
	rm "$tree/usr/share/doc/xkpass/LICENSE" # it is the start of copyright
	changelog | gzip -9n >"$tree/usr/share/doc/xkpass/changelog.gz"
	install -D -m 644 internal/tools/lintian-overrides "$tree/usr/share/lintian/overrides/xkpass"
	gzip -9n "$tree/usr/share/man/man1/xkpass.1"
	normalise "$tree"
	(cd "$stage" && "$NFPM" package --config "$root/internal/tools/nfpm.yaml" --packager deb --target "$root/dist")
}

# Termux needs a build for Android, which can kill a build for Linux for a system call that it does not allow.
for target in {linux,darwin,windows}/{amd64,arm64} android/arm64; do
	system=${target%/*}
	architecture=${target#*/}
	export GOOS=$system GOARCH=$architecture
	name=xkpass_${VERSION}_${system}_$architecture
	folder=$stage/$name
	mkdir -p "$folder/completions"
	eval "$GO_BUILD" -o '"$folder/"' ./cmd/xkpass
	cp -R README.md LICENSE docs dict/CREDITS.md dict/licenses build/xkpass.1 "$folder"
	rm "$folder"/docs/*.go
	cp build/xkpass.{bash,zsh,fish} "$folder/completions"
	copy_licences "$folder/licenses"
	normalise "$folder"
	if [ "$system" = windows ]; then
		(cd "$stage" && find "$name" -type f | sort | zip -qX -@ "$root/dist/$name.zip")
	else
		tar -C "$stage" --format=ustar --sort=name --owner=0 --group=0 --numeric-owner -cf - "$name" |
			gzip -9n >"dist/$name.tar.gz"
	fi
	if [ "$system" = linux ]; then make_deb "$folder"; fi
done
cd dist
sha256sum xkpass_* >SHA256SUMS
cat SHA256SUMS
