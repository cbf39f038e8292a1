@echo off
rem Runs Piola from the lib folder beside this script's own.
rem   JAVA_HOME        the Java runtime to use, 17 or later; by default the java on the PATH
rem   PIOLA_JAVA_OPTS  extra JVM flags, such as -Xmx8g
setlocal
set "PIOLA_JAVA=java"
if defined JAVA_HOME set "PIOLA_JAVA=%JAVA_HOME:"=%\bin\java"
rem The user's collector and share of the memory must win over those in jvm.options.
set "PIOLA_GIVEN=%JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %PIOLA_JAVA_OPTS% %_JAVA_OPTIONS%"
set "PIOLA_GIVEN=%PIOLA_GIVEN:"=%"
set "PIOLA_FLAGS="
set PIOLA_GIVEN | findstr "+UseSerialGC +UseParallelGC +UseZGC +UseShenandoahGC" >nul && set "PIOLA_FLAGS=-XX:-UseG1GC"
set PIOLA_GIVEN | findstr MaxRAMPercentage >nul && for /f %%p in ("%PIOLA_GIVEN:*MaxRAMPercentage=%") do set "PIOLA_FLAGS=%PIOLA_FLAGS% -XX:MaxRAMPercentage%%p"
"%PIOLA_JAVA%" "@%~dp0jvm.options" %PIOLA_FLAGS% %PIOLA_JAVA_OPTS% -cp "%~dp0..\lib\*" org.piola.tools.cli.Piola %*
if %ERRORLEVEL% neq 9009 exit /b %ERRORLEVEL%
echo piola: cannot find Java. Install Java 17 or later, and point JAVA_HOME at it. 1>&2
exit /b 1
