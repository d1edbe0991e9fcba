@echo off
rem Runs the baoku.jar beside this file: on the Java that came with it, else the one in JAVA_HOME or on the PATH.
rem BAOKU_JAVA_OPTS adds JVM options, such as -Xmx4g.
setlocal

set "BAOKU_JAVA=%~dp0runtime\bin\java.exe"
if not exist "%BAOKU_JAVA%" set "BAOKU_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%BAOKU_JAVA%" for %%j in (java.exe) do set "BAOKU_JAVA=%%~$PATH:j"
if not exist "%BAOKU_JAVA%" (
    echo Baoku needs Java 21 or later. Install it from https://adoptium.net/, or set JAVA_HOME. 1>&2
    exit /b 2
)

rem Baoku writes UTF-8. The window gets its own code page back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "BAOKU_PAGE=%%p"
chcp 65001 >nul <nul
"%BAOKU_JAVA%" %BAOKU_JAVA_OPTS% -jar "%~dp0baoku.jar" %*
set "BAOKU_STATUS=%ERRORLEVEL%"
chcp %BAOKU_PAGE% >nul <nul
exit /b %BAOKU_STATUS%
