@echo off
rem Starts ulsync. JAVA_HOME chooses the Java, JAVA_OPTS adds options to it, and ULSYNC_CLASSPATH adds
rem jars with your own steps or drivers.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
set "JARS=%~dp0..\lib\ulsync.jar"
if defined ULSYNC_CLASSPATH set "JARS=%JARS%;%ULSYNC_CLASSPATH%"

rem Java ends with status 1 when it cannot start, and that would read as FAIL.
"%JAVA%" %JAVA_OPTS% --dry-run -cp "%JARS%" io.ulsync.cli.Main >nul 2>nul
if not "%ERRORLEVEL%"=="0" goto refuse
"%JAVA%" --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%JARS%" io.ulsync.cli.Main %*
exit /b %ERRORLEVEL%

:refuse
echo ulsync: Java cannot start ulsync. Install Java 17 or newer, and check JAVA_HOME and JAVA_OPTS. 1>&2
"%JAVA%" %JAVA_OPTS% --dry-run -cp "%JARS%" io.ulsync.cli.Main 1>&2
exit /b 3
