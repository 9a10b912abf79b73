#!/bin/sh
# write.sh RUNTIME/lib COMMIT.zip: has a release's jars write one of each file that users keep.
# ReleasedFilesTest opens every zip in this folder. Add a zip when a format changes, and edit none.
set -eu
lib=$(cd "$1" && pwd)
zip=$(cd "$(dirname "$2")" && pwd)/$(basename "$2")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

run() {
  java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dfile.encoding=UTF-8 -cp "$lib/*" "$@"
}

course() {
  home=$1
  shift
  run -Dinterleave.home="$work/$home" interleave.cli.Course "$@"
}

mkdir -p schedules kit/exercises/src kit/notebooks kit/docs kit/runtime/lib uploads/student-01
cat >Write.java <<'END'
import interleave.Catalog;
import java.nio.file.Files;
import java.nio.file.Path;

class Write {
  public static void main(String[] args) throws Exception {
    for (String name : Catalog.names()) {
      if (!Catalog.entry(name).claimMetBy(Catalog.entry(name).taught())) {
        var run = Catalog.scenario(name).explore().counterexample().orElseThrow();
        run.schedule().save(Path.of("schedules", name + ".schedule"));
      }
    }
    var history = Catalog.scenario("fan-out-atomic").explore().counterexample().get().history();
    history.save(Path.of("history.jsonl"));
    Files.writeString(Path.of("history.txt"), history.calls().toString());
  }
}
END
run Write.java
rm Write.java

touch kit/course kit/docs/homework.md kit/runtime/lib/interleave.jar
cat >kit/notebooks/index.ipynb <<'END'
{"cells": [{"cell_type": "markdown", "id": "week", "metadata": {}, "source": "Week 1"}],
 "metadata": {}, "nbformat": 4, "nbformat_minor": 5}
END
course kit new exercise mine
cp kit/exercises/src/mine/Mine.java kit/exercises/src/mine/stub.txt
course kit handout handout

cp -R handout student
cp kit/exercises/src/mine/solution/Mine.java student/exercises/src/mine/
course student submit uploads/student-01/submission.zip
rm -r student

mkdir grades uploads/student-02
cp kit/exercises/src/mine/Mine.java uploads/student-02/
if course kit grade --help | grep -q -e --overrides; then
  printf 'student,exercise,score,add,max,comment,row,format\nstudent-02,mine,3,,,A good start,,1\nstudent-01,,,-10%%,,One day late,,1\n' >grades/overrides.csv
fi
course kit grade mine --submissions uploads --out grades
jar --create --no-manifest --file "$zip" .
