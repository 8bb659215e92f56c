#!/usr/bin/env bash
# Points vX at the release vX.Y.Z on origin, unless a later vX release exists.
set -euo pipefail

tag="${1:-}"
version="$(node --print 'require("./package.json").version')"
if [[ "$tag" != "v$version" || ! "$version" =~ ^[0-9]+\.[0-9]+\.[0-9]+$ ]]; then
  echo "The tag \"$tag\" must be vX.Y.Z, with package.json's version ($version). Release again." >&2
  exit 1
fi

major="${tag%%.*}"
latest="$(git tag --list --sort=version:refname "$major.*" | grep -E '^v[0-9.]+$' | tail -n 1)"
if [[ "$latest" != "$tag" ]]; then
  echo "$major stays where it is, since $latest is later than $tag."
  exit
fi
git push --force origin "$tag^{commit}:refs/tags/$major"
