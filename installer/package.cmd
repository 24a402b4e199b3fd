@echo off
rem Builds the .msi and the portable zip in target\packages. The .msi needs WiX 3 on PATH.
rem Usage: installer\package [--only native or zip]
setlocal EnableExtensions DisableDelayedExpansion
set "GRAUNT_JDK="
if defined JAVA_HOME set "GRAUNT_JDK=%JAVA_HOME:"=%\bin\"
cd /d "%~dp0.." || exit /b 1

call mvn -q -Dquick -Dmaven.test.skip -Pinstaller package
if errorlevel 1 exit /b 1
"%GRAUNT_JDK%javac" -encoding UTF-8 -d target\packager -sourcepath installer installer\packager\Packager.java
if errorlevel 1 exit /b 1
"%GRAUNT_JDK%java" -cp target\packager packager.Packager . %*
exit /b %errorlevel%
