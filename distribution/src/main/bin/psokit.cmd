@echo off
rem Runs the psokit command. It needs Java 17 or newer.
setlocal
set "PSOKIT_HOME=%~dp0.."
set "PSOKIT_JAVA=java"
if defined JAVA_HOME set "PSOKIT_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%PSOKIT_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo psokit: Java was not found; install Java 17 or newer, or point JAVA_HOME at it 1>&2
exit /b 1

:run
"%PSOKIT_JAVA%" %JAVA_OPTS% "-Dpsokit.home=%PSOKIT_HOME%" -jar "%PSOKIT_HOME%\lib\psokit.jar" %*
exit /b %errorlevel%
