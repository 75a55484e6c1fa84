#!/bin/sh
# Builds a static archive for each platform, one of the static site, and their checksums.
# Usage: scripts/release.sh [FOLDER]    (dist by default). Needs Go, tar and zip.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "${1:-$root/dist}"
out=$(cd "${1:-$root/dist}" && pwd)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
cd "$root"
export CGO_ENABLED=0
build() { go build -trimpath -ldflags='-s -w' -o "$1" ./cmd/bisim; }

# What every archive has. A build for this machine writes the completions and the manual.
build "$stage/bisim"
version=$("$stage/bisim" --version | cut -d' ' -f3)
mkdir -p "$stage/common/completions" "$stage/common/examples"
for shell in bash zsh fish; do
	"$stage/bisim" completion $shell >"$stage/common/completions/bisim.$shell"
done
"$stage/bisim" man >"$stage/common/bisim.1"
cp -R LICENSE README.md CONTRIBUTING.md docs "$stage/common"
find examples -type f ! -name '*.go' -exec cp {} "$stage/common/examples" \;
scripts/licences.sh ./cmd/bisim >"$stage/common/licences.txt"

for os in linux darwin windows; do
	for arch in amd64 arm64; do
		name=bisim_${version}_${os}_$arch
		echo "$name"
		cp -R "$stage/common" "$stage/$name"
		(export GOOS=$os GOARCH=$arch && build "$stage/$name/")
		if [ $os = windows ]; then
			rm -f "$out/$name.zip"
			(cd "$stage" && zip -qr "$out/$name.zip" "$name")
		else
			tar -C "$stage" -czf "$out/$name.tar.gz" "$name"
		fi
	done
done

name=bisim_${version}_site
echo "$name"
scripts/site.sh "$stage/$name"
rm -f "$out/$name.zip"
(cd "$stage" && zip -qr "$out/$name.zip" "$name")

cd "$out"
if command -v sha256sum >/dev/null; then
	sha256sum bisim_"$version"_* >checksums.txt
else # macOS
	shasum -a 256 bisim_"$version"_* >checksums.txt
fi
