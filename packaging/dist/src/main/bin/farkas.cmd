@echo off
rem Starts Farkas. JAVA_HOME picks the JVM; JAVA_OPTS and then FARKAS_OPTS add to its options.
setlocal
for %%i in ("%~dp0..") do set "FARKAS_HOME=%%~fi"
set "FARKAS_JAVA=java.exe"
if defined JAVA_HOME set "FARKAS_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%FARKAS_JAVA%" goto run
where /q java.exe && if not defined JAVA_HOME goto run
echo farkas: no Java found; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 2

:run
"%FARKAS_JAVA%" -XX:MaxRAMPercentage=70 -XX:-UsePerfData %JAVA_OPTS% %FARKAS_OPTS% "-Dfarkas.home=%FARKAS_HOME%" -cp "%FARKAS_HOME%\lib\*" dev.farkas.cli.Main %*
exit /b %ERRORLEVEL%
