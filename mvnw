#!/usr/bin/env bash
# Runs the Maven version that Tycho needs. The installed Maven fetches it once, so its mirrors and proxies apply.
set -euo pipefail

version=3.9.16
cache=${XDG_CACHE_HOME:-$HOME/.cache}/goalpost
home=$cache/apache-maven-$version

if [[ ! -x $home/bin/mvn ]]; then
  command -v mvn >/dev/null || { echo "Building Goalpost needs Maven: install it, then try again." >&2; exit 3; }
  mkdir -p "$cache"
  download=$(mktemp -d "$cache/maven.XXXXXX")
  # From an empty folder, because an older Maven cannot load this project.
  (cd "$download" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    -Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin -DoutputDirectory=. >&2)
  tar -xzf "$download"/*.tar.gz -C "$download"
  mv "$download/apache-maven-$version" "$cache" 2>/dev/null || [[ -x $home/bin/mvn ]]
  rm -rf "$download"
fi
exec "$home/bin/mvn" "$@"
