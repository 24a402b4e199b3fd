@echo off
rem Opens Graunt's window, or runs one of its commands, building it first if need be.
rem Usage: installer\run [ARGUMENTS]
setlocal EnableExtensions DisableDelayedExpansion

rem Paths reach PowerShell through variables, so that no character in them needs quoting.
set "GRAUNT_SCRIPT=%~f0"
set "GRAUNT_ROOT=%~dp0.."
if exist "%GRAUNT_ROOT%\src\main\java\org\graunt" goto found
for /f "usebackq delims=" %%r in (`powershell -NoProfile -Command "$f = Get-Item -LiteralPath $env:GRAUNT_SCRIPT; while ($f.LinkType -eq 'SymbolicLink') { $f = Get-Item -LiteralPath ([IO.Path]::Combine($f.DirectoryName, @($f.Target)[0])) }; $f.Directory.Parent.FullName"`) do set "GRAUNT_ROOT=%%r"
:found
set "GRAUNT_JAR=%GRAUNT_ROOT%\target\graunt.jar"

set "GRAUNT_JAVA=java"
if defined JAVA_HOME set "GRAUNT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%GRAUNT_JAVA%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 goto nojava

if not exist "%GRAUNT_JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:GRAUNT_JAR).LastWriteTimeUtc; foreach ($name in 'pom.xml', '.mvn', 'src\main', 'docs', 'sample-workbooks', 'icons') { $path = Join-Path $env:GRAUNT_ROOT $name; if (Test-Path -LiteralPath $path) { $all = @(Get-Item -LiteralPath $path); if ($all[0].PSIsContainer) { $all += @(Get-ChildItem -LiteralPath $path -Recurse) }; foreach ($f in $all) { if ($f.LastWriteTimeUtc -gt $built) { exit 1 } } } }; exit 0" <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1
if errorlevel 1 goto nomaven
>&2 echo Building Graunt. The first time takes a few minutes.
pushd "%GRAUNT_ROOT%"
call mvn -q -Dquick -Dmaven.test.skip package <nul >&2
set "GRAUNT_BUILD=%errorlevel%"
popd
if not "%GRAUNT_BUILD%"=="0" goto nobuild

:run
"%GRAUNT_JAVA%" -XX:+UseParallelGC -XX:NewRatio=8 -jar "%GRAUNT_JAR%" %*
exit /b %errorlevel%

:nojava
>&2 echo Graunt needs Java 17 or later. Install a JDK, such as Eclipse Temurin.
>&2 echo If JAVA_HOME is set, it must name that JDK.
exit /b 1

:nomaven
>&2 echo Graunt has to be built, which needs Maven. Install Apache Maven, and add its bin folder to PATH.
exit /b 1

:nobuild
rem A build that stops half way leaves a jar that looks new but lacks its libraries.
del "%GRAUNT_JAR%" >nul 2>&1
>&2 echo Graunt could not be built: see above. The first build needs a full JDK and a network connection.
exit /b 1
