@echo off
rem Installs Python, Pango and Keelmark in one folder, and puts a launcher on the desktop.
rem It needs Miniforge, and no administrator. Run it again to upgrade.
rem
rem     install.cmd [FOLDER]
setlocal
set "folder=%LOCALAPPDATA%\Keelmark\program"
if not "%~1"=="" set "folder=%~f1"

rem Miniforge's installer does not put it on the PATH, so the folders that it offers are tried too.
set "conda="
for %%C in (micromamba.exe conda.exe) do if not "%%~$PATH:C"=="" set "conda=%%~$PATH:C"
for %%F in ("%SystemDrive%" "%ProgramData%" "%LOCALAPPDATA%" "%USERPROFILE%") do (
    if exist "%%~F\miniforge3\Scripts\conda.exe" set "conda=%%~F\miniforge3\Scripts\conda.exe"
)
if defined CONDA_EXE set "conda=%CONDA_EXE%"
if not defined conda (
    echo Install Miniforge first, then run this again. See docs\install.md.
    goto failed
)

rem `create` would empty a folder that holds another environment.
set "action=create"
if exist "%folder%\conda-meta" set "action=install"
call "%conda%" %action% --yes --prefix "%folder%" --override-channels --channel conda-forge --file "%~dp0packages.txt"
if errorlevel 1 goto failed

set "PATH=%folder%;%folder%\Library\bin;%PATH%"
rem -s keeps out the user's own packages, which pip would count as installed.
"%folder%\python.exe" -s -m pip install --no-warn-script-location "%~dp0.."
if errorlevel 1 goto failed
"%folder%\python.exe" -P -m checker launcher
if errorlevel 1 goto failed
pause
exit /b 0

:failed
echo Keelmark was not installed.
pause
exit /b 2
