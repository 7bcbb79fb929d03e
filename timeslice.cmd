@echo off
rem Builds target\timeslice.jar if it is missing or stale, then runs it, as the script beside it does.
rem It has no blocks in brackets, which a folder such as "Program Files (x86)" would close early.
setlocal DisableDelayedExpansion
set "root=%~dp0"
set "jar=%root%target\timeslice.jar"
set "classes=%root%target\timeslice.jsa"
set "unfinished=%root%target\unfinished"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if exist "%java%" goto check
if defined JAVA_HOME goto no_java
for %%f in (java.exe) do if "%%~$PATH:f"=="" goto no_java

:check
if not exist "%jar%" goto build
if exist "%unfinished%" goto build
rem cmd.exe cannot compare the times of files. 3 means that the jar is stale, and 4 the archive.
powershell -NoProfile -NonInteractive -Command "$built = [IO.File]::GetLastWriteTimeUtc($env:jar); $sources = 'pom.xml', 'src\main', 'assets\examples' | ForEach-Object { $env:root + $_ }; $all = @(Get-Item -LiteralPath $sources) + @(Get-ChildItem -LiteralPath $sources[1..2] -Recurse); if ($all | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 3 }; if ([IO.File]::GetLastWriteTimeUtc($env:classes) -lt $built) { exit 4 }" <nul >nul 2>&1
if %errorlevel% equ 3 goto build
if %errorlevel% equ 4 goto archive
goto run

:build
set "maven="
for %%f in (mvn.cmd mvn.bat mvn.exe) do if not "%%~$PATH:f"=="" set "maven=found"
if not defined maven goto no_maven
>&2 echo timeslice: building; the first time, Maven also fetches the libraries
if not exist "%root%target" mkdir "%root%target"
rem A build that stops halfway leaves a jar that looks fresh, but lacks its libraries.
type nul >"%unfinished%"
pushd "%root%"
call mvn -B -q -Dquick -Dmaven.test.skip package <nul >&2
set "status=%errorlevel%"
popd
if not "%status%"=="0" goto failed
del "%unfinished%"

:archive
rem An archive of the classes that a run loads halves the time to start. Java does without one that
rem is missing or does not fit, and the empty file left by a failure stops further tries.
del /f "%classes%" >nul 2>&1
"%java%" -XX:+UseSerialGC "-XX:ArchiveClassesAtExit=%classes%" -jar "%jar%" simulate "%root%assets\examples\events.json" --until 4000 <nul >nul 2>&1
if not exist "%classes%" copy nul "%classes%" >nul 2>&1

:run
"%java%" -XX:+UseSerialGC -XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:Tier4InvocationThreshold=25000 -XX:Tier4CompileThreshold=40000 -XX:-UsePerfData "-XX:SharedArchiveFile=%classes%" -Xshare:auto -Xlog:disable -Dsun.misc.unsafe.memory.access=allow -jar "%jar%" %*
exit /b %errorlevel%

:no_java
>&2 echo timeslice: "%java%" was not found; install a JDK, version 17 or later
exit /b 1

:no_maven
>&2 echo timeslice: mvn was not found; install Maven
exit /b 1

:failed
>&2 echo timeslice: the build failed; it needs JDK 17 or later, and a network the first time
exit /b 1
