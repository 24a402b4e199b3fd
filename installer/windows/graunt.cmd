@echo off
rem Runs one of Graunt's commands. Put this folder on PATH to call it from anywhere.
setlocal EnableExtensions DisableDelayedExpansion
call "%~dp0find-java.cmd" || exit /b 1
"%GRAUNT_JDK%java.exe" @HEAP@ -jar "%~dp0..\graunt.jar" %*
exit /b %errorlevel%
