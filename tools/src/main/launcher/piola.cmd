@echo off
rem Runs Piola from the lib folder beside this script's own.
rem   JAVA_HOME        the Java runtime to use, 17 or later; by default the java on the PATH
rem   PIOLA_JAVA_OPTS  extra JVM flags, such as -Xmx8g
setlocal
set "PIOLA_JAVA=java"
if defined JAVA_HOME set "PIOLA_JAVA=%JAVA_HOME:"=%\bin\java"
"%PIOLA_JAVA%" "@%~dp0jvm.options" %PIOLA_JAVA_OPTS% -cp "%~dp0..\lib\*" org.piola.tools.cli.Piola %*
if %ERRORLEVEL% neq 9009 exit /b %ERRORLEVEL%
echo piola: cannot find Java. Install Java 17 or later, and point JAVA_HOME at it. 1>&2
exit /b 1
