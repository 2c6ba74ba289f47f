# goalpost test [--slow] [BUNDLE]. Sourced by the launcher, after install.sh.

# Installs the Debian packages that the tests need, or prints the command that would.
get_packages() {
  local with_ui=$1 missing=() sudo= libraries
  has_glpk || [[ -n ${GOALPOST_GLPK_PREFIX:-} ]] || missing+=(libglpk-java)
  command -v glpsol >/dev/null || [[ -n ${GOALPOST_GLPK_PREFIX:-} ]] || missing+=(glpk-utils)
  if $with_ui; then
    command -v xvfb-run >/dev/null || missing+=(xvfb)
    command -v xauth >/dev/null || missing+=(xauth)
    libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p)
    [[ $libraries == *libgtk-3.so* ]] || missing+=(libgtk-3-0)
    [[ $libraries == *libXtst.so* ]] || missing+=(libxtst6)
    [[ -n $(fc-list 2>/dev/null) ]] || missing+=(fontconfig fonts-dejavu-core)
  fi
  [[ ${#missing[@]} != 0 ]] || return 0
  [[ $(id -u) == 0 ]] || sudo="sudo -n"
  if ! command -v apt-get >/dev/null || ! $sudo true 2>/dev/null; then
    echo "The tests need packages that are missing. On Debian or Ubuntu, get them with:" >&2
    echo "  sudo apt-get update && sudo apt-get install -y ${missing[*]}" >&2
    exit 2
  fi
  mkdir -p "$state"
  quietly "Installing ${missing[*]}" $sudo env DEBIAN_FRONTEND=noninteractive \
    sh -c 'apt-get update; apt-get -o DPkg::Lock::Timeout=300 install -y --no-install-recommends "$@"' - "${missing[@]}"
}

# Sets $passed, $failed and $skipped from the reports of all test runs.
count_tests() {
  read -r passed failed skipped < <(
    { grep -hs '^<testsuite ' "$root"/tests/target/*/surefire-reports/TEST-*.xml || :; } | awk '
      function count(name) { return match($0, " " name "=\"[0-9]+") ? substr($0, RSTART + length(name) + 3) + 0 : 0 }
      { all += count("tests"); bad += count("failures") + count("errors"); left += count("skipped") }
      END { print all - bad - left, bad + 0, left + 0 }')
}

# Repeats each failure with its cause, so that the end of a long log says what went wrong.
show_failures() {
  { grep -hs -A 12 -E '<<< (FAILURE|ERROR)!$' "$root"/tests/target/*/surefire-reports/*.txt || :; } |
    awk 'NR == 1 { print "What failed:" } NR <= 80 { print substr($0, 1, 300) }'
}

# Format, style, lint and nullness. The lint compiles the benchmarks too, so they cannot rot.
run_checks() {
  local status=0
  maven -pl releng/checks "$@" verify || status=1
  maven -N "$@" verify || status=1
  return $status
}

run_ui_tests() {
  maven -pl tests -Dtests.part=ui -DskipTests -DskipUiTests=false -Dtests.folders=org.goalpost.testing "$@" verify
}

run_tests() {
  local options=() bundle= with_ui=true argument checks= broken=0 passed failed skipped
  for argument; do
    case $argument in
      --slow) options+=(-DexcludedGroups=none) ;;
      *)
        bundle=${argument#org.goalpost.}
        bundle=org.goalpost.${bundle%.tests}.tests
        [[ -d $root/tests/$bundle ]] || {
          echo "usage: goalpost test [--slow] [BUNDLE], where BUNDLE is one of:" >&2
          (cd "$root/tests" && printf '  %s\n' *.tests | sed 's/org.goalpost.//; s/.tests$//') >&2
          exit 2
        }
        ;;
    esac
  done
  [[ -z $bundle || $bundle == org.goalpost.ui.tests ]] || with_ui=false

  get_packages $with_ui
  use_installation
  exec 9>"$state/test.lock"
  flock -n 9 || { echo "Waiting for another test run to finish..." >&2; flock 9; }
  options+=("-Dgoalpost.home=$installation")
  rm -rf "$root/tests/target"
  # The three parts run side by side, since each leaves a core idle much of the time.
  local status=0 ui=
  if [[ -z $bundle ]]; then
    run_checks "${options[@]}" >"$state/checks.log" 2>&1 &
    checks=$!
    run_ui_tests "${options[@]}" >"$state/ui-tests.log" 2>&1 &
    ui=$!
  fi
  if [[ $bundle == org.goalpost.ui.tests ]]; then
    run_ui_tests "${options[@]}" || status=$?
  else
    maven -pl tests "-Dtests.folders=${bundle:-*}" -DskipUiTests "${options[@]}" verify || status=$?
  fi
  if [[ -z $bundle ]]; then
    wait "$ui" || status=$?
    wait "$checks" || broken=1
    cat "$state/ui-tests.log" "$state/checks.log"
  fi
  show_failures
  count_tests
  [[ $broken == 0 ]] || echo "The format, style, lint or null check failed; see above. It counts as one failure."
  if [[ $failed == 0 && ($status != 0 || $((passed + skipped)) == 0) ]]; then
    echo "The tests did not all run; see above. That counts as one failure."
    failed=1
  fi
  echo "$passed passed, $((failed + broken)) failed, $skipped skipped"
  [[ $((failed + broken)) == 0 ]]
}
