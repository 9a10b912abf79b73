@echo off
rem Runs an unpacked distribution, or a checkout after "mvn package", on Windows. See docs/install.md.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "RUNTIME=%~dp0runtime"
rem An update puts its jars beside those that are in use. The last are the newest.
for /f "delims=" %%D in ('dir /b /ad /on "%~dp0runtime-0*" 2^>nul') do set "RUNTIME=%~dp0%%D"
if exist "%~dp0cli\pom.xml" set "RUNTIME=%~dp0cli\target\runtime"
if not exist "%RUNTIME%\lib" (
  echo The course is not built: run "mvn -pl cli -am -DskipTests package" in its folder. 1>&2
  exit /b 2
)
rem One line to the end: cmd reads this file as it goes, and an update may replace it meanwhile.
"%JAVA%" -XX:+UseSerialGC -Dfile.encoding=UTF-8 -Djava.awt.headless=true "-Dinterleave.home=%~dp0." "-Dinterleave.runtime=%RUNTIME%" -cp "%RUNTIME%\lib\*" interleave.cli.Course %* & call exit /b %%ERRORLEVEL%%
