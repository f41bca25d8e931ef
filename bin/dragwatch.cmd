@echo off
rem Starts DragWatch from a release archive, or from a checkout, where it first builds a missing jar.
setlocal
set SPRING_BATCH_JDBC_SCHEMA_LEGACY=
set "root=%~dp0.."

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%java%" goto nojava) else (where /q java || goto nojava)

set "jar=%root%\dragwatch.jar"
if not exist "%root%\pom.xml" goto run
set "jar=%root%\target\dragwatch.jar"
if exist "%jar%" goto run
echo Building DragWatch... 1>&2
call mvn --batch-mode --quiet --file "%root%\pom.xml" -Dquick -Dmaven.test.skip=true -Dassembly.skipAssembly=true package 1>&2
if errorlevel 1 exit /b 1

:run
"%java%" "@%root%\bin\java-options" %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:nojava
echo DragWatch needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
exit /b 2
