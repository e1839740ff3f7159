### Translated from the English by a language model.

apply = Toepassen
apply-first = Eén keuze is nog niet toegepast. Druk ernaast op “Toepassen”, of zet haar terug.
cancel = Annuleren
close = Sluiten
confirm = Bevestigen
save = Opslaan
start = Starten
stop = Stoppen
remove = Verwijderen
undo = Terugdraaien
previous = Vorige
next = Volgende
show-more = Meer tonen
show-all = Alle { $count } tonen
loading = Laden
progress = Voortgang
help = Hulp
language = Taal
quit = Afsluiten
studies = Onderzoeken
participant = Deelnemer
visit = Meetmoment
form = Formulier
record = Registratie
question = Vraag
answer = Antwoord
score = Score
status = Status
scan = Scan
file = Bestand
pages = Pagina's
the-scan = De scan
the-scans = De scans
the-blank = Het lege formulier
enlarge = { $what } vergroten
that-is-right = Ja, dat klopt
page-number = Pagina { $number }
page-of = Pagina { $number } van { $form }
page-of-pages = Pagina { $number } van { $count }
scan-name = { $file }, pagina { $number }
erased-file = Een gewist bestand
so-many-of = { $count } van { $all }
record-count =
    { $count ->
        [one] { $count } registratie
       *[other] { $count } registraties
    }
file-count =
    { $count ->
        [one] { $count } bestand
       *[other] { $count } bestanden
    }
doubt-count =
    { $count ->
        [one] { $count } twijfelgeval te controleren.
       *[other] { $count } twijfelgevallen te controleren.
    }
status-final = definitief
status-provisional = nog niet definitief
status-incomplete = onvolledig
status-sure = goed leesbaar
status-review = te controleren
status-checked = gecontroleerd
value-none = geen antwoord
value-unreadable = onleesbaar
page-broke-down = Er ging iets mis op dit scherm. Laad het opnieuw en controleer uw laatste beslissing. In het Engels: { $detail }
not-running = ticksheet is niet meer actief, dus er kan niets worden opgeslagen. Start het opnieuw.
request-refused = ticksheet begreep dat niet. Laad dit scherm opnieuw.
stale-address = Dit adres is niet meer geldig. Start ticksheet opnieuw vanuit het menu, of open het volledige adres dat het heeft getoond.
stopped = ticksheet is afgesloten
stopped-all-saved = Alles is opgeslagen. U kunt dit tabblad sluiten.

folder = Map
folder-go = Openen
folder-up = Omhoog
folder-holds = Bestanden hier: { $files }. Mappen: { $folders }.
folder-choose = Deze map kiezen

all-done = Alles is klaar
still-open = Nog te doen:
open-no-form = Nog geen formulier toegevoegd
open-broken-forms =
    { $count ->
        [one] { $count } formulier is onbruikbaar
       *[other] { $count } formulieren zijn onbruikbaar
    }
open-unconfirmed-forms =
    { $count ->
        [one] { $count } formulier te bevestigen
       *[other] { $count } formulieren te bevestigen
    }
open-no-scans = Nog geen scans toegevoegd
open-reading = De scans worden gelezen
open-folders-away =
    { $count ->
        [one] { $count } map is niet bereikbaar
       *[other] { $count } mappen zijn niet bereikbaar
    }
open-new-files =
    { $count ->
        [one] { $count } bestand nog niet gelezen
       *[other] { $count } bestanden nog niet gelezen
    }
open-unread-pages =
    { $count ->
        [one] { $count } pagina nog niet gelezen
       *[other] { $count } pagina's nog niet gelezen
    }
open-changed-forms =
    { $count ->
        [one] { $count } formulier gewijzigd na het lezen van de scans
       *[other] { $count } formulieren gewijzigd na het lezen van de scans
    }
open-doubts =
    { $count ->
        [one] { $count } twijfelgeval te controleren
       *[other] { $count } twijfelgevallen te controleren
    }
open-unknown-pages =
    { $count ->
        [one] { $count } onbekende of beschadigde pagina
       *[other] { $count } onbekende of beschadigde pagina's
    }
open-incomplete-records =
    { $count ->
        [one] { $count } registratie met een probleem
       *[other] { $count } registraties met een probleem
    }
open-repeats =
    { $count ->
        [one] { $count } formulier dubbel ingevuld
       *[other] { $count } formulieren dubbel ingevuld
    }
open-nameless =
    { $count ->
        [one] { $count } registratie zonder deelnemer
       *[other] { $count } registraties zonder deelnemer
    }
open-visit-order = Volgorde van de meetmomenten bevestigen
open-erasure = Het wissen is niet voltooid
next-matter = Verder: { $matter }
next-scans = Verder: scans
next-results = Verder: resultaten

welcome = Van papieren vragenlijsten naar scores
welcome-words = Geef ticksheet uw lege formulier en uw scans. Het leest de antwoorden, legt de twijfelgevallen aan u voor en berekent de scores.
your-studies = Uw onderzoeken
new-study-name = Naam van een nieuw onderzoek
new-study-example = bijv. Heuponderzoek 2026
demonstration-open = Demonstratie openen
demonstration-reading = Drie voorbeeldformulieren worden gelezen…
study-from-folder = Onderzoek uit een andere map openen…
study-folder = De map van het onderzoek
studies-kept-in = Alles blijft op deze computer. Nieuwe onderzoeken worden bewaard in { $folder }
help-home =
    Een onderzoek bevat uw formulieren, uw scans en alle beslissingen daarover. Geef een nieuw onderzoek een naam om te beginnen, of open de demonstratie om rond te kijken.
    Bij elk onderzoek staat wat er nog te doen is. Klik op een regel om dat af te handelen.
    Wilt u een back-up gebruiken, kies dan "Onderzoek uit een andere map openen".

steps = Stappen
step-forms = Formulieren
step-scans = Scans
step-queue = Controleren
step-results = Resultaten
tab-queue = Twijfelgevallen
tab-handwriting = Handschrift
tab-records = Registraties
tab-participants = Deelnemers
tab-pages = Overige pagina's
tab-spot = Steekproef
tab-overview = Overzicht
tab-audit = Logboek
who-is-checking = Wie controleert?
your-name = Uw naam
name-is-kept = Uw naam wordt bewaard bij elke beslissing die u neemt.
change-checker = Andere controleur

forms-in-order = In de volgorde waarin iedereen ze heeft ingevuld.
add-your-form = Voeg uw formulier toe
add-another-form = Voeg nog een formulier toe, als er meerdere zijn ingevuld
form-language = Taal van het formulier
no-blank-left = Ik heb geen leeg formulier
drop-blank = Sleep het lege formulier hierheen: de pdf waarvan het is afgedrukt, een scan of een foto
drop-filled = Sleep ingevulde formulieren hierheen, het liefst tien
choose-files = Bestanden kiezen…
finding-questions = De vragen worden gezocht…
or-take = Of neem
form-used-before = Een eerder formulier…
form-from-study = { $form }, uit { $study }
form-specimen = { $form }, een voorbeeld om te proberen
form-from-folder = Een formulier uit een map…
form-folder = De map van het formulier
found-questions =
    { $questions ->
        [one] { $questions } vraag gevonden
       *[other] { $questions } vragen gevonden
    } { $pages ->
        [one] op { $pages } pagina.
       *[other] op { $pages } pagina's.
    }
found-room = Er is ruimte om te schrijven: { $names }.
check-every-box = Controleer of elk vakje gekleurd is.
questionnaire = Vragenlijst
questionnaire-of = Vragenlijst van { $form }
this-looks-like = Dit lijkt op
section-pages =
    { $count ->
        [one] Pagina { $pages }: { $what }
       *[other] Pagina's { $pages }: { $what }
    }
own-questions = uw eigen vragen
until-confirmed = Geen registratie van dit formulier is definitief voordat u dit hebt gecontroleerd:
check-and-confirm = Controleren en bevestigen
open-table = Tabel met vragen
files-are-one-form = De pdf's vormen samen één formulier
none-of-these = Geen van deze
own-scoring = Eigen scoring
same-as = Dezelfde als { $form }
its-scores = Scores: { $scores }
no-scores-yet = De antwoorden worden gelezen, maar er zijn nog geen scores.
matching-questions = De vragen worden gekoppeld…
learnt-anew-words = De vragen worden opnieuw gezocht, en uw eigen wijzigingen in dit formulier gaan verloren.
learn-anew = Doorgaan
questions-not-found = Deze vragen zijn niet gevonden: { $items }. Kies een andere vragenlijst, of voeg ze toe via "Formulier bewerken".
things-to-check =
    { $count ->
        [one] { $count } punt te controleren
       *[other] { $count } punten te controleren
    }
dates-are-written = Men schrijft datums als
date-order-ask = Vraag het mij als beide kan
date-order-dmy = Dag, maand, jaar
date-order-mdy = Maand, dag, jaar
date-order-ymd = Jaar, maand, dag
set-up-scoring = Scoring instellen
change-scoring = Scoring wijzigen
open-editor = Formulier bewerken
move-up = Omhoog
remove-form-words = Dit formulier uit het onderzoek verwijderen?
help-forms =
    Voeg van elk gebruikt formulier een leeg exemplaar toe. ticksheet zoekt de vragen en kleurt ze. Klik op een pagina om die te vergroten.
    Controleer of elk vakje gekleurd is en of het de juiste vragenlijst is. Zo niet, kies dan "Formulier bewerken".
    Hebt u geen leeg formulier meer, vink dat dan aan en voeg ongeveer tien ingevulde formulieren toe.

scoring-for = Scoring van { $form }
total = Totaal
score-number = Score { $number }
no-name = Geen naam
add-score = Score toevoegen
remove-score = Score verwijderen
save-scoring = Scoring opslaan
counts = Telt mee
reversed = Omgekeerd
needs-attention = Vraagt aandacht
example = Voorbeeld
points = Punten
count-question = { $id } meetellen
reverse-question = { $id } omkeren
attention-for = Aandacht voor { $id }
attention-never = nooit
attention-from = vanaf { $answer }
example-answer = Voorbeeldantwoord op { $id }
example-scores = Score van het voorbeeld
no-score = Geen score
worked-sum = De som van { $points }.
worked-mean = Het gemiddelde van { $points }.
worked-blanks = Elke onbeantwoorde vraag wordt geschat uit de rest.
worked-percent = Dat wordt omgerekend naar een schaal van 0 tot 100.
worked-range = De scores lopen van { $low } tot { $high }.
score-name = Naam
options-count-as = Opties tellen als
count-as-values = hun waarde
count-from-0 = 0, 1, 2 enzovoort
count-from-1 = 1, 2, 3 enzovoort
score-is = De score is
the-sum = de som
the-mean = het gemiddelde
blanks-allowed = Max. onbeantwoorde vragen
as-percent = Omrekenen naar 0 tot 100
add-band = Categorie toevoegen
band-from = Vanaf
band-name = heet het
remove-band = Categorie { $number } verwijderen
help-scoring =
    Vink de vragen aan die meetellen voor de score. Vink "Omgekeerd" aan als de schaal van een vraag andersom loopt.
    Het voorbeeld wordt meteen doorgerekend. Voer de antwoorden in van een formulier dat u zelf hebt gescoord, en vergelijk de uitkomst.
    Een antwoord dat aandacht vraagt, staat bovenaan bij Resultaten.

no-form-yet = Dit onderzoek heeft nog geen formulier.
filled-in-forms = De ingevulde formulieren
drop-scans = Sleep scans hierheen: bestanden, een map of een zipbestand
choose-scans-folder = Map op deze computer kiezen…
scans-folder = De map met de scans
copying = Kopiëren…
copying-file = Bestand { $number } van { $count }
not-added = Niet toegevoegd: { $files }.
files-copied =
    { $count ->
        [one] { $count } bestand naar het onderzoek gekopieerd
       *[other] { $count } bestanden naar het onderzoek gekopieerd
    }
files-in =
    { $count ->
        [one] { $count } bestand in { $folder }
       *[other] { $count } bestanden in { $folder }
    }
folder-cannot-be-reached = { $folder } is niet bereikbaar. Maak verbinding, of kies "Map vergeten" als er niets nieuws in staat.
forget-folder = Map vergeten
own-settings = Hiervoor gelden eigen instellingen: { $settings }.
own-two-sided = dubbelzijdig
own-form-per-file = één formulier per bestand
own-packet = formulieren per persoon bij elkaar
own-ids = nummers in de namen
own-no-ids = geen nummers in de namen
about-these-scans = Over deze scans
both-sides = Elk vel is aan beide kanten gescand
form-per-file = Elk bestand bevat maar één formulier
forms-lie-together = De formulieren liggen per persoon bij elkaar: { $forms }
ids-in-names = Staat in de bestandsnaam van wie het formulier is?
point-at-parts = Ja, aanwijzen…
point-again = Wijzigen…
names-say-nothing = Nee
point-after-adding = Voeg eerst scans toe. Daarna kunt u het nummer in een naam aanwijzen.
point-at-participant = Klik op het deelnemersnummer. Bestaat het uit meerdere stukjes, klik dan op elk stukje.
point-at-visit = Klik op het meetmoment. Bestaat het uit meerdere stukjes, klik dan op elk stukje.
point-further = Heeft het nummer meer stukjes, klik daar dan op. Staat het meetmoment ook in de naam, druk dan hierboven op "Meetmoment".
use-for-all-files = Voor alle bestanden gebruiken
another-example = Ander voorbeeld
names-do-not-fit = Namen waarbij dit niet past: { $count } van { $all }.
list-of-ids = Hebt u een lijst met deelnemersnummers?
list-of-ids-words = Dan ziet u wie er ontbreekt, en hoeft u minder handgeschreven nummers te controleren.
add-list = Lijst toevoegen (Excel of CSV)…
replace-list = Lijst vervangen…
ids-listed = Op de lijst: { $count } ({ $ids })
read-the-scans = Scans lezen
keep-watching = Blijven opletten en nieuwe scans meteen lezen
watching = Wacht op nieuwe scans.
opening-files = De bestanden worden geopend…
pages-done = Pagina's: { $done } van { $pages }.
minutes-left =
    { $count ->
        [0] Nog minder dan een minuut.
        [one] Nog ongeveer { $count } minuut.
       *[other] Nog ongeveer { $count } minuten.
    }
review-meanwhile = Alvast controleren
help-scans =
    Scan op 200 of 300 dpi, in grijstinten of kleur. Houd de pagina's per persoon bij elkaar en op volgorde.
    Sleep de bestanden hierheen, of kies de map waarin ze staan. Beantwoord daarna de vragen rechts en klik op "Scans lezen".
    U kunt altijd scans toevoegen. Niets wordt dubbel geteld, en uw beslissingen blijven bewaard.

reason = Reden
every-reason = Alle redenen
about-a-page = Over een pagina
every-question = Alle vragen
two-checkers = Twee controleurs
handwriting-at-once = Meerdere tegelijk
left = nog { $count }
skip = Overslaan
show-skipped = Overgeslagen tonen ({ $count })
show-all-doubts = Alle twijfelgevallen
queue-empty = Er zijn geen twijfelgevallen meer, maar er is nog wel iets anders te doen
queue-filter-done = Deze twijfelgevallen zijn afgehandeld
queue-waits-for-reading = De scans worden nog gelezen. Nieuwe twijfelgevallen verschijnen hier
queue-waits-for-other = U hebt alle twijfelgevallen gezien. Sommige wachten op een andere controleur
nothing-to-undo = Hier valt niets terug te draaien. U kunt elk antwoord in de registratie verbeteren.
saved-answer = { $question } opgeslagen: { $answer }.
saved-rows = { $count } rijen opgeslagen.
saved-look = U hebt { $scan } bekeken.
saved-left-out = { $scan } is weggelaten.
saved-ignored = Die plek wordt voortaan genegeerd.
saved-same-form = Deze pagina's tellen nu mee.
saved-other-form = Die pagina's zijn weggelaten. Voeg hun formulier toe bij Formulieren.
undone = Uw laatste beslissing is teruggedraaid.
undone-answer = Uw beslissing over { $question } is teruggedraaid.
counts-once-two-agree = Het telt zodra twee controleurs het eens zijn.
correct-an-answer = Antwoord verbeteren
accept = Akkoord: { $answer }
accept-line = Akkoord: alle { $count } rijen op de streep
no-answer = Geen antwoord
unreadable = Onleesbaar
whole-page = Hele pagina
two-marks = Twee kruisjes…
one-mark-after-all = Toch één kruisje
both-meant-scored = Beide zijn bedoeld: score { $value }
both-meant-no-score =
    { $count ->
        [2] Beide zijn bedoeld: geen score voor deze vraag
       *[other] Alle zijn bedoeld: geen score voor deze vraag
    }
option-marked = aangekruist
option-suggested = voorstel
option-present = nu
listed-ids-like-it = Lijkt erop in uw lijst:
which-is-on-paper = Het ene is automatisch gelezen, het andere door iemand ingevoerd. Wat staat er op het papier?
this-scan = Deze scan: { $answer }
other-scan = Andere scan ({ $scan }): { $answer }
elsewhere = Elders in deze registratie
page-says = Op pagina { $number } staat: { $value }
file-name-says = In de bestandsnaam staat: { $value }
turn = Draaien
key-from-paper = De scan kan niet worden getoond. Neem dit over van het papier.
comment-in-file = Opmerking in het bestand:
comment-empty = (geen tekst)
page-has-writing = Er is nog iets op deze pagina geschreven
page-has-comment = Bij deze pagina staat een opmerking
does-it-change-an-answer = Verandert dat een antwoord?
on-another-scan = Op een andere scan van hetzelfde vel
changes-no-answer = Dit verandert niets
correct-an-answer-more = Antwoord verbeteren…
which-answer-changes = Welk antwoord verandert hierdoor?
done-correcting = Klaar met verbeteren
leave-page-out = Pagina weglaten
ink-recurs =
    { $count ->
        [one] Op { $count } formulier is op deze plek iets geschreven of aangekruist
       *[other] Op { $count } formulieren is op dezelfde plek iets geschreven of aangekruist
    }
ink-recurs-words = Geven mensen hier een antwoord, voeg dat dan aan het formulier toe. Zijn het alleen namen, stempels of paginanummers, negeer de plek dan. Over tekst van deze grootte op die plek wordt dan niets meer gevraagd, ook niet bij latere formulieren.
some-are-shown = U ziet er hier { $count }.
ignore-place = Plek negeren
add-question-here = Hier vraag toevoegen
add-option-here = Optie toevoegen
look-at-each = Een voor een bekijken
form-cannot-be-opened = Dit formulier kan niet worden geopend. Bij Formulieren ziet u wat er mis is.
print-differs =
    { $count ->
        [one] Is dit hetzelfde formulier? De gedrukte tekst wijkt af op { $count } pagina
       *[other] Is dit hetzelfde formulier? De gedrukte tekst wijkt af op { $count } pagina's
    }
print-differs-words = Eén woord kan er een andere vragenlijst van maken, zoals knie in plaats van heup. Deze pagina's tellen pas mee als u aangeeft dat het hetzelfde formulier is.
your-form-says = Op uw formulier staat
the-scans-say = Op de scans staat
is-same-form = Hetzelfde formulier
is-other-form = Een ander formulier
help-queue =
    Elke kaart toont iets waar ticksheet niet zeker van is. Bekijk de afbeelding en druk op de toets van het bedoelde antwoord. Met Enter neemt u het voorstel over.
    Elke beslissing wordt meteen opgeslagen, en met Z draait u de laatste terug. Houd in een tekstvak Alt ingedrukt bij de letter.
    Kunt u het niet zien, gok dan niet maar kies "Onleesbaar".
advice-two_marks = Is er duidelijk één bedoeld, kies dat dan. Geef anders aan dat beide zijn bedoeld; dan beslist de regel van de vragenlijst zelf.
advice-corrected = De invuller heeft zich bedacht. Kies het kruisje dat niet is doorgekrast.
advice-between = Kies de optie waar het duidelijk het dichtst bij staat. Staat het er precies tussenin, kies dan "Onleesbaar".
advice-faint = Vergelijk het met de andere kruisjes van deze persoon op de hele pagina. Is het maar een vlekje, kies dan "Geen antwoord".
advice-struck_through = De invuller heeft het antwoord waarschijnlijk ingetrokken. Kies in dat geval "Geen antwoord".
advice-stray_ink = Lees wat er staat. Neem het kruisje alleen over als dat niets verandert.

reason-two_marks = Twee kruisjes
doubt-two_marks = Er is meer dan één optie aangekruist. Kies welke is bedoeld, of geef aan dat beide zijn bedoeld.
reason-corrected = Verbeterd
doubt-corrected = Eén kruisje is doorgekrast. Het andere wordt voorgesteld.
reason-blacked_out = Zwart gemaakt
doubt-blacked_out = Het kruisje is veel dikker dan de andere van deze persoon, en is misschien doorgehaald.
reason-filled = Ingekleurd vakje
doubt-filled = Een vakje is ingekleurd. Dat kan een antwoord zijn, maar ook een doorhaling.
reason-between = Tussen opties
doubt-between = Er staat een kruisje tussen of naast de opties.
reason-erased = Uitgegumd
doubt-erased = Een tweede, vager kruisje is misschien uitgegumd.
reason-faint = Vaag kruisje
doubt-faint = Er staat een vage of heel kleine markering.
reason-struck_through = Doorgestreept
doubt-struck_through = Er loopt een lange streep door deze vraag.
reason-column_line = Streep door kolom
doubt-column_line = Eén lange streep loopt door deze optie en door die van andere vragen.
reason-second_look = Donkerder optie
doubt-second_look = Eén optie is donkerder dan de andere, zonder dat er een kruisje te zien is.
reason-writing_beside = Tekst ernaast
doubt-writing_beside = Naast de vraag is iets geschreven dat het antwoord kan veranderen.
reason-stray_ink = Andere inkt
doubt-stray_ink = Bij deze vraag staat inkt die niet bij het antwoord hoort.
reason-comment = Opmerking
doubt-comment = Iemand heeft een opmerking bij deze vraag gezet.
reason-odd_shape = Vreemde markering
doubt-odd_shape = De markering lijkt niet op de andere van deze persoon. Het kan tekst zijn, of een doorhaling.
reason-cut_off = Afgesneden
doubt-cut_off = Een deel van de vraag valt buiten de scan.
reason-vanished = Lichte pen
doubt-vanished = Er is geen kruisje te zien, maar de andere kruisjes van deze persoon zijn ook nauwelijks zichtbaar. Kijk op het papier.
reason-covered = Bedekt
doubt-covered = Een deel van de vraag is bedekt, afgescheurd of te donker.
reason-boxes_dropped_out = Vakjes ontbreken
doubt-boxes_dropped_out = De scanner heeft de vakjes weggefilterd, dus misschien ook lichte kruisjes. Scan in grijstinten of kleur, en zet kleuruitval uit.
reason-misaligned = Verschoven
doubt-misaligned = De opdruk staat hier niet op dezelfde plek als op het lege formulier.
reason-handwriting = Handschrift
doubt-handwriting = Dit is met de hand geschreven, en het voorstel is maar een gok.
reason-written = Handschrift bevestigen
doubt-written = Dit is met de hand geschreven, en wordt nergens anders bevestigd.
reason-unclear_text = Onduidelijke tekst
doubt-unclear_text = De tekst kon niet met zekerheid worden gelezen.
reason-own_digits = Andere cijfers
doubt-own_digits = Het schrift van dit formulier heeft eigen cijfers, die op andere cijfers kunnen lijken.
reason-bad_format = Onverwachte tekst
doubt-bad_format = De tekst is niet wat hier wordt verwacht.
reason-no_barcode = Geen barcode
doubt-no_barcode = Hier staat wel iets, maar er kon geen barcode worden gelezen.
reason-disagrees = Tegenstrijdig
doubt-disagrees = Een andere bron geeft een ander antwoord.
reason-placed_by_hand = Handmatig geplaatst
doubt-placed_by_hand = Deze pagina is handmatig geplaatst, dus elk antwoord moet worden bekeken.
reason-to_key = Zelf invoeren
doubt-to_key = Voer in wat er op de scan of het papier staat.

handwriting-words = Verbeter wat fout is. Maak een vak leeg om het voor later te bewaren.
accept-readings =
    { $count ->
        [0] Akkoord
        [one] Akkoord
       *[other] Akkoord met deze { $count }
    }
rest-come-next = Wat u nog niet in beeld hebt gehad, komt hierna.
handwriting-empty = Hier is geen handschrift te controleren
handwriting-left-empty = Wat u leeg liet ({ $count }), staat bij Twijfelgevallen
help-handwriting =
    Onder elk handgeschreven getal staat wat ticksheet heeft gelezen. Vergelijk die twee. Klopt het niet, klik er dan op en typ eroverheen.
    Druk daarna op Enter om akkoord te gaan met alles wat u in beeld hebt gehad. Wat oranje is, is het minst zeker.
    Maak een vak leeg als u meer van de pagina wilt zien. Het komt dan bij Twijfelgevallen te staan.

find-record = Registratie zoeken
find-by = Deelnemer of bestandsnaam
only-with-problem = Alleen met een probleem
only-nameless = Alleen zonder deelnemer
no-record-matches = Geen registratie gevonden.
first-scan = Eerste scan
what-is-open = Nog te doen
settle-its-doubts = Twijfelgevallen controleren
pages-belong-together = Deze pagina's horen bij elkaar
form-of-its-own = Dit is een apart formulier
lost-for-good = Wat ontbreekt is voorgoed kwijt
in-dispute = Tegenstrijdig
according-to = Volgens
somebody-withdrawn = iemand die zich heeft teruggetrokken
source-path = de bestandsnaam
source-paper = het papier
source-checker = een controleur
source-erased = een gewiste pagina
undo-page-decision = Laatste beslissing over deze pagina terugdraaien
move-page = Verplaatsen…
move-title = Bij welke registratie hoort pagina { $number }?
move-here = Hierheen
move-to-new = Nieuwe registratie maken
scanned-before = Vlak ervoor gescand
scanned-after = Vlak erna gescand
has-pages = Heeft pagina's
help-records =
    Een registratie is het ingevulde formulier van één persoon. Ze is definitief als alle pagina's er zijn en er nergens twijfel over is.
    Zoek op een deel van een deelnemersnummer of bestandsnaam. Klik op een registratie om de pagina's te zien en het probleem op te lossen.
help-record =
    U ziet de scans met wat er is gelezen. Klik op een antwoord om het te verbeteren.
    Is er een probleem met de registratie, dan staat in het kader met de naam wat u moet doen. Is een pagina van iemand anders, verplaats die dan naar diens registratie.

erase-record = Registratie wissen…
erase-record-title = Deze registratie wissen
take-out-file = Bestand eruit halen…
take-out-title = { $file } eruit halen
withdraw = Terugtrekken…
withdraw-title = { $participant } terugtrekken
erase-words = Hiermee wist u alle antwoorden, afbeeldingen en bestandsnamen, ook uit het logboek. Ze komen niet terug als dezelfde scans opnieuw worden gelezen. Registraties: { $records }. Pagina's: { $pages }. Beslissingen: { $decisions }.
erase-guessed = Bij sommige is het nummer maar een gok, dus bevestig dat eerst: { $count }.
erase-unsettled = Andere registraties hebben een twijfelachtig nummer en kunnen ook van deze persoon zijn: { $count }.
erase-disputed = Andere registraties kunnen van deze persoon zijn, want het nummer is daar onduidelijk of staat naast een ander: { $count }. Ze blijven bestaan, zonder dit nummer. Handel die eerst af.
erase-beside = Hiermee wist u maar een deel van een registratie of een set formulieren. Pagina's die blijven en van iemand anders kunnen zijn: { $count }. Handel dat eerst af.
erase-unmatched = Andere pagina's in dezelfde bestanden lijken op geen enkel formulier en blijven bestaan: { $count }. Bekijk ze bij Overige pagina's.
erase-scans-words = Scans die blijven bestaan, moet u zelf vernietigen, samen met het papier. Kopieer deze lijst, want die wordt niet in het onderzoek bewaard.
the-file = Het bestand
file-deleted = Wordt ook verwijderd
file-stays = Blijft bestaan
file-stays-in-study = Blijft bij de scans van het onderzoek, want het bevat ook andere pagina's
erase-for-good = Voorgoed wissen
erase-is-final = Dit kunt u niet terugdraaien.
erased = Gewist. In eerder gemaakte downloads, back-ups en kopieën staan de gegevens nog wel.

find-id = Nummer zoeken
only-amiss = Alleen waar iets niet klopt
only-repeated = Alleen met een dubbel formulier
consent = Toestemming
not-on-list = niet op de lijst
nobody-listed = Er zijn nog geen deelnemers. Ze komen uit een nummer op de formulieren of uit de bestandsnamen, of u vult ze zelf in per registratie.
cell-complete = volledig
cell-in-doubt = nog niet definitief
cell-missing = ontbreekt
cell-repeated = dubbel
which-counts = { $place }: welk formulier telt?
this-counts = Dit telt
count-this-one = Dit laten tellen
visits-in-order = Meetmomenten op volgorde:
is-this-their-order = Verandering wordt berekend vanaf het eerste meetmoment. Klopt deze volgorde?
put-before = { $visit } vóór { $other } zetten
the-visit = Meetmoment { $visit }
change-visit = Hernoemen, samenvoegen of verwijderen
new-name = Nieuwe naam
rename = Hernoemen
merge-into = Samenvoegen met { $visit }
remove-visit-words = De registraties blijven bestaan, zonder meetmoment.
change-visit-words = Dit geldt ook voor latere scans. U kunt het terugdraaien bij Logboek.
help-participants =
    Elke rij is een deelnemer, en elke kolom een formulier op een meetmoment. Klik op een cel om de registratie te openen.
    Heeft iemand een formulier dubbel ingevuld, klik er dan op en kies welk telt.
    Trekt iemand de toestemming in, dan wist u diens gegevens met "Terugtrekken". U ziet eerst wat er wordt gewist.

which-pages = Welke pagina's
pages-waiting = Onbekende en beschadigde pagina's
pages-dismissed = Weggelaten pagina's
pages-duplicate = Dubbel gescande pagina's
pages-blank = Lege pagina's
there-are-none = Die zijn er niet.
pages-alike = { $count } pagina's die op elkaar lijken
pages-unlike =
    { $count ->
        [one] { $count } pagina die op geen andere lijkt
       *[other] { $count } pagina's die op geen andere lijken
    }
no-picture = Geen afbeelding
select-these = Deze { $count } selecteren
select-none = Niets selecteren
leave-selected-out =
    { $count ->
        [one] { $count } pagina weglaten
       *[other] { $count } pagina's weglaten
    }
pages-left-out =
    { $count ->
        [one] { $count } pagina is weggelaten.
       *[other] { $count } pagina's zijn weggelaten.
    }
learn-from-selected = Toevoegen als formulier
another-printing = andere druk
rebuilding-blank = Het lege formulier wordt nagemaakt…
more-pages-follow = Zodra deze zijn afgehandeld, volgen er meer pagina's: { $count }.
not-a-duplicate = Dit is een ander vel
add-its-form = Formulier toevoegen
compare-the-words = Tekst vergelijken
place-or-key = Aangeven welke pagina…
this-is = Dit is
click-point = Klik op de scan op punt { $number }. Is het afgescheurd, klik er dan eerst een andere plek voor aan op het lege formulier.
points-set = Alle vier de punten zijn gezet.
start-again = Opnieuw
key-by-hand = Zelf invoeren
read-it = Lezen
help-pages =
    Deze pagina's passen bij geen van uw formulieren. Pagina's die op elkaar lijken staan bij elkaar, zodat u ze in één keer kunt selecteren.
    Laat weg wat geen vragenlijst is, zoals een brief of een voorblad. Gaat het om een andere druk van een formulier, selecteer dan alle pagina's ervan en voeg het toe.
    Is een pagina gescheurd of gevouwen, scan die dan opnieuw, of geef aan welke pagina het is en voer de antwoorden in.

own-error-rate = Foutenkans in dit onderzoek
own-error-rate-words = Voer een willekeurige steekproef van de goed leesbare antwoorden in, zonder te zien wat er is gelezen. Hetzelfde steekproefnummer geeft dezelfde steekproef.
sample-size = Antwoorden
sample-number = Steekproefnummer
sample-start = Steekproef invoeren
sample-handwriting = Alleen handschrift
sample-enter-what-you-see = Voer in wat u ziet.
sample-done = De steekproef is ingevoerd
sample-differences = Waar u iets anders zag dan ticksheet, is het antwoord nu een twijfelgeval.
rate-marks = Kruisjes en getypte tekst: { $errors } van de { $fields } fout, dus { $rate } per 10.000 (95%-interval { $low } tot { $high }).
rate-handwriting = Handschrift: { $errors } van de { $fields } fout, dus { $rate } per 10.000 (95%-interval { $low } tot { $high }).
contact-sheet = Dezelfde antwoorden naast elkaar
contact-sheet-words = Deze zijn allemaal als hetzelfde antwoord gelezen. Klik op wat er anders uitziet.
read-so = Zo gelezen: { $count }
help-spot =
    Hier controleert u de antwoorden waar ticksheet zeker van was.
    Een steekproef geeft een foutenkans voor uw rapport. Met de afbeeldingen naast elkaar ziet u een fout in één oogopslag.
help-sample =
    Druk op de toets van het antwoord dat u ziet. Wat ticksheet heeft gelezen blijft verborgen, zodat het u niet beïnvloedt.
    U kunt altijd stoppen en later verdergaan met hetzelfde steekproefnummer.

open-doubts-title = Open twijfelgevallen
answers-so-far = Goed leesbaar: { $sure }. Gecontroleerd: { $checked }.
final-records = Definitieve registraties
other-records = Nog niet definitief: { $provisional }. Onvolledig: { $incomplete }.
pages-read = Gelezen pagina's
other-pages = Leeg: { $blank }. Dubbel gescand: { $duplicate }. Onbekend: { $unknown }. Beschadigd: { $failed }. Nog niet gelezen: { $unread }.
errors-per-10000 = Fouten per 10.000
against-the-list = Niet op uw deelnemerslijst: { $unknown }. Wel op de lijst, maar zonder formulier: { $absent }.
missed-question = Mogelijk een gemiste vraag
missed-question-words = Bij { $count } formulieren staat inkt op pagina { $number } van { $form }, waar geen vraag bekend is. Is het een vraag, voeg die dan toe via "Formulier bewerken" en lees de scans opnieuw.
doubts-by-reason = Twijfelgevallen per reden
count-open = Open
count-settled = Afgehandeld
missing-answers = Ontbrekende antwoorden
missing-unanswered = Onbeantwoord
missing-not-applicable = Niet van toepassing
missing-unreadable = Onleesbaar of twee kruisjes
missing-page = Pagina ontbreekt
no-answers-missing = Er ontbreken geen antwoorden.
help-overview =
    Hier ziet u hoeveel pagina's, registraties en twijfelgevallen het onderzoek heeft. U verandert hier niets.
    Is één vraag vaak onbeantwoord of een twijfelgeval, bekijk die dan bij Formulieren: misschien staat een vakje verkeerd.

needs-two-checkers = Twee controleurs voor elk twijfelgeval
needs-two-checkers-words = Ze zien elkaars keuze niet. Zijn ze het oneens, dan beslist een derde controleur.
confirm-all-handwriting = Handschrift altijd door iemand laten bevestigen
latest-decisions = Laatste beslissingen
download-history = Hele logboek downloaden
nothing-decided = Er is nog niets beslist.
when = Wanneer
who = Wie
question-or-page = Vraag of pagina
decision = Beslissing
before = Was
after = Werd
was-undone = { $what } (teruggedraaid)
gave-an-opinion = gaf een oordeel
hidden-until-settled = verborgen tot het is afgehandeld
action-value = besliste
action-both = gaf aan dat beide kruisjes zijn bedoeld
action-unreadable = vond het onleesbaar
action-flag = vroeg om controle
action-spot = voerde het in bij een steekproef
action-dismiss = liet de pagina weg
action-move = verplaatste de pagina
action-place = gaf aan welke pagina het is
action-distinct = gaf aan dat het een ander vel is
action-confirm = bevestigde de registratie
action-participant = vulde de deelnemer in
action-visit = vulde het meetmoment in
action-choose = koos deze registratie
action-lost = gaf aan dat wat ontbreekt kwijt is
action-dispute = wiste een van de nummers
action-contest = zag dat de pagina op twee manieren was verplaatst
action-look = bekeek een aantekening
action-ignore = negeerde een plek
action-same_form = gaf aan dat het hetzelfde formulier is
action-other_form = gaf aan dat het een ander formulier is
action-rename_visit = hernoemde een meetmoment
action-erase = wiste gegevens
action-undo = draaide een beslissing terug
help-audit =
    Hier staat elke beslissing, met wie die nam en wanneer. U kunt alles terugdraaien, behalve wissen.
    Werkt u met twee controleurs, dan vult ieder de eigen naam in met de knop bovenaan.

no-results-yet = Er zijn nog geen resultaten.
need-attention =
    { $count ->
        [one] { $count } registratie heeft een antwoord dat aandacht vraagt
       *[other] { $count } registraties hebben een antwoord dat aandacht vraagt
    }
rest-on-guesses = Nog niet definitief, en getoond met de waarschijnlijkste antwoorden: { $count }.
score-count = n = { $count }
score-mean = gemiddelde { $mean }
score-sd = SD { $sd }
score-withheld = { $count } zonder score
plot-counts = Aantallen van { $low } tot { $high }: { $counts }
rows-of = { $first } t/m { $last } van { $all }
download = Downloaden
file-format = Soort bestand
format-xlsx = Excel
format-sav = SPSS
format-dta = Stata
format-csv = CSV
format-csv-semicolon = CSV met puntkomma's
format-redcap-events = REDCap, voor een bestaand project
format-redcap = REDCap, voor een nieuw project
format-jsonl = JSON Lines
format-ddi = DDI-codeboek
format-fhir = FHIR
rows = Rijen
row-per-form = Een rij per formulier
row-per-participant = Een rij per deelnemer
open-report = Rapport openen
save-report = Rapport opslaan
deidentify = Namen, bestandsnamen en andere herleidbare gegevens weglaten
only-final = Alleen definitieve registraties
passphrase = Geef een wachtzin van minstens 16 tekens om ook de nummers te vervangen
map-words = Gebruikt het project andere namen, pas dan de namentabel aan die bij de download zit.
use-map = Namentabel gebruiken…
making-file = Het bestand wordt gemaakt…
downloaded =
    { $count ->
        [one] { $file } is gedownload, met { $count } registratie.
       *[other] { $file } is gedownload, met { $count } registraties.
    }
not-final-left-out = Niet definitief, en weggelaten: { $count }.
not-final-included = Niet definitief, en zo aangeduid in de kolom "status": { $count }.
back-up = Back-up maken…
back-up-words = Kopieert het onderzoek met de beslissingen, de formulieren en de scans die erin zijn gesleept.
backup-folder = Plaats voor de back-up, het liefst op een andere schijf
backing-up = De back-up wordt gemaakt…
backed-up = Back-up gemaakt in { $folder }
help-results =
    In de lijst bovenaan staat wat er nog te doen is. Staat er dat alles klaar is, dan is elke registratie definitief.
    U kunt altijd downloaden. Registraties die niet definitief zijn, bevatten de waarschijnlijkste antwoorden en zijn in het bestand aangeduid. De bestanden en het rapport zijn in het Engels.
    Maak aan het eind van elke dag een back-up op een andere schijf.
