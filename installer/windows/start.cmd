@echo off
rem Opens Graunt's window, on a study if one is dropped on this file.
setlocal EnableExtensions DisableDelayedExpansion
call "%~dp0app\bin\find-java.cmd"
if errorlevel 1 (
    pause
    exit /b 1
)
start "" "%GRAUNT_JDK%javaw.exe" @HEAP@ -jar "%~dp0app\graunt.jar" %*
