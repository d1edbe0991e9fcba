@echo off
rem For a double click: opens the archive in your documents, in your browser.
start "" "%~dp0runtime\bin\javaw.exe" %BAOKU_JAVA_OPTS% -jar "%~dp0baoku.jar"
