@echo off
rem Runs the Maven that Tycho needs. An installed mvn of any version fetches it, so the user's mirrors apply.
setlocal
rem The version and its checksum are written once, in mvnw.
for /f "usebackq tokens=1,2 delims==" %%a in ("%~dp0mvnw") do (
    if "%%a"=="version" set "version=%%b"
    if "%%a"=="sha512" set "sha512=%%b"
)
set "cache=%LOCALAPPDATA%\hotgas"
set "maven=%cache%\apache-maven-%version%"
if exist "%maven%\bin\mvn.cmd" goto run

set "archive=apache-maven-%version%-bin.tar.gz"
set "work=%cache%\fetch.%RANDOM%%RANDOM%"
rem From outside the project, or an old mvn would load Tycho from .mvn and fail.
mkdir "%work%\.mvn" || exit /b 1
pushd "%work%"
call :fetch 1>&2
popd
rmdir /s /q "%work%"
if not exist "%maven%\bin\mvn.cmd" exit /b 1

:run
call "%maven%\bin\mvn.cmd" %*
exit /b %ERRORLEVEL%

:fetch
where /q mvn
if not errorlevel 1 (
    call mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.7.0:copy "-Dartifact=org.apache.maven:apache-maven:%version%:tar.gz:bin" "-DoutputDirectory=."
) else if defined MVNW_REPOURL (
    curl -fsSL -o "%archive%" "%MVNW_REPOURL%/org/apache/maven/apache-maven/%version%/%archive%"
) else (
    echo mvnw: install Maven, of any version, or set MVNW_REPOURL to the address of Maven Central or a mirror
)
if not exist "%archive%" exit /b 1
certutil -hashfile "%archive%" SHA512 | findstr /i /c:"%sha512%" >nul
if errorlevel 1 (
    echo mvnw: %archive% has the wrong checksum
    exit /b 1
)
tar -xzf "%archive%" || exit /b 1
if not exist "%maven%" move "apache-maven-%version%" "%maven%" >nul
exit /b 0
