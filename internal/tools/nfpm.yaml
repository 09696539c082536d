name: xkpass
version: ${VERSION}
arch: ${GOARCH}
section: utils
priority: optional
maintainer: The xkpass authors
license: MIT
description: |-
  generator of passphrases of random words
  Draws uniformly from a built-in list, a dictionary or a pipe of any size,
  and never overstates the strength of the result.
suggests:
  - xclip | xsel | wl-clipboard
contents:
  - src: deb/usr
    dst: /usr
    type: tree
