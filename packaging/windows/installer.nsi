; A per-user installer, which needs no administrator. scripts/package gives VERSION, FILES, ICON and OUT.
Target amd64-unicode
RequestExecutionLevel user
SetCompressor /SOLID lzma
ManifestDPIAware true
Name "ticksheet"
OutFile "${OUT}"
InstallDir "$LOCALAPPDATA\Programs\ticksheet"

!include MUI2.nsh
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\ticksheet"
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\ticksheet-app.exe"
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; The app has no window of its own, so it may be running unseen. A running program cannot be deleted.
!macro RemoveProgram
  again:
    Delete "$INSTDIR\ticksheet.exe"
    IfFileExists "$INSTDIR\ticksheet.exe" 0 gone
    MessageBox MB_RETRYCANCEL "ticksheet is running. Open it from the Start menu, press Quit, and try again." /SD IDCANCEL IDRETRY again
    Abort
  gone:
!macroend

Section
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  File /r "${FILES}/*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\ticksheet.lnk" "$INSTDIR\ticksheet-app.exe"
  WriteRegStr HKCU "${ENTRY}" DisplayName "ticksheet"
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\ticksheet-app.exe"
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
SectionEnd

; Only what was installed is removed, so a study that somebody put here stays too.
Section Uninstall
  !insertmacro RemoveProgram
  Delete "$SMPROGRAMS\ticksheet.lnk"
  Delete "$INSTDIR\ticksheet-app.exe"
  Delete "$INSTDIR\README.md"
  Delete "$INSTDIR\uninstall.exe"
  RMDir /r "$INSTDIR\docs"
  RMDir /r "$INSTDIR\licences"
  RMDir /r "$INSTDIR\tessdata"
  RMDir "$INSTDIR"
  DeleteRegKey HKCU "${ENTRY}"
SectionEnd
