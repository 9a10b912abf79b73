#!/usr/bin/env bash
# Gradescope runs this once, as root on Ubuntu, when it builds the autograder's image.
set -euo pipefail

# It is java that compiles the answers, and a javac on the PATH may belong to another JDK.
if ! [[ $(java --list-modules 2>/dev/null) =~ jdk\.compiler@(1[7-9]|[2-9][0-9]) ]]; then
  export DEBIAN_FRONTEND=noninteractive
  apt-get update
  apt-get install -y --no-install-recommends openjdk-17-jdk-headless
fi
