# shellcheck shell=bash disable=SC2034 # The caller reads jdk and jdk_name.
# Finds a JDK 25 or later without starting one. Sourced by bin/uw, bench/run and .ci/run.

# If the folder holds such a JDK, and the tool that is needed, sets jdk to the folder and jdk_name to what it is.
is_jdk() {
  local key value version=''
  [[ -x $1/bin/$2 && -r $1/release ]] || return 1
  jdk_name=''
  while IFS='="' read -r key _ value; do
    case $key in
      JAVA_VERSION) version=$value jdk_name+=$value ;;
      IMPLEMENTOR | JAVA_RUNTIME_VERSION | OS_ARCH) jdk_name+=$value ;;
    esac
  done <"$1/release"
  [[ $version =~ ^[0-9]+ ]] && ((BASH_REMATCH[0] >= 25)) && jdk=$1
}

# Usage: find_jdk java|javac
find_jdk() {
  local home tool
  is_jdk "${JAVA_HOME:-}" "$1" && return
  for home in /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* ~/.sdkman/candidates/java/* ~/.jdks/* \
    {/,~/}Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    is_jdk "$home" "$1" && return
  done
  tool=$(command -v "$1") && tool=$(readlink -f "$tool") && is_jdk "${tool%/bin/*}" "$1" && return
  echo "uw: no JDK 25 or later was found; install one (such as Temurin 25 or openjdk-25-jdk) or point JAVA_HOME at it" >&2
  return 2
}
