# Keeps an installation that matches the sources under .goalpost/. Sourced by the launcher, which sets $root.
#
# Each installation is named after a digest of its sources and is complete before it gets that name.
# A run holds a shared lock on its installation, so a rebuild never removes one that is in use.

state=$root/.goalpost
glpk_prefix=${GOALPOST_GLPK_PREFIX:-/usr}

has_glpk() { [[ -e $glpk_prefix/share/java/glpk-java.jar ]]; }

# The locks are closed for Maven, so that nothing it leaves running can hold them.
maven() {
  (cd "$root" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}" \
    exec ./mvnw -B -ntp "-Dglpk.prefix=$glpk_prefix" "$@" </dev/null 8<&- 9<&-)
}

# quietly WHAT COMMAND...: says WHAT on standard error, and shows the command's errors only if it fails.
quietly() {
  local what=$1 log=$state/${log_name:-build}.log
  shift
  echo "$what..." >&2
  "$@" >"$log" 2>&1 && return
  {
    sed -n '/BUILD FAILURE/,/Help 1/p' "$log" | grep -m 40 '^.ERROR' || tail -n 20 "$log"
    echo "That failed. The whole log is in $log"
  } >&2
  exit 3
}

source_digest() {
  cd "$root"
  {
    has_glpk && echo "with GLPK"
    echo "${GOALPOST_SIRIUS:-}"
    find pom.xml .mvn bundles features releng/product releng/target \
      \( -regex '[^/]*/[^/]*/\(target\|src-gen\|xtend-gen\|lib\|bin\)' -o -name '.?*' ! -name .mvn \) -prune \
      -o -type f -print0 | LC_ALL=C sort -z | xargs -0 sha1sum
  } | sha1sum | cut -c 1-12
}

# Sets $installation, building it if need be, and locks it against removal for the life of this process.
use_installation() {
  installation=$state/product-$(source_digest)
  hold_installation && return
  lock_build
  installation=$state/product-$(source_digest)
  [[ -f $installation/goalpost ]] || build_installation
  hold_installation
  exec 9>&-
}

lock_build() {
  mkdir -p "$state"
  exec 9>"$state/build.lock"
  flock -n 9 || { echo "Waiting for another Goalpost command to finish building..." >&2; flock 9; }
}

# Tycho notes the embedded jars before the build replaces them, and fails if one then goes.
clean_package() {
  rm -rf "$root"/bundles/*/lib
  maven "$@" clean package
}

hold_installation() {
  [[ -f $installation/goalpost ]] && exec 8<"$installation" && flock -s 8 && [[ -f $installation/goalpost ]]
}

build_installation() {
  local built=$root/releng/product/target/products/goalpost/linux/gtk/x86_64 old
  quietly "Building Goalpost, which takes a few minutes the first time" \
    clean_package -pl '!releng/site,!releng/checks,!releng/benchmarks,!tests' \
    ${GOALPOST_SIRIUS:+"-Dsirius.repository=$GOALPOST_SIRIUS"}
  rm -rf "$installation"
  mv -T "$built" "$installation"
  archive_classes
  for old in "$state"/product-*; do
    [[ $old == "$installation" ]] || flock -n "$old" rm -rf "$old" || :
  done
}

# Records the classes that a small solve loads, which shortens every later start. It is only a cache.
archive_classes() {
  local archive=$installation/configuration/command.jsa
  "$installation/goalpost" --version </dev/null &>/dev/null || :
  (cd "$installation/configuration" && GOALPOST_JAVA_OPTS=-XX:ArchiveClassesAtExit=new.jsa \
    ../goalpost solve "$root/releng/product/warm-up.goal" </dev/null &>/dev/null && mv new.jsa "$archive") || :
}
