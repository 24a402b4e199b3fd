@echo off
rem Sets GRAUNT_JDK to the folder of java.exe: Graunt's own, or that of JAVA_HOME, or nothing for the one on PATH.
set "GRAUNT_JDK=%~dp0..\..\runtime\bin\"
if exist "%GRAUNT_JDK%java.exe" exit /b 0
set "GRAUNT_JDK="
if defined JAVA_HOME set "GRAUNT_JDK=%JAVA_HOME:"=%\bin\"
"%GRAUNT_JDK%java.exe" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if not errorlevel 1 exit /b 0
>&2 echo Graunt needs a 64-bit Java, version 17 or later. Install one, such as Eclipse Temurin,
>&2 echo or unpack one beside the folder "app" and name its folder "runtime".
exit /b 1
