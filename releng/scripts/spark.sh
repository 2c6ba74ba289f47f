# Builds the Spark module when an experiment first asks for it. Sourced by the launcher, after install.sh.

# Exports GOALPOST_SPARK, the folder of the module as it is built from the present sources.
use_spark() {
  local module=$root/extras/spark digest
  digest=$(cd "$module" && find pom.xml src -type f -print0 | LC_ALL=C sort -z | xargs -0 sha1sum | sha1sum)
  export GOALPOST_SPARK=$module/target
  lock_build
  if [[ $(cat "$GOALPOST_SPARK/built" 2>/dev/null) != "$digest" ]]; then
    rm -rf "$GOALPOST_SPARK"
    log_name=spark quietly "Building the Spark module, which fetches Spark the first time" \
      maven -f extras/spark/pom.xml package
    echo "$digest" >"$GOALPOST_SPARK/built"
  fi
  exec 9>&-
}
