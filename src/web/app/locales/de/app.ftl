### Translated from the English by a language model.

apply = Anwenden
apply-first = Eine Auswahl ist noch nicht angewendet. Drücken Sie daneben auf „Anwenden“, oder stellen Sie sie zurück.
cancel = Abbrechen
close = Schließen
confirm = Bestätigen
save = Speichern
start = Starten
stop = Anhalten
remove = Entfernen
undo = Rückgängig
previous = Zurück
next = Weiter
show-more = Mehr zeigen
show-all = Alle { $count } zeigen
loading = Wird geladen
progress = Fortschritt
help = Hilfe
language = Sprache
quit = Beenden
studies = Studien
participant = Teilnehmer
visit = Visite
form = Bogen
record = Datensatz
question = Frage
answer = Antwort
score = Score
status = Status
scan = Scan
file = Datei
pages = Seiten
the-scan = Scan
the-scans = Scans
the-blank = Leerer Bogen
enlarge = Vergrößern: { $what }
that-is-right = Ja, das stimmt
page-number = Seite { $number }
page-of = Seite { $number } von { $form }
page-of-pages = Seite { $number } von { $count }
scan-name = { $file }, Seite { $number }
erased-file = Gelöschte Datei
so-many-of = { $count } von { $all }
record-count =
    { $count ->
        [one] { $count } Datensatz
       *[other] { $count } Datensätze
    }
file-count =
    { $count ->
        [one] { $count } Datei
       *[other] { $count } Dateien
    }
doubt-count =
    { $count ->
        [one] { $count } Zweifelsfall zu prüfen.
       *[other] { $count } Zweifelsfälle zu prüfen.
    }
status-final = endgültig
status-provisional = vorläufig
status-incomplete = unvollständig
status-sure = sicher gelesen
status-review = zu prüfen
status-checked = geprüft
value-none = keine Antwort
value-unreadable = unleserlich
page-broke-down = In dieser Ansicht ist ein Fehler aufgetreten. Laden Sie sie neu und prüfen Sie Ihre letzte Entscheidung. Auf Englisch: { $detail }
not-running = ticksheet läuft nicht mehr, daher lässt sich nichts speichern. Starten Sie es neu.
request-refused = ticksheet hat das nicht verstanden. Laden Sie diese Ansicht neu.
stale-address = Diese Adresse gilt nicht mehr. Starten Sie ticksheet über das Menü neu oder öffnen Sie die vollständige Adresse, die es angezeigt hat.
stopped = ticksheet ist beendet
stopped-all-saved = Alles ist gespeichert. Sie können diesen Tab schließen.

folder = Ordner
folder-go = Öffnen
folder-up = Nach oben
folder-holds = Dateien hier: { $files }. Ordner: { $folders }.
folder-choose = Diesen Ordner wählen

all-done = Alles ist erledigt
still-open = Noch offen:
open-no-form = Noch kein Bogen hinzugefügt
open-broken-forms =
    { $count ->
        [one] { $count } Bogen nicht verwendbar
       *[other] { $count } Bögen nicht verwendbar
    }
open-unconfirmed-forms =
    { $count ->
        [one] { $count } Bogen zu bestätigen
       *[other] { $count } Bögen zu bestätigen
    }
open-no-scans = Noch keine Scans hinzugefügt
open-reading = Scans werden eingelesen
open-folders-away =
    { $count ->
        [one] { $count } Ordner nicht erreichbar
       *[other] { $count } Ordner nicht erreichbar
    }
open-new-files =
    { $count ->
        [one] { $count } Datei noch nicht eingelesen
       *[other] { $count } Dateien noch nicht eingelesen
    }
open-unread-pages =
    { $count ->
        [one] { $count } Seite noch nicht eingelesen
       *[other] { $count } Seiten noch nicht eingelesen
    }
open-changed-forms =
    { $count ->
        [one] { $count } Bogen seit dem Einlesen geändert
       *[other] { $count } Bögen seit dem Einlesen geändert
    }
open-doubts =
    { $count ->
        [one] { $count } Zweifelsfall zu prüfen
       *[other] { $count } Zweifelsfälle zu prüfen
    }
open-unknown-pages =
    { $count ->
        [one] { $count } unbekannte oder beschädigte Seite
       *[other] { $count } unbekannte oder beschädigte Seiten
    }
open-incomplete-records =
    { $count ->
        [one] { $count } Datensatz mit Problem
       *[other] { $count } Datensätze mit Problem
    }
open-repeats =
    { $count ->
        [one] { $count } Bogen doppelt ausgefüllt
       *[other] { $count } Bögen doppelt ausgefüllt
    }
open-nameless =
    { $count ->
        [one] { $count } Datensatz ohne Teilnehmer
       *[other] { $count } Datensätze ohne Teilnehmer
    }
open-visit-order = Reihenfolge der Visiten bestätigen
open-erasure = Eine Löschung ist nicht abgeschlossen
next-matter = Weiter: { $matter }
next-scans = Weiter: Scans
next-results = Weiter: Ergebnisse

welcome = Vom Papierfragebogen zum Score
welcome-words = Geben Sie ticksheet Ihren leeren Bogen und Ihre Scans. Es liest die Antworten, fragt im Zweifel bei Ihnen nach und berechnet die Scores.
your-studies = Ihre Studien
new-study-name = Name der neuen Studie
new-study-example = z. B. Hüftstudie 2026
demonstration-open = Beispielstudie öffnen
demonstration-reading = Drei Musterbögen werden eingelesen…
study-from-folder = Studie aus anderem Ordner öffnen…
study-folder = Ordner der Studie
studies-kept-in = Nichts verlässt diesen Computer. Neue Studien liegen in { $folder }
help-home =
    Eine Studie enthält Ihre Bögen, Ihre Scans und alle Entscheidungen dazu. Geben Sie einer neuen Studie einen Namen, um zu beginnen, oder sehen Sie sich in der Beispielstudie um.
    Bei jeder Studie steht, was noch offen ist. Ein Klick auf eine Zeile führt dorthin, wo Sie es erledigen können.
    Um eine Sicherung zu verwenden, wählen Sie „Studie aus anderem Ordner öffnen“.

steps = Schritte
step-forms = Bögen
step-scans = Scans
step-queue = Prüfen
step-results = Ergebnisse
tab-queue = Zweifelsfälle
tab-handwriting = Handschrift
tab-records = Datensätze
tab-participants = Teilnehmer
tab-pages = Andere Seiten
tab-spot = Stichprobe
tab-overview = Übersicht
tab-audit = Verlauf
who-is-checking = Wer prüft?
your-name = Ihr Name
name-is-kept = Ihr Name wird mit jeder Ihrer Entscheidungen gespeichert.
change-checker = Prüfer wechseln

forms-in-order = In der Reihenfolge, in der jede Person sie ausgefüllt hat.
add-your-form = Bogen hinzufügen
add-another-form = Weiteren Bogen hinzufügen, falls mehrere ausgefüllt wurden
form-language = Sprache des Bogens
no-blank-left = Kein leerer Bogen mehr da
drop-blank = Leeren Bogen hierher ziehen: die Druckvorlage als PDF, einen Scan oder ein Foto
drop-filled = Ausgefüllte Bögen hierher ziehen, möglichst zehn
choose-files = Dateien wählen…
finding-questions = Fragen werden gesucht…
or-take = Oder
form-used-before = Früher verwendeter Bogen…
form-from-study = { $form }, aus { $study }
form-specimen = { $form }, ein Muster zum Ausprobieren
form-from-folder = Bogen aus einem Ordner…
form-folder = Ordner des Bogens
found-questions =
    { $questions ->
        [one] { $questions } Frage
       *[other] { $questions } Fragen
    } { $pages ->
        [one] auf { $pages } Seite gefunden.
       *[other] auf { $pages } Seiten gefunden.
    }
found-room = Felder zum Schreiben: { $names }.
check-every-box = Prüfen Sie, ob jedes Kästchen eingefärbt ist.
questionnaire = Fragebogen
questionnaire-of = Fragebogen zu { $form }
this-looks-like = Das sieht aus wie
section-pages =
    { $count ->
        [one] Seite { $pages }: { $what }
       *[other] Seiten { $pages }: { $what }
    }
own-questions = Ihre eigenen Fragen
until-confirmed = Kein Datensatz dieses Bogens ist endgültig, bevor Sie dies geprüft haben:
check-and-confirm = Prüfen und bestätigen
open-table = Tabelle der Fragen
files-are-one-form = Die PDFs sind zusammen ein Bogen
none-of-these = Keiner davon
own-scoring = Eigene Auswertung
same-as = Wie bei { $form }
its-scores = Scores: { $scores }
no-scores-yet = Die Antworten werden gelesen, aber es gibt noch keine Scores.
matching-questions = Fragen werden zugeordnet…
learnt-anew-words = Die Fragen werden neu gesucht. Ihre eigenen Änderungen an diesem Bogen gehen dabei verloren.
learn-anew = Fortfahren
questions-not-found = Diese Fragen wurden nicht gefunden: { $items }. Wählen Sie einen anderen Fragebogen oder ergänzen Sie sie im Editor.
things-to-check =
    { $count ->
        [one] { $count } Hinweis zu prüfen
       *[other] { $count } Hinweise zu prüfen
    }
dates-are-written = Schreibweise des Datums
date-order-ask = Im Zweifel nachfragen
date-order-dmy = Tag, Monat, Jahr
date-order-mdy = Monat, Tag, Jahr
date-order-ymd = Jahr, Monat, Tag
set-up-scoring = Auswertung anlegen
change-scoring = Auswertung ändern
open-editor = Im Editor korrigieren
move-up = Nach oben
remove-form-words = Diesen Bogen aus der Studie entfernen?
help-forms =
    Fügen Sie von jedem verwendeten Bogen ein leeres Exemplar hinzu. ticksheet findet die Fragen und färbt sie ein. Ein Klick auf eine Seite vergrößert sie.
    Prüfen Sie, ob jedes Kästchen eingefärbt ist und ob der Fragebogen stimmt. Falls nicht, wählen Sie „Im Editor korrigieren“.
    Wenn Sie keinen leeren Bogen haben, setzen Sie das Häkchen bei „Kein leerer Bogen mehr da“ und fügen Sie stattdessen etwa zehn ausgefüllte Bögen hinzu.

scoring-for = Auswertung für { $form }
total = Gesamt
score-number = Score { $number }
no-name = Ohne Namen
add-score = Score hinzufügen
remove-score = Score entfernen
save-scoring = Auswertung speichern
counts = Zählt
reversed = Umgekehrt
needs-attention = Warnhinweis
example = Beispiel
points = Punkte
count-question = { $id } mitzählen
reverse-question = { $id } umkehren
attention-for = Warnhinweis für { $id }
attention-never = nie
attention-from = ab { $answer }
example-answer = Beispielantwort auf { $id }
example-scores = Ergebnis des Beispiels
no-score = Kein Score
worked-sum = Die Summe aus { $points }.
worked-mean = Der Mittelwert aus { $points }.
worked-blanks = Jede unbeantwortete Frage wird aus den übrigen geschätzt.
worked-percent = Das wird auf eine Skala von 0 bis 100 umgerechnet.
worked-range = Der Score reicht von { $low } bis { $high }.
score-name = Name
options-count-as = Optionen zählen als
count-as-values = ihre Werte
count-from-0 = 0, 1, 2 usw.
count-from-1 = 1, 2, 3 usw.
score-is = Der Score ist
the-sum = die Summe
the-mean = der Mittelwert
blanks-allowed = Erlaubte fehlende Antworten
as-percent = Auf 0 bis 100 umrechnen
add-band = Benannte Stufe hinzufügen
band-from = Ab
band-name = heißt sie
remove-band = Stufe { $number } entfernen
help-scoring =
    Haken Sie die Fragen an, die zum Score zählen. Haken Sie „Umgekehrt“ an, wenn die Skala einer Frage andersherum läuft.
    Das Beispiel wird laufend mitberechnet. Geben Sie die Antworten eines Bogens ein, den Sie von Hand ausgewertet haben, und vergleichen Sie.
    Antworten mit Warnhinweis stehen unter „Ergebnisse“ ganz oben.

no-form-yet = Diese Studie hat noch keinen Bogen.
filled-in-forms = Die ausgefüllten Bögen
drop-scans = Scans hierher ziehen: Dateien, Ordner oder ZIP
choose-scans-folder = Ordner auf diesem Computer wählen…
scans-folder = Ordner mit den Scans
copying = Wird kopiert…
copying-file = Datei { $number } von { $count }
not-added = Nicht hinzugefügt: { $files }.
files-copied =
    { $count ->
        [one] { $count } Datei in die Studie kopiert
       *[other] { $count } Dateien in die Studie kopiert
    }
files-in =
    { $count ->
        [one] { $count } Datei in { $folder }
       *[other] { $count } Dateien in { $folder }
    }
folder-cannot-be-reached = { $folder } ist nicht erreichbar. Stellen Sie die Verbindung her. Enthält der Ordner nichts Neues, wählen Sie „Ordner vergessen“.
forget-folder = Ordner vergessen
own-settings = Hier gelten eigene Einstellungen: { $settings }.
own-two-sided = beidseitig
own-form-per-file = ein Bogen pro Datei
own-packet = Bögen jeder Person beisammen
own-ids = IDs in den Namen
own-no-ids = keine IDs in den Namen
about-these-scans = Zu diesen Scans
both-sides = Jedes Blatt wurde beidseitig gescannt
form-per-file = Jede Datei enthält nur einen Bogen
forms-lie-together = Die Bögen jeder Person liegen beisammen: { $forms }
ids-in-names = Zeigt der Dateiname, von wem der Bogen ist?
point-at-parts = Ja, Stelle zeigen…
point-again = Ändern…
names-say-nothing = Nein
point-after-adding = Fügen Sie zuerst Scans hinzu. Dann können Sie die ID in einem Namen anklicken.
point-at-participant = Klicken Sie auf die Teilnehmer-ID. Besteht sie aus mehreren Teilen, klicken Sie jeden an.
point-at-visit = Klicken Sie auf die Visite. Besteht sie aus mehreren Teilen, klicken Sie jeden an.
point-further = Hat die ID weitere Teile, klicken Sie diese an. Steht auch die Visite im Namen, drücken Sie oben auf „Visite“.
use-for-all-files = Für alle Dateien nutzen
another-example = Anderes Beispiel
names-do-not-fit = Namen, die nicht dazu passen: { $count } von { $all }.
list-of-ids = Haben Sie eine Liste der Teilnehmer-IDs?
list-of-ids-words = Dann sehen Sie, wer fehlt, und müssen weniger handschriftliche IDs prüfen.
add-list = Liste hinzufügen (Excel, CSV)…
replace-list = Liste ersetzen…
ids-listed = Auf der Liste: { $count } ({ $ids })
read-the-scans = Scans einlesen
keep-watching = Ordner beobachten und neue Scans einlesen
watching = Neue Scans werden laufend eingelesen.
opening-files = Dateien werden geöffnet…
pages-done = Seiten: { $done } von { $pages }.
minutes-left =
    { $count ->
        [0] Noch weniger als eine Minute.
        [one] Noch etwa { $count } Minute.
       *[other] Noch etwa { $count } Minuten.
    }
review-meanwhile = Schon mit Prüfen beginnen
help-scans =
    Scannen Sie mit 200 oder 300 dpi, in Graustufen oder Farbe. Lassen Sie die Seiten jeder Person beisammen und in der richtigen Reihenfolge.
    Ziehen Sie die Dateien hierher oder wählen Sie ihren Ordner. Beantworten Sie dann die Fragen rechts und klicken Sie auf „Scans einlesen“.
    Sie können jederzeit weitere Scans hinzufügen. Nichts wird doppelt gezählt, und Ihre Entscheidungen bleiben erhalten.

reason = Grund
every-reason = Alle Gründe
about-a-page = Zu einer Seite
every-question = Alle Fragen
two-checkers = Zwei Prüfer
handwriting-at-once = Viele auf einmal
left = Noch { $count }
skip = Später
show-skipped = { $count } zurückgestellte zeigen
show-all-doubts = Alle Zweifelsfälle zeigen
queue-empty = Keine Zweifelsfälle mehr, aber anderes ist noch offen
queue-filter-done = Diese Zweifelsfälle sind geklärt
queue-waits-for-reading = Es werden noch Scans eingelesen. Neue Zweifelsfälle erscheinen hier
queue-waits-for-other = Sie haben alle Zweifelsfälle gesehen. Einige warten auf einen anderen Prüfer
nothing-to-undo = Hier gibt es nichts rückgängig zu machen. Jede Antwort lässt sich in ihrem Datensatz korrigieren.
saved-answer = { $question } gespeichert: { $answer }.
saved-rows = { $count } Zeilen gespeichert.
saved-look = Sie haben { $scan } angesehen.
saved-left-out = { $scan } wird weggelassen.
saved-ignored = Diese Stelle wird ab jetzt ignoriert.
saved-same-form = Diese Seiten zählen jetzt.
saved-other-form = Diese Seiten werden weggelassen. Fügen Sie den passenden Bogen unter „Bögen“ hinzu.
undone = Ihre letzte Entscheidung wurde rückgängig gemacht.
undone-answer = Ihre Entscheidung zu { $question } wurde rückgängig gemacht.
counts-once-two-agree = Das gilt, sobald zwei Prüfer übereinstimmen.
correct-an-answer = Antwort korrigieren
accept = Übernehmen: { $answer }
accept-line = Alle { $count } Zeilen am Strich übernehmen
no-answer = Keine Antwort
unreadable = Unleserlich
whole-page = Ganze Seite
two-marks = Zwei Kreuze…
one-mark-after-all = Doch nur ein Kreuz
both-meant-scored = Beide gemeint: zählt als { $value }
both-meant-no-score =
    { $count ->
        [2] Beide gemeint: Frage wird nicht gewertet
       *[other] Alle gemeint: Frage wird nicht gewertet
    }
option-marked = markiert
option-suggested = Vorschlag
option-present = aktuell
listed-ids-like-it = Ähnliche auf Ihrer Liste:
which-is-on-paper = Eine Angabe wurde eingelesen, die andere von Hand eingegeben. Welche steht auf dem Papier?
this-scan = Dieser Scan: { $answer }
other-scan = Anderer Scan ({ $scan }): { $answer }
elsewhere = An anderer Stelle im Datensatz
page-says = Auf Seite { $number } steht: { $value }
file-name-says = Im Dateinamen steht: { $value }
turn = Drehen
key-from-paper = Der Scan lässt sich nicht anzeigen. Geben Sie ein, was auf dem Papier steht.
comment-in-file = Kommentar in der Datei:
comment-empty = (kein Text)
page-has-writing = Auf dieser Seite steht noch etwas
page-has-comment = Diese Seite hat einen Kommentar
does-it-change-an-answer = Ändert das eine Antwort?
on-another-scan = Auf einem anderen Scan desselben Blatts
changes-no-answer = Ändert keine Antwort
correct-an-answer-more = Antwort korrigieren…
which-answer-changes = Welche Antwort ändert sich?
done-correcting = Korrektur fertig
leave-page-out = Seite weglassen
ink-recurs =
    { $count ->
        [one] { $count } Bogen hat an dieser Stelle Schrift oder eine Markierung
       *[other] { $count } Bögen haben an derselben Stelle Schrift oder eine Markierung
    }
ink-recurs-words = Wird hier etwas beantwortet, ergänzen Sie es im Bogen. Sind es nur Namen, Stempel oder Seitenzahlen, ignorieren Sie die Stelle. Bei Schrift dieser Größe wird dort dann nicht mehr nachgefragt, auch nicht bei späteren Bögen.
some-are-shown = Davon angezeigt: { $count }.
ignore-place = Stelle ignorieren
add-question-here = Hier Frage ergänzen
add-option-here = Option ergänzen
look-at-each = Einzeln ansehen
form-cannot-be-opened = Dieser Bogen lässt sich nicht öffnen. Den Grund finden Sie unter „Bögen“.
print-differs =
    { $count ->
        [one] Ist das derselbe Bogen? Der gedruckte Text weicht auf { $count } Seite ab
       *[other] Ist das derselbe Bogen? Der gedruckte Text weicht auf { $count } Seiten ab
    }
print-differs-words = Schon ein Wort kann einen anderen Fragebogen daraus machen, etwa Knie statt Hüfte. Diese Seiten zählen erst, wenn Sie bestätigen, dass es derselbe Bogen ist.
your-form-says = Auf Ihrem Bogen steht
the-scans-say = Auf den Scans steht
is-same-form = Derselbe Bogen
is-other-form = Ein anderer Bogen
help-queue =
    Jede Karte zeigt etwas, bei dem ticksheet unsicher ist. Sehen Sie sich das Bild an und drücken Sie die Taste für das, was die Person gemeint hat. Enter übernimmt den Vorschlag.
    Jede Entscheidung wird sofort gespeichert, und Z macht die letzte rückgängig. In einem Textfeld drücken Sie Alt zusammen mit dem Buchstaben.
    Wenn Sie es nicht erkennen können, wählen Sie „Unleserlich“, statt zu raten.
advice-two_marks = Ist eindeutig eines gemeint, wählen Sie es. Sonst geben Sie an, dass beide gemeint sind. Dann gilt die Regel des Fragebogens.
advice-corrected = Die Person hat sich umentschieden. Wählen Sie das Kreuz, das nicht übermalt ist.
advice-between = Wählen Sie die Option, die eindeutig am nächsten liegt. Liegt das Kreuz genau dazwischen, wählen Sie „Unleserlich“.
advice-faint = Vergleichen Sie mit den anderen Kreuzen dieser Person auf der ganzen Seite. Ist es nur ein Fleck, wählen Sie „Keine Antwort“.
advice-struck_through = Die Person hat die Antwort wohl zurückgenommen. Wählen Sie dann „Keine Antwort“.
advice-stray_ink = Lesen Sie, was dort steht. Übernehmen Sie das Kreuz nur, wenn sich dadurch nichts ändert.

reason-two_marks = Zwei Kreuze
doubt-two_marks = Mehr als eine Option ist markiert. Wählen Sie die gemeinte oder geben Sie an, dass beide gemeint sind.
reason-corrected = Korrigiert
doubt-corrected = Ein Kreuz ist übermalt. Das andere wird vorgeschlagen.
reason-blacked_out = Geschwärzt
doubt-blacked_out = Die Markierung ist viel kräftiger als die anderen dieser Person und soll vielleicht nicht gelten.
reason-filled = Ausgemalt
doubt-filled = Ein Kästchen ist ausgemalt. Das kann eine Antwort oder eine Streichung sein.
reason-between = Zwischen Optionen
doubt-between = Eine Markierung liegt zwischen oder neben den Optionen.
reason-erased = Ausradiert
doubt-erased = Eine zweite, blassere Markierung wurde vielleicht ausradiert.
reason-faint = Blasses Kreuz
doubt-faint = Hier ist eine blasse oder sehr kleine Markierung.
reason-struck_through = Durchgestrichen
doubt-struck_through = Ein langer Strich geht durch diese Frage.
reason-column_line = Strich durch Spalte
doubt-column_line = Ein langer Strich geht durch diese Option und die anderer Fragen.
reason-second_look = Dunklere Option
doubt-second_look = Eine Option ist dunkler als die anderen, ohne dass eine Markierung das erklärt.
reason-writing_beside = Notiz daneben
doubt-writing_beside = Neben der Frage steht etwas, das die Antwort ändern könnte.
reason-stray_ink = Andere Stiftspuren
doubt-stray_ink = Bei dieser Frage gibt es Stiftspuren, die nicht zur Antwort gehören.
reason-comment = Kommentar
doubt-comment = Jemand hat diese Frage kommentiert.
reason-odd_shape = Untypisches Kreuz
doubt-odd_shape = Die Markierung sieht anders aus als die übrigen dieser Person. Vielleicht ist es Schrift oder eine Streichung.
reason-cut_off = Abgeschnitten
doubt-cut_off = Ein Teil der Frage liegt außerhalb des Scans.
reason-vanished = Heller Stift
doubt-vanished = Kein Kreuz ist zu sehen, aber auch die anderen dieser Person sind kaum erkennbar. Sehen Sie auf dem Papier nach.
reason-covered = Verdeckt
doubt-covered = Ein Teil der Frage ist verdeckt, abgerissen oder zu dunkel.
reason-boxes_dropped_out = Kästchen fehlen
doubt-boxes_dropped_out = Der Scanner hat die Kästchen ausgeblendet, also fehlen vielleicht auch helle Kreuze. Scannen Sie in Graustufen oder Farbe, ohne Farbausblendung.
reason-misaligned = Verschoben
doubt-misaligned = Der Druck deckt sich hier nicht mit dem leeren Bogen.
reason-handwriting = Handschrift
doubt-handwriting = Das ist Handschrift, und der Vorschlag ist nur eine Vermutung.
reason-written = Handschrift bestätigen
doubt-written = Das ist Handschrift, und keine andere Angabe bestätigt sie.
reason-unclear_text = Undeutlicher Text
doubt-unclear_text = Der Text ließ sich nicht sicher lesen.
reason-own_digits = Andere Ziffern
doubt-own_digits = Die Schrift des Bogens hat eigene Ziffern, die mit anderen verwechselt werden können.
reason-bad_format = Unerwarteter Text
doubt-bad_format = Der Text passt nicht zu dem, was hier erwartet wird.
reason-no_barcode = Kein Barcode
doubt-no_barcode = Hier steht etwas, aber es ließ sich kein Barcode lesen.
reason-disagrees = Widerspruch
doubt-disagrees = Eine andere Quelle nennt eine andere Antwort.
reason-placed_by_hand = Von Hand zugeordnet
doubt-placed_by_hand = Diese Seite wurde von Hand zugeordnet, daher muss jede Antwort geprüft werden.
reason-to_key = Von Hand eingeben
doubt-to_key = Geben Sie ein, was auf dem Scan oder dem Papier steht.

handwriting-words = Korrigieren Sie, was falsch ist. Leeren Sie ein Feld, um es zurückzustellen.
accept-readings =
    { $count ->
        [0] Übernehmen
        [one] Übernehmen
       *[other] Diese { $count } übernehmen
    }
rest-come-next = Was weiter unten steht und noch nicht zu sehen war, folgt danach.
handwriting-empty = Hier ist keine Handschrift zu prüfen
handwriting-left-empty = Leer gelassene Felder ({ $count }) finden Sie unter „Zweifelsfälle“
help-handwriting =
    Unter jeder handschriftlichen Zahl steht, was ticksheet gelesen hat. Vergleichen Sie beides. Klicken Sie eine falsche Zahl an und überschreiben Sie sie.
    Drücken Sie dann Enter, um alle zu übernehmen, die zu sehen waren. Die orangefarbenen sind am unsichersten.
    Leeren Sie ein Feld, wenn Sie mehr von der Seite sehen möchten. Sie finden es dann unter „Zweifelsfälle“.

find-record = Datensatz suchen
find-by = Teilnehmer-ID oder Dateiname
only-with-problem = Nur mit Problem
only-nameless = Nur ohne Teilnehmer
no-record-matches = Kein passender Datensatz.
first-scan = Erster Scan
what-is-open = Noch offen
settle-its-doubts = Zweifelsfälle dazu prüfen
pages-belong-together = Seiten gehören zusammen
form-of-its-own = Das ist ein eigener Bogen
lost-for-good = Fehlendes bleibt verloren
in-dispute = Strittig
according-to = Quelle
somebody-withdrawn = jemand, der widerrufen hat
source-path = Dateiname
source-paper = Papier
source-checker = Prüfer
source-erased = gelöschte Seite
undo-page-decision = Letzte Entscheidung zur Seite rückgängig
move-page = Verschieben…
move-title = Zu welchem Datensatz gehört Seite { $number }?
move-here = Hierher
move-to-new = Als neuen Datensatz anlegen
scanned-before = Direkt davor gescannt
scanned-after = Direkt danach gescannt
has-pages = Hat Seiten
help-records =
    Ein Datensatz ist der ausgefüllte Bogen einer Person. Er ist endgültig, wenn alle Seiten da sind und kein Zweifelsfall mehr offen ist.
    Suchen Sie nach einem beliebigen Teil einer Teilnehmer-ID oder eines Dateinamens. Klicken Sie auf einen Datensatz, um seine Seiten zu sehen und sein Problem zu klären.
help-record =
    Sie sehen die Scans zusammen mit dem, was gelesen wurde. Klicken Sie auf eine Antwort, um sie zu korrigieren.
    Hat der Datensatz ein Problem, steht im Kasten mit seinem Namen, was zu tun ist. Gehört eine Seite zu einer anderen Person, verschieben Sie sie in deren Datensatz.

erase-record = Datensatz löschen…
erase-record-title = Diesen Datensatz löschen
take-out-file = Datei herausnehmen…
take-out-title = { $file } herausnehmen
withdraw = Widerruf…
withdraw-title = Widerruf von { $participant }
erase-words = Alle Antworten, Bilder und Dateinamen werden gelöscht, auch aus dem Verlauf. Erneutes Einlesen derselben Scans bringt sie nicht zurück. Datensätze: { $records }. Seiten: { $pages }. Entscheidungen: { $decisions }.
erase-guessed = Datensätze darunter, deren ID nur vermutet ist: { $count }. Bestätigen Sie zuerst die ID.
erase-unsettled = Andere Datensätze mit unsicherer ID, die auch zu dieser Person gehören könnten: { $count }.
erase-disputed = Andere Datensätze könnten zu dieser Person gehören, weil die ID dort unklar ist oder neben einer anderen steht: { $count }. Sie bleiben erhalten, ohne diese ID. Klären Sie das zuerst.
erase-beside = Damit wird nur ein Teil eines Datensatzes oder Bogensatzes gelöscht. Seiten, die bleiben und zu jemand anderem gehören könnten: { $count }. Klären Sie das zuerst.
erase-unmatched = Weitere Seiten in denselben Dateien passen zu keinem Bogen und bleiben erhalten: { $count }. Sehen Sie sie unter „Andere Seiten“ an.
erase-scans-words = Verbleibende Scans müssen Sie selbst vernichten, ebenso das Papier. Kopieren Sie diese Liste, denn die Studie speichert sie nicht.
the-file = Die Datei
file-deleted = Wird mitgelöscht
file-stays = Bleibt
file-stays-in-study = Bleibt bei den Scans der Studie, da sie noch andere Seiten enthält
erase-for-good = Für immer löschen
erase-is-final = Das lässt sich nicht rückgängig machen.
erased = Gelöscht. Frühere Downloads, Sicherungen und Kopien enthalten die Daten weiterhin.

find-id = ID suchen
only-amiss = Nur mit Unstimmigkeiten
only-repeated = Nur mit doppeltem Bogen
consent = Einwilligung
not-on-list = nicht auf der Liste
nobody-listed = Noch keine Teilnehmer. Sie ergeben sich aus einer ID auf den Bögen, aus Dateinamen oder aus Ihrer Eingabe im Datensatz.
cell-complete = vollständig
cell-in-doubt = vorläufig
cell-missing = fehlt
cell-repeated = doppelt
which-counts = { $place }: Welcher Bogen zählt?
this-counts = Dieser zählt
count-this-one = Diesen zählen
visits-in-order = Reihenfolge der Visiten:
is-this-their-order = Veränderungen werden ab der ersten Visite berechnet. Stimmt diese Reihenfolge?
put-before = { $visit } vor { $other } setzen
the-visit = Visite { $visit }
change-visit = Umbenennen, zusammenlegen, entfernen
new-name = Neuer Name
rename = Umbenennen
merge-into = Mit { $visit } zusammenlegen
remove-visit-words = Die Datensätze bleiben erhalten, ohne Visite.
change-visit-words = Das gilt auch für spätere Scans. Unter „Verlauf“ können Sie es rückgängig machen.
help-participants =
    Jede Zeile ist ein Teilnehmer, jede Spalte ein Bogen bei einer Visite. Klicken Sie auf eine Zelle, um den Datensatz zu öffnen.
    Hat jemand einen Bogen doppelt ausgefüllt, klicken Sie darauf und wählen Sie, welcher zählt.
    Widerruft jemand die Einwilligung, löschen Sie die Daten dieser Person mit „Widerruf“. Sie sehen vorher, was gelöscht wird.

which-pages = Welche Seiten
pages-waiting = Unbekannte und beschädigte Seiten
pages-dismissed = Weggelassene Seiten
pages-duplicate = Doppelt gescannte Seiten
pages-blank = Leere Seiten
there-are-none = Es gibt keine.
pages-alike = { $count } Seiten, die sich ähneln
pages-unlike =
    { $count ->
        [one] { $count } Seite, die keiner anderen ähnelt
       *[other] { $count } Seiten, die keiner anderen ähneln
    }
no-picture = Kein Bild
select-these = Diese { $count } auswählen
select-none = Keine auswählen
leave-selected-out =
    { $count ->
        [one] { $count } Seite weglassen
       *[other] { $count } Seiten weglassen
    }
pages-left-out =
    { $count ->
        [one] { $count } Seite wird weggelassen.
       *[other] { $count } Seiten werden weggelassen.
    }
learn-from-selected = Als Bogen hinzufügen
another-printing = andere Druckfassung
rebuilding-blank = Leerer Bogen wird rekonstruiert…
more-pages-follow = Weitere Seiten folgen, wenn diese geklärt sind: { $count }.
not-a-duplicate = Das ist ein anderes Blatt
add-its-form = Bogen dazu hinzufügen
compare-the-words = Text vergleichen
place-or-key = Seite zuordnen…
this-is = Das ist
click-point = Klicken Sie im Scan auf Punkt { $number }. Ist die Stelle abgerissen, klicken Sie zuerst im leeren Bogen eine andere dafür an.
points-set = Alle vier Punkte sind gesetzt.
start-again = Neu beginnen
key-by-hand = Von Hand eingeben
read-it = Einlesen
help-pages =
    Diese Seiten passen zu keinem Ihrer Bögen. Ähnliche liegen beisammen, damit Sie sie auf einmal auswählen können.
    Lassen Sie weg, was kein Fragebogen ist, etwa Briefe oder Deckblätter. Ist es eine andere Druckfassung eines Bogens, wählen Sie alle ihre Seiten aus und fügen Sie sie als Bogen hinzu.
    Ist eine Seite eingerissen oder geknickt, scannen Sie sie neu. Oder ordnen Sie die Seite zu und geben Sie die Antworten ein.

own-error-rate = Fehlerquote dieser Studie
own-error-rate-words = Geben Sie eine Zufallsstichprobe der sicher gelesenen Antworten ein, ohne zu sehen, was gelesen wurde. Dieselbe Stichproben-Nr. ergibt dieselbe Stichprobe.
sample-size = Antworten
sample-number = Stichproben-Nr.
sample-start = Stichprobe eingeben
sample-handwriting = Nur Handschrift
sample-enter-what-you-see = Geben Sie ein, was Sie sehen.
sample-done = Die Stichprobe ist eingegeben
sample-differences = Wo Sie etwas anderes gelesen haben als ticksheet, ist die Antwort jetzt ein Zweifelsfall.
rate-marks = Kreuze und getippter Text: { $errors } von { $fields } falsch, also { $rate } pro 10.000 (95-%-Intervall { $low } bis { $high }).
rate-handwriting = Handschrift: { $errors } von { $fields } falsch, also { $rate } pro 10.000 (95-%-Intervall { $low } bis { $high }).
contact-sheet = Gleiche Antworten nebeneinander
contact-sheet-words = Hier wurde überall dieselbe Antwort gelesen. Klicken Sie an, was anders aussieht.
read-so = So gelesen: { $count }
help-spot =
    Hier prüfen Sie die Antworten, bei denen ticksheet sicher war.
    Eine Stichprobe liefert eine Fehlerquote für Ihren Bericht. In den Bildern nebeneinander fällt eine falsche Antwort sofort auf.
help-sample =
    Drücken Sie die Taste für die Antwort, die Sie sehen. Was ticksheet gelesen hat, bleibt verborgen, damit es Sie nicht beeinflusst.
    Sie können jederzeit aufhören und später mit derselben Stichproben-Nr. weitermachen.

open-doubts-title = Offene Zweifelsfälle
answers-so-far = Sicher gelesen: { $sure }. Geprüft: { $checked }.
final-records = Endgültige Datensätze
other-records = Vorläufig: { $provisional }. Unvollständig: { $incomplete }.
pages-read = Eingelesene Seiten
other-pages = Leer: { $blank }. Doppelt gescannt: { $duplicate }. Unbekannt: { $unknown }. Beschädigt: { $failed }. Noch nicht eingelesen: { $unread }.
errors-per-10000 = Fehler pro 10.000
against-the-list = Nicht auf Ihrer Teilnehmerliste: { $unknown }. Auf der Liste, aber ohne Bogen: { $absent }.
missed-question = Vielleicht wurde eine Frage übersehen
missed-question-words = { $count } Bögen haben auf Seite { $number } von { $form } Stiftspuren, wo keine Frage bekannt ist. Steht dort eine, ergänzen Sie sie im Editor und lesen Sie die Scans neu ein.
doubts-by-reason = Zweifelsfälle nach Grund
count-open = Offen
count-settled = Geklärt
missing-answers = Fehlende Antworten
missing-unanswered = Unbeantwortet
missing-not-applicable = Nicht zutreffend
missing-unreadable = Unleserlich oder zwei Kreuze
missing-page = Seite fehlt
no-answers-missing = Es fehlen keine Antworten.
help-overview =
    Hier werden die Seiten, Datensätze und Zweifelsfälle der Studie gezählt. Geändert wird hier nichts.
    Ist eine Frage oft unbeantwortet oder ein Zweifelsfall, sehen Sie sie unter „Bögen“ an: Vielleicht sitzt ein Kästchen an der falschen Stelle.

needs-two-checkers = Jeder Zweifelsfall braucht zwei Prüfer
needs-two-checkers-words = Keiner sieht die Wahl des anderen. Sind sie uneins, entscheidet ein dritter Prüfer.
confirm-all-handwriting = Handschrift immer bestätigen lassen
latest-decisions = Letzte Entscheidungen
download-history = Ganzen Verlauf herunterladen
nothing-decided = Bisher wurde nichts entschieden.
when = Wann
who = Wer
question-or-page = Frage oder Seite
decision = Entscheidung
before = Vorher
after = Nachher
was-undone = { $what } (rückgängig gemacht)
gave-an-opinion = Einschätzung abgegeben
hidden-until-settled = bis zur Klärung verborgen
action-value = entschieden
action-both = beide Kreuze als gemeint angegeben
action-unreadable = als unleserlich eingestuft
action-flag = um Prüfung gebeten
action-spot = in einer Stichprobe eingegeben
action-dismiss = Seite weggelassen
action-move = Seite verschoben
action-place = Seite zugeordnet
action-distinct = als anderes Blatt eingestuft
action-confirm = Datensatz bestätigt
action-participant = Teilnehmer angegeben
action-visit = Visite angegeben
action-choose = diesen Datensatz gewählt
action-lost = Fehlendes als verloren angegeben
action-dispute = eine der IDs gelöscht
action-contest = widersprüchliches Verschieben der Seite festgestellt
action-look = Notiz angesehen
action-ignore = Stelle ignoriert
action-same_form = als denselben Bogen bestätigt
action-other_form = als anderen Bogen eingestuft
action-rename_visit = Visite umbenannt
action-erase = gelöscht
action-undo = Entscheidung rückgängig gemacht
help-audit =
    Hier steht jede Entscheidung, mit Name und Zeitpunkt. Bis auf Löschungen lässt sich jede rückgängig machen.
    Bei zwei Prüfern gibt jeder über die Schaltfläche oben den eigenen Namen an.

no-results-yet = Es gibt noch keine Ergebnisse.
need-attention =
    { $count ->
        [one] { $count } Datensatz hat eine Antwort mit Warnhinweis
       *[other] { $count } Datensätze haben eine Antwort mit Warnhinweis
    }
rest-on-guesses = Vorläufig und mit den wahrscheinlichsten Antworten angezeigt: { $count }.
score-count = n = { $count }
score-mean = Mittelwert { $mean }
score-sd = SD { $sd }
score-withheld = { $count } ohne Score
plot-counts = Häufigkeiten von { $low } bis { $high }: { $counts }
rows-of = { $first } bis { $last } von { $all }
download = Herunterladen
file-format = Dateityp
format-xlsx = Excel
format-sav = SPSS
format-dta = Stata
format-csv = CSV
format-csv-semicolon = CSV mit Semikolon
format-redcap-events = REDCap, bestehendes Projekt
format-redcap = REDCap, neues Projekt
format-jsonl = JSON Lines
format-ddi = DDI-Codebuch
format-fhir = FHIR
rows = Zeilen
row-per-form = Eine Zeile pro Bogen
row-per-participant = Eine Zeile pro Teilnehmer
open-report = Bericht öffnen
save-report = Bericht speichern
deidentify = Namen, Dateinamen und alles weglassen, was eine Person erkennbar macht
only-final = Nur endgültige Datensätze
passphrase = Um auch die IDs zu ersetzen, geben Sie ein Passwort mit mindestens 16 Zeichen ein
map-words = Nutzt das Projekt andere Namen, bearbeiten Sie die Namenstabelle, die mit heruntergeladen wird.
use-map = Namenstabelle nutzen…
making-file = Datei wird erstellt…
downloaded =
    { $count ->
        [one] { $file } mit { $count } Datensatz heruntergeladen.
       *[other] { $file } mit { $count } Datensätzen heruntergeladen.
    }
not-final-left-out = Nicht endgültig und weggelassen: { $count }.
not-final-included = Nicht endgültig und in der Spalte „status“ gekennzeichnet: { $count }.
back-up = Sichern…
back-up-words = Kopiert die Studie mit ihren Entscheidungen, ihren Bögen und den hineingezogenen Scans.
backup-folder = Ziel der Sicherung, am besten auf einem anderen Laufwerk
backing-up = Wird gesichert…
backed-up = Gesichert in { $folder }
help-results =
    Die Liste oben zeigt, was noch offen ist. Steht dort „Alles ist erledigt“, sind alle Datensätze endgültig.
    Sie können die Ergebnisse jederzeit herunterladen. Nicht endgültige Datensätze enthalten die wahrscheinlichsten Antworten und sind in der Datei gekennzeichnet. Die Dateien und der Bericht sind auf Englisch.
    Sichern Sie die Studie am Ende jedes Tages auf einem anderen Laufwerk.
