@echo off
rem Runs kinegen. JAVA_HOME chooses the JDK, and KINEGEN_OPTS holds options for it, such as -Xmx1g.
setlocal
set "KINEGEN_JAVA=java"
if defined JAVA_HOME set "KINEGEN_JAVA=%JAVA_HOME%\bin\java"
"%KINEGEN_JAVA%" -XX:-UsePerfData %KINEGEN_OPTS% -jar "%~dp0..\lib\kinegen-cli.jar" %*
exit /b %ERRORLEVEL%
