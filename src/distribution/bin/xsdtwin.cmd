@echo off
rem Starts xsdtwin. JAVA_HOME chooses the JVM, and XSDTWIN_OPTS adds JVM options.
setlocal DisableDelayedExpansion
for %%H in ("%~dp0..") do set "XSDTWIN_DIR=%%~fH"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo xsdtwin: error: no Java found; install a JDK 17 or later, or correct JAVA_HOME [no-java] 1>&2
exit /b 2

:run
rem Runs are short, so the quick compiler and the simplest collector finish first.
set "TUNING=-XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xss16m"
if not defined XSDTWIN_OPTS if not defined JAVA_TOOL_OPTIONS set "TUNING=%TUNING% -XX:+UseSerialGC"
"%JAVA%" %TUNING% %XSDTWIN_OPTS% "-Dxsdtwin.runtime=%XSDTWIN_DIR%\runtime\xsdtwin-runtime-standalone.jar" -cp "%XSDTWIN_DIR%\lib\*" io.github.xsdtwin.cli.XsdTwinTool %*
exit /b %ERRORLEVEL%
