# goalpost dist [--with-glpk] [FOLDER]. Sourced by the launcher, after install.sh.

build_archives() {
  local folder=$root/dist argument archive
  # GLPK's licence does not let it be passed on with Eclipse, so it is left out unless asked for.
  local installed_glpk=$glpk_prefix glpk_prefix=$state/no-glpk
  for argument; do
    case $argument in
      --with-glpk) glpk_prefix=$installed_glpk ;;
      -*) echo "usage: goalpost dist [--with-glpk] [FOLDER]" >&2 && exit 2 ;;
      *) folder=$argument ;;
    esac
  done
  mkdir -p "$folder"
  lock_build
  quietly "Building the archives and the update site, which takes a few minutes" \
    clean_package -Pdist -pl '!releng/checks,!releng/benchmarks,!tests'
  for archive in "$root"/releng/archives/target/goalpost-*; do
    mv "$archive" "$folder"
    echo "$folder/${archive##*/}"
  done
}
