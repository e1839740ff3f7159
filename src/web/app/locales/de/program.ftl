### Translated from the English by a language model.

just = { $problem }
in-english = { $text }
about-file = { $file }: { $problem }
on-page = Seite { $number }: { $problem }
in-field = Seite { $number }, { $field }: { $problem }
in-score = { $score }: { $problem }
in-attachment = Im Anhang { $name }: { $reason }
in-unnamed-attachment = In einem Anhang: { $reason }
of-items = { $items }: { $what }
of-all-items = Alle Fragen: { $what }
page-of-form = Seite { $number } von { $form }

out-of-date = Inzwischen hat sich etwas geändert, daher wurde das nicht ausgeführt. Laden Sie die Ansicht neu.
request-broke-program = Dabei ist in ticksheet ein Fehler aufgetreten. Nichts wurde geändert.
store-failed = Die Studie ließ sich nicht lesen oder speichern. Prüfen Sie, ob auf dem Laufwerk Platz ist und Sie dort speichern dürfen, und versuchen Sie es erneut. Erledigtes bleibt erhalten.
file-held-open = Falls die Datei in Excel oder einem anderen Programm geöffnet ist, schließen Sie sie dort und versuchen Sie es erneut. Prüfen Sie sonst, ob Sie sie ändern dürfen.
file-not-found = Die Datei oder der Ordner wurde nicht gefunden. Prüfen Sie die Schreibweise.
file-forbidden = Sie haben keinen Zugriff auf diese Datei oder diesen Ordner. Wählen Sie einen anderen Ort oder bitten Sie um Zugriff.
disk-full = Das Laufwerk ist voll. Schaffen Sie Platz und versuchen Sie es erneut. Erledigtes bleibt erhalten.
disk-trouble = Das Laufwerk reagiert nicht richtig. Prüfen Sie, ob es verbunden ist, und versuchen Sie es erneut.
file-too-large = Die Datei ist größer als { $megabytes } MB. Ist es die richtige?
needs-newer-program = Das wurde mit einer neueren Version von ticksheet erstellt und bleibt unverändert. Installieren Sie die neuere Version.
study-name-taken = Geben Sie der Studie einen Namen, den keine andere Studie hat.
study-not-in-folder = In diesem Ordner liegt keine Studie. Wählen Sie den Ordner, der wie die Studie heißt.
study-gone = Diese Studie wurde verschoben oder entfernt. Gehen Sie zurück zur Liste der Studien.
study-being-read = Ein anderes ticksheet liest gerade Scans in diese Studie ein. Warten Sie das ab oder halten Sie es an.
study-moved = Diese Studie wurde verschoben oder durch eine Kopie ersetzt, während sie geöffnet war. Nichts wurde gespeichert. Starten Sie ticksheet neu und prüfen Sie Ihre letzten Entscheidungen.
study-replaced = Diese Studie wurde durch eine Kopie ersetzt, während sie geöffnet war. Sie sehen jetzt diese Kopie, ohne die Entscheidungen seit ihrer Erstellung. Hat seitdem jemand widerrufen, löschen Sie die Daten dieser Person erneut. Nach einem Neustart von ticksheet verschwindet dieser Hinweis.
study-open-elsewhere = Diese Studie ist auf dem Computer { $machine } geöffnet, und zwei Computer zugleich würden sie beschädigen. Beenden Sie ticksheet dort. Ist der Computer ausgeschaltet, warten Sie zwei Minuten.
study-read-only = Im Ordner dieser Studie lässt sich nichts speichern. Kopieren Sie ihn an einen Ort, an dem Sie speichern dürfen.
study-being-changed = Jemand anderes ändert gerade diese Studie, und Sie dürfen sie nur lesen. Versuchen Sie es erneut, wenn die Person Pause macht.
study-damaged = Diese Studie ist beschädigt. Öffnen Sie stattdessen Ihre letzte Sicherung.
stored-form-unusable = Ein Bogen dieser Studie ist beschädigt. Öffnen Sie stattdessen Ihre letzte Sicherung.
store-in-use = Ein anderes Programm hat die Studie geöffnet. Schließen Sie es.
files-behind = Ihre Entscheidungen sind gespeichert, aber die Tabellen im Ordner der Studie sind nicht aktuell. { $problem }
backup-inside-study = Wählen Sie einen Ordner außerhalb der Studie, am besten auf einem anderen Laufwerk.
backup-just-made = Dort wurde gerade eben eine Sicherung erstellt.
erasure-unfinished = Eine Löschung ist nicht abgeschlossen. Im Ordner der Studie können daher noch gelöschte Daten liegen.
erasure-held-up = { $unfinished } { $problem } Die Löschung wird abgeschlossen, sobald das möglich ist.
erasure-is-final = Eine Löschung lässt sich nicht rückgängig machen.
no-such-participant = In dieser Studie gibt es keinen Teilnehmer mit dieser ID.
participant-withdrawn = Diese Person hat widerrufen. Stammt der Bogen von ihr, öffnen Sie den Datensatz und löschen Sie ihn.

form-needed = Fügen Sie zuerst unter „Bögen“ den Bogen hinzu.
scans-needed = Fügen Sie zuerst Scans hinzu.
no-files = Dort liegen keine Dateien.
names-unusable = So lassen sich die IDs nicht aus den Dateinamen entnehmen. Klicken Sie die Teile erneut an.
upload-cut-short = Die Datei ist nicht vollständig angekommen. Fügen Sie sie erneut hinzu.
upload-too-large = Eine hierher gezogene Datei darf höchstens { $gigabytes } GB groß sein. Wählen Sie stattdessen ihren Ordner.
zip-unusable = { $file } ließ sich nicht entpacken. Entpacken Sie die Datei selbst und fügen Sie den Ordner hinzu.
folder-away = Der Ordner { $folder } ist nicht erreichbar.
read-when-back = { $problem } Lesen Sie neu ein, sobald er wieder erreichbar ist.
still-watched = { $problem } Der Ordner wird weiter beobachtet.
reading-broke-down = Das Einlesen ist abgebrochen. Fertige Seiten bleiben erhalten. Lesen Sie neu ein.
language-missing = Die Texterkennung für die Sprache des Bogens ist nicht installiert, daher wird jeder getippte Text zum Prüfen vorgelegt. Bitten Sie die Person, die ticksheet installiert hat, die Sprache hinzuzufügen.
language-damaged = Die Texterkennung startet nicht, daher wird jeder getippte Text zum Prüfen vorgelegt. Installieren Sie ticksheet erneut und lesen Sie neu ein.

file-empty = Die Datei ist leer. Kopieren Sie das Original noch einmal oder scannen Sie die Seite neu.
file-damaged = Die Datei ist beschädigt oder unvollständig. Kopieren Sie das Original noch einmal oder scannen Sie die Seite neu.
file-unopenable = Die Datei lässt sich nicht öffnen. Prüfen Sie, ob sie vorhanden ist und Sie sie lesen dürfen.
file-unreadable-kind = ticksheet kann diesen Dateityp nicht lesen. Ist es ein Scan, speichern Sie ihn als PDF oder JPEG. Sonst lassen Sie die Datei weg.
file-several-pictures = Die Datei enthält mehrere Bilder. Speichern Sie sie als PDF oder einzeln als JPEG.
file-too-many-pages = Die Datei hat mehr als { $most } Seiten. Teilen Sie sie auf.
file-changed-meanwhile = Die Datei hat sich während des Einlesens geändert. Warten Sie, bis sie vollständig ist, und lesen Sie neu ein.
image-empty = Das Bild ist leer. Scannen Sie die Seite neu.
image-too-large = Das Bild ist zu groß. Scannen Sie die Seite mit 200 oder 300 dpi.
pdf-locked = Das PDF ist mit einem Passwort geschützt. Öffnen Sie es mit dem Passwort und speichern Sie eine Kopie ohne Passwort.
pdf-undrawable = Ein Teil dieser PDF-Seite lässt sich nicht anzeigen und könnte eine Antwort sein. Öffnen Sie die Datei, drucken Sie sie als neues PDF und fügen Sie dieses hinzu.
attachment-too-deep = Er steckt zu tief in anderen Anhängen. Speichern Sie ihn als eigene Datei.
attachment-too-large = Er ist größer als { $megabytes } MB. Speichern Sie ihn als eigene Datei.
page-broke-program = Bei dieser Seite ist in ticksheet ein Fehler aufgetreten. Scannen Sie sie neu oder geben Sie sie von Hand ein.
page-matches-none = Diese Seite passt zu keinem Bogen der Studie.
page-only-resembles = Das sieht aus wie { $page }, passt aber nicht genau. Vielleicht ist es eine andere Druckfassung, oder das Blatt ist eingerissen oder geknickt.
page-boxes-dropped-out = Der Text passt zu { $page }, aber der Scanner hat die Kästchen ausgeblendet. Scannen Sie die Seite neu, in Graustufen oder Farbe und ohne Farbausblendung.
page-fits-two = Diese Seite passt zu zwei Bögen der Studie gleich gut. Ordnen Sie sie zu.
page-fed-together = Der Scanner hat zwei Blätter zugleich eingezogen, und eines verdeckt einen Teil des anderen. Scannen Sie beide einzeln neu.
page-more-paper = Der Scan zeigt neben der eingelesenen Seite noch weiteres Papier. { $reason }
page-only-comment = Die Seite ist leer, hat aber einen Kommentar. Öffnen Sie das PDF, um ihn zu lesen.
page-erased = Diese Seite wurde gelöscht.
page-dismissed = Weggelassen von { $who }.
page-duplicate = Das ist dasselbe Blatt wie { $file }, Seite { $number }.
page-held = Der gedruckte Text weicht vom Bogen ab. Vielleicht ist es ein anderer Bogen.
page-refused = Der gedruckte Text weicht vom Bogen ab, und laut { $who } ist es ein anderer Bogen. Fügen Sie diesen hinzu und lesen Sie neu ein.
page-placed = Zugeordnet von { $who }.
page-not-read-yet = Diese Seite wurde noch nicht eingelesen.
page-gone-unread = Diese Seite wurde noch nicht eingelesen, und ihre Datei fehlt. Legen Sie die Datei zurück oder nehmen Sie sie aus der Studie heraus.
original-missing = Der Scan { $file } liegt nicht mehr an seinem Ort. Legen Sie ihn zurück oder wählen Sie unter „Scans“ seinen Ordner und lesen Sie neu ein.
original-changed = Der Scan { $file } hat sich seit dem Einlesen geändert. Legen Sie das Original zurück oder lesen Sie unter „Scans“ neu ein.
points-outline-nothing = Diese Punkte ergeben nicht den Umriss der Seite. Klicken Sie die vier Stellen noch einmal der Reihe nach an.

record-pages-missing =
    { $count ->
        [one] Seite { $numbers } fehlt.
       *[other] Die Seiten { $numbers } fehlen.
    }
record-page-twice = Dieselbe Seite des Bogens ist doppelt vorhanden. Verschieben Sie eine oder lassen Sie sie weg.
record-ink = Auf Seite { $number } ist Schrift oder eine Markierung, die zu keiner Antwort gehört.
record-comment = Seite { $number } hat einen Kommentar.
record-beside-erased = Eine mitgescannte Seite wurde gelöscht. Gehört dieser Datensatz zur selben Person, löschen Sie ihn auch.
record-mixed-versions = Die Seiten wurden mit verschiedenen Versionen des Bogens eingelesen. Lesen Sie die Scans neu ein.
record-unfit-scoring = Der Datensatz wurde mit einer früheren Version des Bogens eingelesen, die anders ausgewertet wurde. Lesen Sie die Scans neu ein.
record-two-names = Ein Blatt ist unter den Namen zweier Teilnehmer abgelegt. Geben Sie an, von wem es ist, oder nehmen Sie die falsche Datei heraus.
record-participants = Seiten, Dateiname oder Prüfer nennen verschiedene Teilnehmer. Geben Sie den richtigen an.
record-visits = Seiten, Dateiname oder Prüfer nennen verschiedene Visiten. Geben Sie die richtige an.
record-names-withdrawn = Der Datensatz trägt jetzt die ID einer Person, die widerrufen hat. Gehört er zu ihr, löschen Sie ihn. Sonst korrigieren Sie den Dateinamen.
record-lookalike = Der Bogen sieht genauso aus wie ein früherer und könnte eine Kopie sein. Bestätigen Sie, dass es ein eigener Bogen ist, oder lassen Sie seine Seiten weg.
record-order = Die Reihenfolge der Scans lässt nicht erkennen, ob diese Seiten von derselben Person sind. Prüfen Sie, ob sie zusammengehören.
record-unread-between = Zwischen den Seiten liegen nicht eingelesene Seiten. Sie könnten daher von zwei Personen sein. Prüfen Sie, ob sie zusammengehören.
record-fronts-then-backs = Anscheinend wurden erst alle Vorderseiten und dann alle Rückseiten gescannt. Die Seiten könnten daher von verschiedenen Personen sein. Prüfen Sie, ob sie zusammengehören.
record-latecomer = Eine Seite kam später hinzu und könnte von jemand anderem sein. Prüfen Sie, ob diese Seiten zusammengehören.
record-worked-apart = Zwei Prüfer haben eine Seite verschiedenen Personen zugeordnet. Prüfen Sie, ob diese Seiten zusammengehören.
record-rescan = In zwei Scans derselben Blätter sind die Seiten verschieden zusammengestellt. Prüfen Sie, ob sie zusammengehören.
record-packet-lacks = Im Bogensatz dieser Person fehlt: { $forms }.
record-packet-has-twice = Der Bogensatz dieser Person enthält { $form } doppelt, oder im nächsten Satz fehlt ein Bogen.
record-packet-ids = Die Bögen im Satz dieser Person nennen verschiedene Teilnehmer oder Visiten.
record-packet-erased = Ein Bogen im Satz dieser Person wurde gelöscht.
record-packet-order = Die Bögen wurden anscheinend in einer anderen Reihenfolge gescannt als unter „Bögen“ angegeben.
record-packet-unread-inside = In diesem Bogensatz liegen nicht eingelesene Seiten. Er könnte daher von zwei Personen sein. Geben Sie an, von wem dieser Bogen ist.
record-packet-rescan = In zwei Scans derselben Blätter liegt der Bogen bei verschiedenen Personen. Geben Sie an, von wem er ist.
record-gone = Diesen Datensatz gibt es nicht mehr. Vielleicht wurden seine Seiten in einen anderen verschoben.
record-of-other-form = Dieser Datensatz gehört zu einem anderen Bogen.

text-no-engine = Die Texterkennung startet nicht.
text-no-language = Der Texterkennung fehlt die Sprache des Bogens.
text-runs-out = Der Text ragt aus dem Feld heraus.
text-unsure = Ein Teil ist undeutlich.
text-more-ink = Dort steht mehr, als gelesen wurde.
text-letter-or-digit = Ein Buchstabe könnte eine Ziffer sein oder umgekehrt.
text-struck-out = Der Text ist vielleicht durchgestrichen oder überschrieben.
text-ink-beside = Daneben sind weitere Stiftspuren.
text-odd-size = Die Schrift ist sehr klein oder sehr groß.
text-gap = Der Text hat eine Lücke.
text-prefix = Das erste Zeichen könnte der Buchstabe sein, mit dem alle IDs beginnen.
text-not-digits = Dort stehen nicht nur Ziffern.
text-may-be-withdrawn = Das könnte die ID einer Person sein, die widerrufen hat.
reopened-flagged = In einer von Hand eingegebenen Tabelle steht eine andere Antwort.
reopened-spot-differs = Bei einer Stichprobe hat jemand eine andere Antwort gesehen.
reopened-worked-apart = Zwei Prüfer haben verschieden entschieden.
reopened-needs-third = Zwei Prüfer sind uneins, daher entscheidet ein dritter.
reopened-look-again = Ein Prüfer möchte, dass das noch einmal angesehen wird.
reopened-rescanned = Dieses Blatt wurde doppelt gescannt, und die Scans unterscheiden sich hier. Vielleicht wurde auf dem Papier korrigiert.
reopened-form-changed = Der Bogen wurde an dieser Stelle während der Prüfung geändert.
reopened-form-changed-after = Der Bogen wurde an dieser Stelle nach der Prüfung geändert. { $earlier }
earlier-unreadable = { $who } hat { $field } als unleserlich eingestuft.
earlier-unanswered = { $who } hat { $field } als unbeantwortet eingestuft.
earlier-value = { $who } hat für { $field } die Antwort { $value } eingetragen.

name-needed = Geben Sie Ihren Namen ein, mit höchstens { $most } Zeichen.
one-line-needed = Geben Sie eine Zeile mit höchstens { $most } Zeichen ein.
one-or-both = Wählen Sie eine Antwort oder geben Sie an, dass beide Kreuze gemeint sind.
changed-by-other = { $who } hat das gerade geändert, vielleicht in einem anderen Tab. Nichts wurde gespeichert. Sehen Sie es sich noch einmal an.
settled-meanwhile = Das wurde inzwischen geklärt, oder es wurden weitere Scans eingelesen. Nichts wurde gespeichert. Sehen Sie es sich noch einmal an.
undone-already = Diese Entscheidung wurde schon rückgängig gemacht.
type-date = Ein Datum, z. B. 2024-12-31.
type-number = Eine Zahl.
type-millimetres = Millimeter entlang der Linie, von 0 bis { $length }.
type-on-scale = Die Stelle auf der Linie, von { $start } bis { $end }.
type-cpr = Eine CPR-Nummer in der Form TTMMJJ-SSSS.
type-at-least = Mindestens { $min }.
type-at-most = Höchstens { $max }.
type-from = Frühestens { $day }.
type-until = Spätestens { $day }.
type-like = In der Form { $example }.
value-too-long = Das ist länger als { $most } Zeichen.
value-more-than-boxes = Das sind mehr Zeichen als Kästchen.
value-check-digit = Die Prüfziffer stimmt nicht.
value-unlike-example = Das sollte aussehen wie { $example }.
value-no-option = Mögliche Antworten sind { $values }.
value-no-number = Das ist keine Zahl.
value-separator = Punkt oder Komma könnte hier Tausender oder Nachkommastellen abtrennen. Lassen Sie das Zeichen bei Tausendern weg oder hängen Sie an die Nachkommastellen eine 0 an.
value-below = Der Wert liegt unter { $min }.
value-above = Der Wert liegt über { $max }.
value-before = Das Datum liegt vor dem { $day }.
value-after = Das Datum liegt nach dem { $day }.
value-day-or-month = Tag und Monat könnten vertauscht sein. Geben Sie das Jahr zuerst ein, z. B. 2024-12-31. Geben Sie unter „Bögen“ die Schreibweise des Datums an, dann entfällt das.
value-no-date = Das ist kein Datum mit vollständiger Jahreszahl. Geben Sie es so ein: 2024-12-31.
value-no-cpr = Das ist keine CPR-Nummer. Eine solche hat zehn Ziffern und beginnt mit einem Datum.

attention-marked = { $note } ({ $item }: { $marks })
attention-unconfirmed = Vielleicht: { $note } ({ $item }: { $marks }). Der Bogen ist nicht bestätigt, sehen Sie also auf dem Papier nach
attention-in-doubt = { $note } ({ $item } wurde noch nicht geprüft)
attention-unreadable = { $note } ({ $item } ist unleserlich, fragen Sie bei der Person nach)
withheld-invalid = { $item } hat keine gültige Antwort.
withheld-unanswered = Keine Frage ist beantwortet.
withheld-blanks = Unbeantwortet: { $blank } von { $applicable }. Erlaubt: { $allowed }.
withheld-part = Ein Score, aus dem er berechnet wird, fehlt.
score-needs-questions = Geben Sie jedem Score einen Namen und haken Sie die Fragen an, die dazu zählen.
score-too-many-blanks = { $score } braucht mindestens eine Antwort. Erlauben Sie weniger fehlende Antworten.
score-never-varies = Der niedrigste und der höchste Wert sind gleich, daher lässt sich der Score nicht auf eine Skala umrechnen.
score-bands = Jede Stufe braucht einen Namen und muss höher beginnen als die vorige.

form-not-in-folder = In diesem Ordner liegt kein Bogen. Wählen Sie den Ordner eines einzelnen Bogens.
form-there-already = Diese Studie hat schon einen Bogen mit diesem Namen.
form-name-twice = Zwei Bögen heißen { $form }. Entfernen Sie einen.
form-in-use = Mit diesem Bogen wurden Scans eingelesen, daher lässt er sich nicht entfernen. Bearbeiten können Sie ihn weiterhin.
form-lacks-items = Auf dem Bogen { $form } fehlen diese Fragen: { $items }. Sie zählen als unbeantwortet. Ergänzen Sie sie im Editor.
form-changed-elsewhere = Der Bogen wurde anderswo geändert, seit Sie ihn geöffnet haben. Daher wurde nichts gespeichert. Laden Sie diese Ansicht neu, um ihn zu sehen.
not-saved = Korrigieren Sie zuerst Folgendes. { $problem }
field-name-twice = Auf Seite { $other_page } gibt es schon eine Frage mit diesem Namen. Benennen Sie eine der beiden um.
field-name-empty = Der Name ist leer oder hat am Anfang oder Ende Leerzeichen.
field-off-page = Ein Kästchen hat keine Größe oder liegt außerhalb der Seite.
field-range-out-of-order = Das Minimum liegt über dem Maximum.
field-dates-out-of-order = Das früheste Datum liegt nach dem spätesten.
field-needs-cells = Geben Sie die Anzahl der Kästchen an, von 1 bis { $most }.
field-value-twice = Der Wert „{ $value }“ ist leer, kommt doppelt vor oder enthält „|“. Geben Sie jeder Option einen eigenen Wert.
field-value-not-of-item = Im Fragebogen gibt es für diese Frage keinen Wert „{ $value }“. Verwenden Sie { $values }.
tried-read = Als Seite { $number } eingelesen. Antworten: { $fields }, davon Zweifelsfälle: { $doubts }.
tried-blank = Eine leere Seite.
blank-unusable = Das Bild des leeren Bogens ist nicht verwendbar. { $problem }
blank-too-small = Das Bild ist zu klein, um die Fragen zu finden. Scannen Sie den leeren Bogen mit 200 oder 300 dpi.
blank-too-long = Ein Bogen darf höchstens { $most } Seiten haben. Sind das ausgefüllte Bögen, haken Sie „Kein leerer Bogen mehr da“ an.
blank-empty = Diese Seiten sind unbedruckt. Fügen Sie den leeren Bogen hinzu.
too-few-forms = Das sind zu wenige, um einen leeren Bogen zu rekonstruieren. Nötig sind mindestens { $least } ausgefüllte Bögen derselben Druckfassung, besser { $better }.
learnt-from-few = Es wurden nur { $count } Bögen gefunden. Bei weniger als { $better } können im leeren Bogen Spuren von Kreuzen zurückbleiben.
learnt-pages-left-out = Seiten, die zu wenigen anderen ähnelten, wurden weggelassen: { $count } von { $all }.
learnt-some-unopened = Einige Seiten ließen sich nicht öffnen und wurden weggelassen. Welche es sind, sehen Sie beim Einlesen der Scans.
learnt-trace = Seite { $number }, { $field }: Fast alle haben dieselbe Option angekreuzt, daher kann eine Spur zurückbleiben. Sehen Sie im Bild nach.
learnt-twin-page = Seite { $number } sieht genauso aus wie eine Seite eines anderen Bogens dieser Studie. Daher lassen sich die Scans von beiden nicht einlesen. Entfernen Sie diesen Bogen und legen Sie für ihn eine eigene Studie an.
learnt-other-order = In anderer Reihenfolge gedruckt als üblich und nach dem Wortlaut zugeordnet.
learnt-options-reordered = Die Optionen sind in anderer Reihenfolge gedruckt als üblich. Ihre Werte richten sich nach dem Papier.
form-unconfirmed = Der Bogen { $form } ist noch nicht bestätigt. Prüfen Sie ihn unter „Bögen“.
form-recognised = Das wurde als { $name } erkannt. Stimmt das?
form-looks-like = { $problem } Es sieht aus wie { $other }.
form-lacks-questions = Das ist vielleicht ein anderer Fragebogen als { $name }. Diese Fragen wurden nicht gefunden: { $items }. Sie zählen als nicht beantwortet.
form-other-options = Das ist vielleicht ein anderer Fragebogen als { $name }, wo { $item } { $own } Optionen hat. Auf dem Papier sind es { $printed }.
form-other-joint =
    In diesem Bogen geht es um { $printed ->
        [hip] die Hüfte
        [knee] das Knie
        [shoulder] die Schulter
        [neck] den Nacken
        [elbow] den Ellenbogen
       *[ankle] das Sprunggelenk
    }, in { $name } um { $own ->
        [hip] die Hüfte
        [knee] das Knie
        [shoulder] die Schulter
        [neck] den Nacken
        [elbow] den Ellenbogen
       *[ankle] das Sprunggelenk
    }.
form-other-wording = Der Wortlaut zeigt nicht, dass dies { $name } ist. Stimmt die Sprache des Bogens?
form-changed-instrument = Der Bogen wurde bearbeitet und wird jetzt als { $name } ausgewertet.
item-changed = Diese Frage wurde bearbeitet. Prüfen Sie die Werte.
item-wording-unchecked = Der Wortlaut zeigt nicht, dass es diese Frage des Fragebogens ist.
item-other-wording = Der Wortlaut passt eher zu einer anderen Frage.
item-direction-unchecked = Nichts zeigt, in welche Richtung die Skala läuft. Prüfen Sie die Werte.
item-out-of-step = Die Frage scheint andersherum gedruckt zu sein als die übrigen. Prüfen Sie die Werte.
item-out-of-order = Die Optionen scheinen in anderer Reihenfolge gedruckt zu sein. Prüfen Sie jeden Wert.
item-against-codes = Die gedruckten Zahlen laufen dem Wortlaut der Optionen entgegen. Die Werte richten sich nach dem Wortlaut.
item-contrary = Die Antworten hier laufen den übrigen Antworten derselben Personen entgegen. Vielleicht stehen die Werte verkehrt herum.
gap-wording = „{ $text }“ sieht aus wie eine Frage, aber es wurden keine Kästchen dazu gefunden.
gap-boxes = Diese Kästchen gehören zu keiner Frage.
gap-numbers = Die gedruckte Nummerierung überspringt { $numbers }. Vielleicht wurde eine Frage übersehen.
gap-everything = Es wurde nichts zum Ankreuzen oder Einkreisen gefunden. Zeichnen Sie die Fragen im Editor ein.
part-name-unusable = Geben Sie dem Fragebogen „{ $name }“ einen eigenen Kurznamen aus Buchstaben und Ziffern.
field-ends-alike = Beide Enden haben denselben Wert.
question-is-scored = { $question } wird in der Auswertung dieses Bogens verwendet. Nehmen Sie die Frage zuerst dort heraus.
score-band-out-of-reach = { $score } reicht von { $low } bis { $high } und kann daher nie „{ $band }“ sein.

table-unreadable = Die Datei lässt sich nicht als Tabelle lesen. Hat sie ein Passwort, entfernen Sie es. Sonst speichern Sie sie als CSV- oder Excel-Datei.
table-several-sheets = Mehrere Tabellenblätter haben diese Spalten. Speichern Sie das gewünschte als eigene Datei.
table-row-too-long = Zeile { $row } hat mehr Zellen als die Kopfzeile, ihre Werte könnten also verrutscht sein. Suchen Sie nach einem überzähligen Komma oder Semikolon.
table-row-too-short = Zeile { $row } hat weniger Zellen als die Kopfzeile. Die übrigen gelten als leer.
table-column-twice = Zwei Spalten heißen „{ $name }“. Benennen Sie eine um oder entfernen Sie sie.
table-old-encoding = Falls Umlaute oder Akzente falsch aussehen, speichern Sie die Tabelle als „CSV UTF-8“ und fügen Sie sie erneut hinzu.
table-open-quote = Ein Anführungszeichen in Zeile { $row } wird nicht geschlossen, daher fehlen die Zeilen danach. Entfernen Sie es.
list-has-no-ids = Es wurden keine IDs gefunden. Schreiben Sie eine ID pro Zeile oder nennen Sie die Spalte „participant“.
list-two-columns = Mehrere Spalten könnten die IDs enthalten: { $names }. Nennen Sie die richtige „participant“.
list-heading-assumed = Zeile { $row } sieht anders aus als die IDs darunter und wurde als Überschrift behandelt. Ist es eine ID, geben Sie der Spalte die Überschrift „participant“.
list-id-assumed = Zeile { $row } sieht anders aus als die IDs darunter, wurde aber als ID behandelt. Ist es eine Überschrift, entfernen Sie sie.

gap-unread = In der Datei können Bögen fehlen, weil Seiten noch nicht eingelesen wurden: { $count }.
gap-unknown = In der Datei können Bögen fehlen, weil sich Seiten nicht einlesen ließen: { $count }.
gap-page-doubts = Zweifelsfälle zu ganzen Seiten sind noch offen und können Antworten ändern: { $count }.
export-own-shape = Bei diesem Dateityp ist eine Zeile pro Teilnehmer nicht möglich. Wählen Sie zum Beispiel Excel.
export-no-participants = Kein Datensatz hat einen Teilnehmer, daher ist eine Zeile pro Teilnehmer nicht möglich. Übernehmen Sie die IDs unter „Scans“ aus den Dateinamen oder geben Sie sie in jedem Datensatz ein.
export-needs-ids = Diese Tabelle braucht Teilnehmer und Visite, und eines davon macht eine Person erkennbar. Geben Sie ein Passwort ein, um die IDs zu ersetzen, oder wählen Sie „Eine Zeile pro Bogen“.
export-repeats-left-out = Doppelt ausgefüllte Bögen werden weggelassen: { $count }. Wählen Sie unter „Teilnehmer“, welcher zählt.
export-nameless-left-out = Datensätze ohne Teilnehmer werden weggelassen: { $count }.
export-unused-visits = Kein Datensatz gehört zur Visite { $visits }. Prüfen Sie die Schreibweise.
export-no-visit = Einige Datensätze haben keine Visite. Geben Sie dort eine an.
export-visit-order = Für die Visiten wurde diese Reihenfolge angenommen: { $visits }. Prüfen Sie das unter „Teilnehmer“.
export-short-key = Das Passwort braucht mindestens { $least } Zeichen. Wählen Sie ein langes und halten Sie es geheim.
export-too-large = Die Studie passt nicht in eine Excel-Datei. Wählen Sie CSV.
map-needs-columns = Die Namenstabelle braucht die Spalten „kind“, „ours“ und „theirs“. Nehmen Sie die mit heruntergeladene Tabelle als Vorlage.
map-row-twice = Zeile { $row } der Namenstabelle wiederholt eine frühere Zeile. Entfernen Sie eine davon.
map-name-refused = REDCap erlaubt „{ $theirs }“ nicht für { $ours }. Kopieren Sie den Namen aus dem Codebuch des Projekts.
map-name-twice = Der Name „{ $name }“ wäre in REDCap leer oder doppelt. Vergeben Sie in der Namenstabelle jeden Namen nur einmal.
map-name-unknown = Die Namenstabelle enthält { $ours }, was es in dieser Studie nicht gibt. Prüfen Sie die Schreibweise.
