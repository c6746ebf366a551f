@echo off
rem Starts ulsync. JAVA_HOME chooses the Java, JAVA_OPTS adds options to it, and ULSYNC_CLASSPATH adds
rem jars with your own steps or drivers.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" where java >nul 2>nul || (
  echo ulsync: Java was not found. Install Java 17 or newer, or set JAVA_HOME. 1>&2
  exit /b 3
)
set "JARS=%~dp0..\lib\ulsync.jar"
if defined ULSYNC_CLASSPATH set "JARS=%JARS%;%ULSYNC_CLASSPATH%"
"%JAVA%" -XX:+UseSerialGC %JAVA_OPTS% -cp "%JARS%" io.ulsync.cli.Main %*
exit /b %ERRORLEVEL%
