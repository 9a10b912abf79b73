@echo off
rem Runs an unpacked distribution, or a checkout after "mvn package", on Windows. See docs/install.md.
rem Paths stay in quotes and out of blocks, since they may hold an ampersand or a parenthesis.
setlocal EnableExtensions DisableDelayedExpansion

rem The course writes UTF-8. The console's code page outlives this file, so each exit puts it back.
set "OLD_PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "OLD_PAGE=%%P"
if defined OLD_PAGE chcp 65001 >nul <nul
rem JDK 17 reads the names with "sun.", and later ones no longer follow file.encoding.
set "AS_UTF8=-Dfile.encoding=UTF-8 -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8 -Dsun.stdout.encoding=UTF-8 -Dsun.stderr.encoding=UTF-8"

set "JAVA=java"
if not defined JAVA_HOME goto ask
set "JAVA_HOME=%JAVA_HOME:"=%"
if not exist "%JAVA_HOME%\bin\java.*" goto stale
set "JAVA=%JAVA_HOME%\bin\java"
goto ask

:stale
>&2 echo JAVA_HOME is "%JAVA_HOME%", which holds no Java: trying the PATH.
set "JAVA_HOME="

:ask
rem It may be a shim, so Java is asked for its home. The inner cmd expands the doubled percent signs.
set "JDK_FOLDER="
set "JDK_RELEASE="
for /f "tokens=1,2,*" %%A in ('call "%%JAVA%%" %%AS_UTF8%% -XshowSettings:properties -version 2^>^&1 ^<nul') do (
  if "%%A"=="java.home" set "JDK_FOLDER=%%C"
  if "%%A"=="java.specification.version" set "JDK_RELEASE=%%C"
)
if not defined JDK_FOLDER goto missing
if not defined JDK_RELEASE goto missing
if "%JDK_RELEASE:~0,2%"=="1." set "JDK_RELEASE=%JDK_RELEASE:~2%"
if %JDK_RELEASE% LSS 17 goto old
if not exist "%JDK_FOLDER%\bin\javac.exe" goto jre
set "JAVA_HOME=%JDK_FOLDER%"

set "RUNTIME=%~dp0runtime"
rem An update puts its jars beside those that are in use. The last are the newest.
for /f "delims=" %%D in ('dir /b /ad /on "%~dp0runtime-0*" 2^>nul') do set "RUNTIME=%~dp0%%D"
if exist "%~dp0cli\pom.xml" set "RUNTIME=%~dp0cli\target\runtime"
if not exist "%RUNTIME%\lib" goto unbuilt

rem One line to the exit: cmd reads this file as it goes, and an update may replace it meanwhile.
"%JAVA_HOME%\bin\java.exe" -XX:+UseSerialGC %AS_UTF8% -Djava.awt.headless=true "-Dinterleave.home=%~dp0." "-Dinterleave.runtime=%RUNTIME%" -cp "%RUNTIME%\lib\*" interleave.cli.Course %* & call set "STATUS=%%ERRORLEVEL%%" & chcp %OLD_PAGE% >nul <nul & call exit /b %%STATUS%%
rem Reached only if an argument has an unclosed quote, which swallows the end of that line.
goto fail

:unbuilt
>&2 echo The course is not built: run "mvn -pl cli -am -DskipTests package" in its folder.
goto fail

:missing
>&2 echo "%JAVA%" was not found, or does not run.
goto advise

:old
>&2 echo "%JDK_FOLDER%" holds Java %JDK_RELEASE%, which is too old.
goto advise

:jre
>&2 echo "%JDK_FOLDER%" holds a JRE, which has no compiler.

:advise
>&2 echo Install JDK 17 or later (winget install EclipseAdoptium.Temurin.21.JDK) or point JAVA_HOME at one.

:fail
chcp %OLD_PAGE% >nul <nul
exit /b 2
