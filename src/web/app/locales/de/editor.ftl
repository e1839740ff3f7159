### Translated from the English by a language model.

help-editor =
    Die Kästchen zeigen, wo ticksheet nach Antworten sucht. Jedes sollte auf seinem gedruckten Kästchen liegen.
    Klicken Sie auf ein Kästchen, um es auszuwählen, oder auf den Namen einer Frage für alle ihre Kästchen. Zum Verschieben ziehen Sie sie mit der Maus.
    Fehlt eine Frage, wählen Sie „Zeile/Raster“ und ziehen Sie über ihre Kästchen. Eine orangefarbene Frage wird nicht gewertet: Wählen Sie sie aus und geben Sie an, welche Frage des Fragebogens es ist.
    Testen Sie den Bogen an einem Scan und speichern Sie ihn dann. Mit „Rückgängig“ nehmen Sie jeden Schritt zurück.
    „Tabelle“ zeigt alle Fragen mit Namen und Werten. Dort können Sie aus Excel einfügen und den Bogen bestätigen.

editor-title = Bogen bearbeiten
editor-back-to-forms = Zurück zu den Bögen
editor-page = Seite
editor-canvas = Seite des Bogens
editor-zoom-in = Vergrößern
editor-zoom-out = Verkleinern
editor-redo = Wiederholen
editor-save = Speichern
editor-save-and-read = Speichern, neu einlesen
editor-saved-all = Alles gespeichert
editor-unsaved = Nicht gespeichert
editor-saved = Gespeichert. Die vorige Version liegt im Ordner „earlier“.
editor-draft-restored = Ihre ungespeicherten Änderungen sind wieder da. „Rückgängig“ verwirft sie.
editor-try = An Scan testen…
editor-trying = Scan wird eingelesen…
editor-errand-question = An der orangefarbenen Stelle wird geantwortet. Ziehen Sie dort über jedes Kästchen oder wählen Sie „Text“, falls dort geschrieben wird.
editor-errand-option = An der orangefarbenen Stelle wird angekreuzt. Ziehen Sie dort über die Option, um sie der ausgewählten Frage hinzuzufügen.

editor-tool-select = Auswahl
editor-tool-box = Kästchen
editor-tool-grid = Zeile/Raster
editor-tool-text = Text
editor-hint-select = Kästchen anklicken, oder den Namen für die ganze Frage. Für mehrere darüberziehen oder Umschalt halten. Ziehen verschiebt, die Ecke ändert die Größe.
editor-hint-box = Ziehen Sie über ein Kästchen, um es der ausgewählten Frage hinzuzufügen oder eine neue zu beginnen.
editor-hint-grid = Ziehen Sie vom ersten Kästchen oben links bis zum letzten unten rechts.
editor-hint-text = Ziehen Sie über die Stelle, an der geschrieben wird.
editor-rows = Zeilen
editor-columns = Spalten
editor-box-size = Kästchen in mm
editor-box-size-hint = Setzen Sie für Tabellenzellen die Kästchengröße auf 0.
editor-direction = Optionen stehen
editor-across = Waagerecht
editor-down = Senkrecht

editor-keys = Tasten
editor-key = Taste
editor-key-does = Funktion
editor-key-arrows = Pfeiltasten
editor-key-enter = Enter
editor-key-pages = Bild ↑, Bild ↓
editor-key-delete = Entf
editor-key-history = Strg Z, Strg Y
editor-key-save = Strg S
editor-does-step = Nächste oder vorige Frage. Mit Umschalt zusätzlich auswählen.
editor-does-option = Eine Option der Frage
editor-does-move = Verschieben. Mit Umschalt schneller. Mit Strg Größe ändern.
editor-does-draw = Mit einem Zeichenwerkzeug dessen Form einfügen
editor-does-turn = Umblättern
editor-does-zoom = Zoomen
editor-does-delete = Ausgewählte Kästchen löschen
editor-does-history = Rückgängig, Wiederholen

editor-nothing-selected = Nichts ausgewählt
editor-selected =
    { $count ->
        [one] { $count } Frage
       *[other] { $count } Fragen
    }
editor-scored-as = Gewertet als
editor-not-scored = Nicht gewertet
editor-in-order-from = Der Reihe nach ab…
editor-name = Kurzname
editor-wording = Wortlaut
editor-kind = Art der Antwort
editor-kind-choice = Eine Option
editor-kind-multi = Beliebig viele Optionen
editor-kind-text = Text
editor-kind-number = Zahl
editor-kind-date = Datum
editor-kind-comb = Ein Zeichen pro Kästchen
editor-kind-barcode = Barcode oder QR-Code
editor-kind-line = Markierung auf Linie
editor-identifying = Macht eine Person erkennbar
editor-regroup = Neu ordnen als
editor-one-question = Eine Frage
editor-delete =
    { $count ->
        [one] Kästchen löschen
       *[other] { $count } Kästchen löschen
    }

editor-target = Markiert wird
editor-target-box = In Kästchen, Kreis oder Zelle
editor-target-label = Auf gedruckter Ziffer oder Wort
editor-value = Wert
editor-option-value = Wert von Option { $number }
editor-option-wording = Wortlaut von Option { $number }
editor-reverse = Werte umkehren
editor-find-alike = Ähnliche suchen
editor-alike-needs-one = Wählen Sie zuerst eine Frage mit Optionen aus. Sie dient als Muster für die Suche.
editor-alike-looking = Suche läuft…
editor-alike-none = Nichts Ähnliches gefunden.
editor-alike-found =
    { $count ->
        [one] { $count } ähnliche Frage gefunden
       *[other] { $count } ähnliche Fragen gefunden
    }
editor-alike-here =
    { $count ->
        [0] Keine davon ist auf dieser Seite.
        [one] { $count } ist auf dieser Seite umrandet.
       *[other] { $count } sind auf dieser Seite umrandet.
    } Falsche können Sie danach löschen.
editor-alike-add =
    { $count ->
        [one] Hinzufügen
       *[other] Alle hinzufügen
    }
editor-alike-refuse = Nein

editor-lowest = Minimum
editor-highest = Maximum
editor-cells = Anzahl Kästchen
editor-date-order = Reihenfolge
editor-earliest = Frühestens
editor-latest = Spätestens
editor-examples = Beispiele
editor-examples-placeholder = z. B. H-0042, H-117
editor-examples-hint = Geben Sie eines oder mehrere an, durch Kommas getrennt. Eine Antwort, die anders aussieht, wird zum Prüfen vorgelegt.
editor-looks-like = Sieht aus wie { $example }
editor-looks-range = { $shortest } bis { $longest }
editor-rule-none = Die Antwort darf beliebig aussehen.
editor-rule-own = Eine Regel legt fest, wie die Antwort aussieht.
editor-rule-remove = Regel entfernen
editor-format = Besondere Nummer
editor-format-none = Nein
editor-format-cpr = Dänische CPR-Nummer
editor-check-digit = Prüfziffer
editor-check-digit-none = Keine
editor-check-digit-luhn = Luhn
editor-check-digit-mod11 = Modulo 11, wie bei NHS-Nummern
editor-check-digit-bsn = Niederländische BSN
editor-role = Gibt an
editor-role-none = Nur die Antwort selbst
editor-role-participant = Wer der Teilnehmer ist
editor-role-visit = Welche Visite es ist

editor-form = Der Bogen
editor-questionnaire = Fragebogen
editor-no-questionnaire = Keiner: Antworten ohne Scores
editor-own-scoring = Eigene Auswertung
editor-form-language = Gedruckt auf
editor-other-language = Andere Sprache ({ $code })
editor-all-placed =
    { $count ->
        [one] Die Frage des Fragebogens ist auf dem Bogen
       *[other] Alle { $count } Fragen sind auf dem Bogen
    }
editor-unplaced =
    { $left ->
        [one] { $left } von { $count } Fragen ist noch nicht zugeordnet
       *[other] { $left } von { $count } Fragen sind noch nicht zugeordnet
    }
editor-unplaced-hint = Wählen Sie eine Frage auf der Seite aus und klicken Sie dann hier an, welche es ist.
editor-too-few-left =
    Ab { $name } hat der Fragebogen nur noch { $count ->
        [one] { $count } Frage
       *[other] { $count } Fragen
    }. Wählen Sie weniger aus oder beginnen Sie weiter vorn.
editor-options-differ =
    Im Fragebogen hat { $name } { $wanted ->
        [one] { $wanted } Option
       *[other] { $wanted } Optionen
    }, aber { $selected } auf der Seite hat { $count }. Korrigieren Sie die Kästchen oder wählen Sie eine andere Frage.

editor-views = Ansicht
editor-view-page = Seite
editor-view-table = Tabelle
editor-table-title = Die Variablen des Bogens
editor-table-hint = Tippen Sie in die Zellen oder kopieren Sie Zeilen aus Excel und fügen Sie sie in die erste Zelle ein. Codes schreiben Sie so: 0=nie; 1=manchmal.
editor-codes = Werte und ihr Wortlaut
editor-notes = Hinweise
editor-on-paper = Auf dem Papier
editor-picture = Frage { $name }, wie sie gedruckt ist
editor-picture-headings = Die Überschriften der Spalten
editor-picture-place = Die Stelle auf Seite { $number }
editor-item-is = Im Fragebogen: { $label }
editor-show-on-page = Auf der Seite zeigen
editor-end-first = Linkes oder unteres Ende
editor-end-last = Rechtes oder oberes Ende
editor-ends-none = Ohne Werte für die Enden wird die Antwort in Millimetern angegeben.

editor-name-is-scored = { $name } wird gewertet und hat daher den Namen aus dem Fragebogen. Um das zu ändern, wählen Sie unter „Gewertet als“ etwas anderes.
editor-name-would-score = { $name } ist eine Frage des Fragebogens. Wenn es diese Frage ist, wählen Sie sie unter „Gewertet als“.
editor-name-taken = Der Name { $name } ist schon vergeben.
editor-kind-is-scored = { $name } wird gewertet, daher wird eine Option gewählt. Für eine andere Art der Antwort wählen Sie zuerst „Nicht gewertet“.
editor-values-are-scored = { $name } wird gewertet, daher sind die Werte { $values }. Stehen sie auf dem Papier umgekehrt, nutzen Sie „Werte umkehren“.
editor-codes-differ = Eingefügte Codes: { $given }. Optionen auf der Seite: { $count }.
editor-codes-repeated = Jede Option braucht einen eigenen Wert.
editor-misfit = Die Zahl der Optionen von { $name } ist hier { $count }, im Fragebogen aber { $wanted }. Der Score wäre also falsch. Ergänzen oder löschen Sie Kästchen oder wählen Sie „Nicht gewertet“.
editor-not-saved = Es wurde nichts gespeichert. { $problem }
editor-ousted = Die Frage, die bisher { $before } war, wird nicht mehr gewertet. Sie heißt jetzt { $name }.

editor-pasted = Eingefügt. „Rückgängig“ nimmt alles zurück.
editor-paste-partly = Nicht alles ließ sich einfügen
editor-paste-partly-words = Was hier steht, hat nichts geändert. Alles andere wurde eingefügt; „Rückgängig“ nimmt es zurück.
editor-paste-left-over = Zellen außerhalb der Tabelle: { $count }. Prüfen Sie, ob die Zeilen bei den richtigen Fragen stehen.
editor-paste-not-understood = „{ $text }“ steht hier nicht zur Wahl.
editor-paste-other-boxes = „{ $text }“ passt nicht zu den Kästchen auf der Seite. Wenn es stimmt, wählen Sie es aus der Liste.
editor-paste-two-ends = Eine Linie braucht zwei verschiedene Zahlen, eine für jedes Ende, etwa 0; 10.
editor-paste-filtered = Es wurde nichts eingefügt, weil Fragen ausgeblendet sind. Schalten Sie zuerst „Nur zu prüfende“ aus.
editor-question = Frage
editor-column = Spalte
editor-why = Grund

editor-only-to-check = Nur zu prüfende
editor-check-hint = Vergleichen Sie alles mit dem Bild und korrigieren Sie, was falsch ist. Bestätigen Sie dann den Bogen.
editor-to-check = Zu prüfen: { $count }. Solange der Bogen nicht bestätigt ist, ist keiner seiner Datensätze endgültig.
editor-to-check-short = { $count } zu prüfen
editor-look-first = Sehen Sie sich zuerst dies an. Gehen Sie alles durch, was zu prüfen ist, und bestätigen Sie dann.
editor-save-first = Zuerst speichern
editor-save-first-words = Speichern Sie Ihre Änderungen vor dem Bestätigen. Dann sehen Sie, was noch zu prüfen ist.
editor-confirm = Bogen bestätigen
editor-confirmed = Der Bogen ist bestätigt.

editor-add-part = Fragebogen hinzufügen
editor-choose = Auswählen…
editor-part-name = Kurzname von { $title }
editor-part-name-unfit = Ein Kurzname beginnt mit einem Buchstaben und enthält nur die Buchstaben a bis z, Ziffern und _.

editor-draft-collides = Ihre ungespeicherten Änderungen sind wieder da. Inzwischen wurde manches davon auch anderswo geändert; dort gelten Ihre Änderungen. Prüfen Sie den Bogen vor dem Speichern. „Rückgängig“ verwirft Ihre Änderungen.
editor-draft-lost = Der Bogen hat jetzt andere Seiten. Ihre ungespeicherten Änderungen ließen sich daher nicht wiederherstellen.
