@echo off
rem Runs the HotGas command line or its editor, and first builds it if it is missing or older than its sources.
rem JAVA_HOME picks the JDK; HOTGAS_JAVA_OPTS adds JVM options, such as -Xmx256m.
setlocal
set "root=%~dp0"
set "jar=%root%releng\org.hotgas.launcher\target\hotgas.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%java%" (
    echo hotgas: JAVA_HOME has no bin\java.exe; point it at a JDK, 17 or newer 1>&2
    exit /b 2
)

rem What a build leaves, what it reads, and how it is asked for.
set "built=%jar%"
set "sources=releng\org.hotgas.library, releng\org.hotgas.launcher"
set "scope=-Dheadless -pl releng/org.hotgas.launcher"
set "editor="
if not "%~1"=="editor" goto check
rem Options, such as --help, are for the command line to answer.
set "second=%~2 "
if "%second:~0,1%"=="-" goto check
set "HOTGAS_ONLY_CHECK=yes"
call "%root%features\org.hotgas.rcp.feature\start\hotgas-editor.cmd" %2 %3 || exit /b 2
set "HOTGAS_ONLY_CHECK="
set "editor=%root%releng\org.hotgas.product\target\products\hotgas-editor\win32\win32\x86_64\hotgas-editor\hotgas-editor.cmd"
set "built=%root%releng\org.hotgas.product\target\built"
set "sources=features, releng\org.hotgas.product"
set "scope=-pl releng/org.hotgas.product"

:check
call :is_built
if not errorlevel 1 goto run
set "probe=%root%.hotgas-%RANDOM%%RANDOM%.probe"
(type nul >"%probe%") 2>nul
if not exist "%probe%" (
    echo hotgas: cannot build, because "%root%" is not writable 1>&2
    exit /b 2
)
del "%probe%" 2>nul
echo hotgas: building; this takes a minute or so 1>&2

rem Windows lets one process at a time write to a file, so the open log is the lock.
set "state="
set "waited="
:lock
(call :update 9>>"%root%.hotgas.log") 2>nul
if defined state goto updated
if not defined waited echo hotgas: waiting for another build, which has "%root%.hotgas.log" open 1>&2
set /a waited+=1
if %waited% gtr 600 (
    echo hotgas: the other build has not ended; stop it, or see that the log is writable 1>&2
    exit /b 2
)
powershell -NoProfile -Command "Start-Sleep 1" <nul
goto lock

:updated
if "%state%"=="failed" (
    echo hotgas: the build failed. Unless a source is at fault, see that you have a JDK, 17 or newer, and Maven. The whole log is in "%root%.hotgas.log" 1>&2
    exit /b 2
)

:run
if defined editor "%editor%" %2
"%java%" -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr %HOTGAS_JAVA_OPTS% -jar "%jar%" %*
exit /b %ERRORLEVEL%

:is_built
if not exist "%built%" exit /b 1
rem Folders of sources count too, since removing a file changes nothing else.
powershell -NoProfile -Command "Set-Location -LiteralPath $env:root; $built = (Get-Item -LiteralPath $env:built).LastWriteTime; $newer = @(Get-Item pom.xml, releng\pom.xml) + @(Get-ChildItem bundles, targets, %sources% -Recurse) | Where-Object { $path = $_.FullName.Substring($env:root.Length); $_.LastWriteTime -gt $built -and $path -notmatch '[\\/]((target|test)([\\/]|$)|\.|pom\.tycho)' -and (-not $_.PSIsContainer -or $path -match '^bundles[\\/].+[\\/]') }; if ($newer) { exit 1 }" <nul >nul
exit /b %ERRORLEVEL%

:update
set "state=built"
rem The process that held the lock may have built it.
call :is_built
if not errorlevel 1 exit /b 0
pushd "%root%"
call "%root%mvnw.cmd" -B "-Dmaven.test.skip=true" %scope% -am clean package <nul 1>&9 2>&9
if errorlevel 1 (set "state=failed") else if defined editor echo built>"%built%"
popd
exit /b 0
