# Shared by deploy/curb and benchmarks/run, which set $root first.

fail() {
  echo "curb: $*" >&2
  exit 2
}

is_stale() {
  [ -f "$1" ] || return 0
  [ -n "$(cd "$root" && find . -name target -prune -o -name .git -prune -o \
    \( -name pom.xml -o -path '*/src/main/*' \) -newer "$1" -print 2>/dev/null | head -n 1)" ]
}

build() {
  local module=$1 jar=$2 log
  command -v mvn >/dev/null || fail "Curb must be built first, which needs Maven (mvn) on the PATH"
  # Two commands started together must not build at once.
  if command -v flock >/dev/null; then
    flock -w 1200 9 || fail "another build has held $root/.build.lock for 20 minutes"
  fi
  is_stale "$jar" || return 0
  echo "curb: building; the first time, Maven also downloads the libraries" >&2
  log=$(mktemp)
  if ! (cd "$root" && mvn -B -q -Dquick -Dmaven.test.skip -pl "$module" -am package) >"$log" 2>&1 </dev/null; then
    cat "$log" >&2
    rm -f "$log"
    fail "the build failed"
  fi
  rm -f "$log"
}

# launch MODULE JAR ARGUMENT...: builds the module if a source is newer than its jar, and becomes its JVM.
launch() {
  local module=$1 jar=$root/$1/target/$2 java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  shift 2
  command -v "$java" >/dev/null || fail "there is no $java; install JDK 17 or later, or set JAVA_HOME"
  if is_stale "$jar"; then
    build "$module" "$jar" 9>"$root/.build.lock"
  fi
  # CURB_JAVA_OPTS holds any number of flags, so it is split on purpose.
  # shellcheck disable=SC2086
  exec "$java" "@$root/deploy/jvm.options" ${CURB_JAVA_OPTS:-} -jar "$jar" "$@"
}
