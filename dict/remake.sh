#!/usr/bin/env bash
# Remakes the lists of other publishers from their packages, applies replacements.tsv,
# and checks every list against SHA256SUMS. For the short lists, see candidates.sh.
# Needs apt-get, dpkg-deb, npm and node.
set -euo pipefail
dict=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
chmod a+rwx "$scratch" # apt-get downloads as an unprivileged user
cd "$scratch"

apt-get download -qq xkcdpass diceware
for package in ./*.deb; do dpkg-deb --extract "$package" debian; done
npm pack --silent bip39@3.1.0 >/dev/null
tar -xzf bip39-3.1.0.tgz

python=debian/usr/lib/python3/dist-packages
words() { awk 'NF { print $NF }' "$python/$1"; }
words xkcdpass/static/eff-long >eff-long.txt
words xkcdpass/static/eff-short >eff-short.txt
words xkcdpass/static/eff-special >eff-short2.txt
words diceware/wordlists/wordlist_de.txt >de.txt
words diceware/wordlists/wordlist_pt-br.txt >pt-br.txt

composed() {
	node -e 'console.log(require(process.argv[1]).join("\n").normalize("NFC"))' "./package/src/wordlists/$1.json"
}
composed spanish >es.txt
composed french >fr.txt
composed italian >it.txt
composed czech >cs.txt

for list in *.txt; do
	awk -F '\t' -v list="${list%.txt}" 'NR == FNR { if ($1 == list) word[$2] = $3; next } { print (FNR in word ? word[FNR] : $0) }' \
		"$dict/replacements.tsv" "$list" >replaced
	mv replaced "$list"
done

licence() {
	awk -v name="$2" '/^[^ ]/ { on = ($0 == "License: " name); next } on { sub(/^ +/, ""); sub(/^\.$/, ""); print }' \
		"debian/usr/share/doc/$1/copyright"
}
mkdir -p "$dict/licenses"
licence xkcdpass CC-By-3.0 >"$dict/licenses/CC-BY-3.0-US.txt"
licence diceware CC-BY-3.0 >"$dict/licenses/CC-BY-3.0.txt"
cp package/LICENSE "$dict/licenses/ISC.txt"
cp ./*.txt "$dict"

cd "$dict"
sha256sum --check SHA256SUMS
