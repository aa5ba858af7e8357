@echo off
rem Starts Pipelab. JAVA_HOME picks the Java, and PIPELAB_JAVA_OPTS adds JVM options.
setlocal

set "PIPELAB_JAVA=java"
if defined JAVA_HOME set "PIPELAB_JAVA=%JAVA_HOME:"=%\bin\java"

rem The last option keeps Java 24 and newer from warning about Felix.
set "PIPELAB_OPTIONS=-XX:MaxRAMPercentage=50 -XX:-UsePerfData -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow"
set PIPELAB_ 2>nul | findstr /r /c:"-XX:+Use.*GC" >nul || set "PIPELAB_OPTIONS=%PIPELAB_OPTIONS% -XX:+UseSerialGC"

"%PIPELAB_JAVA%" %PIPELAB_OPTIONS% %PIPELAB_JAVA_OPTS% -cp "%~dp0..\lib\*" org.pipelab.app.cli.Main %*
exit /b %ERRORLEVEL%
