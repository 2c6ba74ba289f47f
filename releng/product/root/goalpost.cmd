@echo off
rem Starts an installed Goalpost on Windows: the workbench for no arguments or a lone file,
rem an Eclipse application after -application, and otherwise the command.
setlocal DisableDelayedExpansion

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%java%" goto nojava) else (where /q java || goto nojava)

for %%j in ("%~dp0plugins\org.goalpost.launcher_*.jar") do set "launcher=%%~j"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "equinox=%%~j"
set start=-Dfile.encoding=UTF-8 %GOALPOST_JAVA_OPTS% -cp "%launcher%;%equinox%" org.goalpost.launcher.Launcher "%~f0"

if "%~1"=="" goto workbench
if "%~1"=="-application" goto application
if "%~2"=="" if not "%~x1"=="" goto workbench

"%java%" -Xlog:disable -XX:+UseSerialGC -XX:MaxRAMPercentage=50 -Djava.awt.headless=true %start% command %*
exit /b %errorlevel%

:application
"%java%" %start% application %*
exit /b %errorlevel%

:workbench
"%java%" %start% workbench %*
:ended
rem Eclipse asks to be started again with 23 or 24, as it does after installing a plug-in.
if not %errorlevel%==23 if not %errorlevel%==24 exit /b %errorlevel%
"%java%" %start% workbench
goto ended

:nojava
echo Goalpost needs Java 17 or later: install it, or set JAVA_HOME. 1>&2
exit /b 3
