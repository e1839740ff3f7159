### Translated from the English by a language model.

just = { $problem }
in-english = { $text }
about-file = { $file }: { $problem }
on-page = Pagina { $number }: { $problem }
in-field = Pagina { $number }, { $field }: { $problem }
in-score = { $score }: { $problem }
in-attachment = In de bijlage { $name }: { $reason }
in-unnamed-attachment = In een bijlage: { $reason }
of-items = { $items }: { $what }
of-all-items = Alle vragen: { $what }
page-of-form = pagina { $number } van { $form }

out-of-date = Er is intussen iets veranderd, dus dit is niet uitgevoerd. Laad het scherm opnieuw.
request-broke-program = ticksheet is hierop vastgelopen. Er is niets gewijzigd.
store-failed = Het onderzoek kon niet worden gelezen of opgeslagen. Controleer of er ruimte op de schijf is en of u daar mag opslaan, en probeer het opnieuw. Wat klaar was, blijft bewaard.
file-held-open = Staat dit open in Excel of een ander programma, sluit het daar dan en probeer het opnieuw. Controleer anders of u het mag wijzigen.
file-not-found = Dit bestand of deze map is niet gevonden. Controleer de spelling.
file-forbidden = U mag dit bestand of deze map niet gebruiken. Kies een andere plaats, of vraag om toegang.
disk-full = De schijf is vol. Maak ruimte en probeer het opnieuw. Wat klaar was, blijft bewaard.
disk-trouble = De schijf reageert niet goed. Controleer of die is aangesloten en probeer het opnieuw.
file-too-large = Het bestand is groter dan { $megabytes } MB. Is het wel het juiste?
needs-newer-program = Dit is met een nieuwere versie van ticksheet gemaakt, en is ongewijzigd gelaten. Installeer de nieuwere versie.
study-name-taken = Geef het onderzoek een naam die nog niet in gebruik is.
study-not-in-folder = In die map staat geen onderzoek. Kies de map met de naam van het onderzoek.
study-gone = Dat onderzoek is verplaatst of verwijderd. Ga terug naar de lijst met onderzoeken.
study-being-read = Een andere ticksheet leest nu scans voor dit onderzoek. Wacht daarop, of stop het lezen.
study-moved = Dit onderzoek is verplaatst of door een kopie vervangen terwijl het openstond. Er is niets opgeslagen. Start ticksheet opnieuw en controleer uw laatste beslissingen.
study-replaced = Dit onderzoek is door een kopie vervangen terwijl het openstond. U ziet nu die kopie, zonder wat er na het kopiëren is beslist. Heeft iemand zich sindsdien teruggetrokken, wis diens gegevens dan opnieuw. Deze melding verdwijnt als u ticksheet opnieuw start.
study-open-elsewhere = Dit onderzoek staat open op de computer { $machine }, en met twee computers tegelijk raakt het beschadigd. Sluit ticksheet daar af. Staat die computer uit, wacht dan twee minuten.
study-read-only = In de map van dit onderzoek kan niets worden opgeslagen. Kopieer de map naar een plaats waar u mag opslaan.
study-being-changed = Iemand anders is dit onderzoek aan het wijzigen, en u mag het alleen bekijken. Probeer het opnieuw als die ander even stopt.
study-damaged = Dit onderzoek is beschadigd. Open uw nieuwste back-up.
stored-form-unusable = Een formulier in dit onderzoek is beschadigd. Open uw nieuwste back-up.
store-in-use = Het onderzoek staat open in een ander programma. Sluit dat programma.
files-behind = Uw beslissingen zijn opgeslagen, maar de tabellen in de map van het onderzoek zijn niet bijgewerkt. { $problem }
backup-inside-study = Kies een map buiten het onderzoek, het liefst op een andere schijf.
backup-just-made = Daar is zojuist al een back-up gemaakt.
erasure-unfinished = Het wissen is niet voltooid, dus er kunnen nog gewiste gegevens in de map van het onderzoek staan.
erasure-held-up = { $unfinished } { $problem } Het wissen wordt voltooid zodra dat kan.
erasure-is-final = Wissen kunt u niet terugdraaien.
no-such-participant = Dit onderzoek heeft geen deelnemer met dat nummer.
participant-withdrawn = Die deelnemer heeft zich teruggetrokken. Is dit formulier van die persoon, open dan de registratie en wis die.

form-needed = Voeg eerst het formulier toe, bij Formulieren.
scans-needed = Voeg eerst scans toe.
no-files = Daar staan geen bestanden.
names-unusable = Zo kunnen de nummers niet uit de bestandsnamen worden gehaald. Wijs de delen opnieuw aan.
upload-cut-short = Het bestand is niet volledig overgekomen. Voeg het opnieuw toe.
upload-too-large = Een bestand dat u hierheen sleept, mag hoogstens { $gigabytes } GB zijn. Kies de map waarin het staat.
zip-unusable = { $file } kon niet worden uitgepakt. Pak het zelf uit en voeg de map toe.
folder-away = De map { $folder } is niet bereikbaar.
read-when-back = { $problem } Lees de scans opnieuw zodra de map weer bereikbaar is.
still-watched = { $problem } ticksheet blijft op de map letten.
reading-broke-down = Het lezen is vastgelopen. De gelezen pagina's blijven bewaard. Lees de scans opnieuw.
language-missing = Tekstherkenning voor de taal van het formulier is niet geïnstalleerd, dus alle getypte tekst gaat naar een controleur. Vraag degene die ticksheet heeft geïnstalleerd om de taal toe te voegen.
language-damaged = De tekstherkenning start niet, dus alle getypte tekst gaat naar een controleur. Installeer ticksheet opnieuw en lees de scans nog eens.

file-empty = Het bestand is leeg. Kopieer het origineel nog eens, of scan de pagina opnieuw.
file-damaged = Het bestand is beschadigd of onvolledig. Kopieer het origineel nog eens, of scan de pagina opnieuw.
file-unopenable = Het bestand kan niet worden geopend. Controleer of het er staat en of u het mag lezen.
file-unreadable-kind = ticksheet kan dit soort bestand niet lezen. Is het een scan, sla die dan op als pdf of JPEG. Laat het anders weg.
file-several-pictures = Het bestand bevat meerdere afbeeldingen. Sla ze op als pdf, of elk apart als JPEG.
file-too-many-pages = Het bestand heeft meer dan { $most } pagina's. Splits het.
file-changed-meanwhile = Het bestand is tijdens het lezen veranderd. Wacht tot het volledig is en lees de scans opnieuw.
image-empty = De afbeelding is leeg. Scan de pagina opnieuw.
image-too-large = De afbeelding is te groot. Scan de pagina op 200 of 300 dpi.
pdf-locked = De pdf is met een wachtwoord beveiligd. Open hem met het wachtwoord en sla een kopie zonder wachtwoord op.
pdf-undrawable = Een deel van deze pdf-pagina kan niet worden getoond, en dat kan een antwoord zijn. Open de pdf, druk hem af naar een nieuwe pdf en voeg die toe.
attachment-too-deep = De bijlage zit te diep in andere bijlagen. Sla die apart op.
attachment-too-large = De bijlage is groter dan { $megabytes } MB. Sla die apart op.
page-broke-program = ticksheet is op deze pagina vastgelopen. Scan de pagina opnieuw, of voer die zelf in.
page-matches-none = Deze pagina lijkt op geen van de formulieren van het onderzoek.
page-only-resembles = Dit lijkt op { $page }, maar past er niet op. Misschien is het een andere druk, of is het vel gescheurd of gevouwen.
page-boxes-dropped-out = Dit heeft de tekst van { $page }, maar de scanner heeft de vakjes weggefilterd. Scan het opnieuw in grijstinten of kleur, en zet kleuruitval uit.
page-fits-two = Deze pagina past even goed bij twee formulieren van het onderzoek. Geef aan welk het is.
page-fed-together = Er zijn twee vellen tegelijk door de scanner gegaan, en het ene bedekt een deel van het andere. Scan ze opnieuw, een voor een.
page-more-paper = Op de scan is naast de gelezen pagina nog meer papier te zien. { $reason }
page-only-comment = De pagina is leeg, maar er staat een opmerking bij. Open de pdf om die te lezen.
page-erased = Deze pagina is gewist.
page-dismissed = Weggelaten door { $who }.
page-duplicate = Dit is hetzelfde vel als { $file }, pagina { $number }.
page-held = De gedrukte tekst wijkt af van het formulier, dus misschien is het een ander formulier.
page-refused = De gedrukte tekst wijkt af van het formulier, en volgens { $who } is het een ander formulier. Voeg dat formulier toe en lees de scans opnieuw.
page-placed = Geplaatst door { $who }.
page-not-read-yet = Deze pagina is nog niet gelezen.
page-gone-unread = Deze pagina is nog niet gelezen, en het bestand is weg. Zet het bestand terug, of haal het uit het onderzoek.
original-missing = De scan { $file } staat niet meer op zijn plaats. Zet hem terug, of kies de map bij Scans en lees de scans opnieuw.
original-changed = De scan { $file } is na het lezen veranderd. Zet het origineel terug, of lees opnieuw bij Scans.
points-outline-nothing = Die punten vormen niet de omtrek van de pagina. Klik de vier plekken opnieuw aan, op volgorde.

record-pages-missing =
    { $count ->
        [one] Pagina { $numbers } ontbreekt.
       *[other] Pagina's { $numbers } ontbreken.
    }
record-page-twice = Dezelfde pagina van het formulier zit er twee keer in. Verplaats er een, of laat die weg.
record-ink = Op pagina { $number } staat tekst of een markering die niet bij een antwoord hoort.
record-comment = Bij pagina { $number } staat een opmerking.
record-beside-erased = Een pagina die hiermee samen is gescand, is gewist. Is deze registratie van dezelfde persoon, wis die dan ook.
record-mixed-versions = De pagina's zijn met verschillende versies van het formulier gelezen. Lees de scans opnieuw.
record-unfit-scoring = Dit is gelezen met een eerdere versie van het formulier, met een andere scoring. Lees de scans opnieuw.
record-two-names = Eén vel staat op naam van twee deelnemers. Geef aan van wie het is, of haal het verkeerde bestand eruit.
record-participants = De pagina's, de bestandsnaam of een controleur noemen verschillende deelnemers. Geef aan van wie dit is.
record-visits = De pagina's, de bestandsnaam of een controleur noemen verschillende meetmomenten. Geef aan welk het is.
record-names-withdrawn = De registratie heeft nu het nummer van iemand die zich heeft teruggetrokken. Is ze van die persoon, wis ze dan. Verbeter anders de bestandsnaam.
record-lookalike = Dit lijkt precies op een eerder formulier en is misschien een kopie. Geef aan dat het een apart formulier is, of laat de pagina's weg.
record-order = Uit de volgorde van de scans blijkt niet dat deze pagina's van één persoon zijn. Controleer of ze bij elkaar horen.
record-unread-between = Er liggen ongelezen pagina's tussen, dus deze pagina's kunnen van twee personen zijn. Controleer of ze bij elkaar horen.
record-fronts-then-backs = Zo te zien zijn eerst alle voorkanten gescand en daarna alle achterkanten, dus de pagina's kunnen van verschillende personen zijn. Controleer of ze bij elkaar horen.
record-latecomer = Eén pagina kwam later en kan van iemand anders zijn. Controleer of deze pagina's bij elkaar horen.
record-worked-apart = Twee controleurs hebben één pagina aan verschillende personen toegewezen. Controleer of deze pagina's bij elkaar horen.
record-rescan = In twee scans van hetzelfde papier zijn de pagina's verschillend gecombineerd. Controleer of ze bij elkaar horen.
record-packet-lacks = In de set formulieren van deze persoon ontbreekt: { $forms }.
record-packet-has-twice = In de set formulieren van deze persoon zit { $form } twee keer, of in de volgende set ontbreekt een formulier.
record-packet-ids = De formulieren in de set van deze persoon noemen verschillende deelnemers of meetmomenten.
record-packet-erased = Een formulier in de set van deze persoon is gewist.
record-packet-order = De formulieren lijken in een andere volgorde gescand dan bij Formulieren staat.
record-packet-unread-inside = In deze set formulieren liggen ongelezen pagina's, dus de set kan van twee personen zijn. Geef aan van wie dit formulier is.
record-packet-rescan = In twee scans van hetzelfde papier zit dit in de sets van verschillende personen. Geef aan van wie dit formulier is.
record-gone = Deze registratie bestaat niet meer. De pagina's zijn misschien naar een andere verplaatst.
record-of-other-form = Die registratie hoort bij een ander formulier.

text-no-engine = De tekstherkenning start niet.
text-no-language = De tekstherkenning kent de taal van het formulier niet.
text-runs-out = De tekst loopt buiten het vak.
text-unsure = Een deel is onduidelijk.
text-more-ink = Er staat meer dan er is gelezen.
text-letter-or-digit = Een letter kan een cijfer zijn, of andersom.
text-struck-out = Het is misschien doorgestreept, of er is overheen geschreven.
text-ink-beside = Er staat nog iets naast.
text-odd-size = Het is heel klein of heel groot.
text-gap = Er zit een open plek in.
text-prefix = Het eerste teken kan de letter zijn waarmee alle nummers beginnen.
text-not-digits = Er staan niet alleen cijfers in.
text-may-be-withdrawn = Het kan het nummer zijn van iemand die zich heeft teruggetrokken.
reopened-flagged = In een handmatig ingevoerde tabel staat een ander antwoord.
reopened-spot-differs = Bij een steekproef zag iemand een ander antwoord.
reopened-worked-apart = Twee controleurs hebben verschillend beslist.
reopened-needs-third = Twee controleurs zijn het oneens, dus een derde beslist.
reopened-look-again = Een controleur wil dat er opnieuw naar wordt gekeken.
reopened-rescanned = Dit vel is twee keer gescand, en de scans verschillen hier. Misschien is er op het papier iets verbeterd.
reopened-form-changed = Het formulier is hier tijdens de controle gewijzigd.
reopened-form-changed-after = Het formulier is hier na de controle gewijzigd. { $earlier }
earlier-unreadable = { $who } vond { $field } onleesbaar.
earlier-unanswered = { $who } zag bij { $field } geen antwoord.
earlier-value = { $who } koos bij { $field } het antwoord { $value }.

name-needed = Vul uw naam in, in hoogstens { $most } tekens.
one-line-needed = Vul één regel van hoogstens { $most } tekens in.
one-or-both = Kies één antwoord, of geef aan dat beide kruisjes zijn bedoeld.
changed-by-other = { $who } heeft dit zojuist gewijzigd, misschien in een ander tabblad. Er is niets opgeslagen, dus bekijk het opnieuw.
settled-meanwhile = Dit is intussen afgehandeld, of er zijn meer scans gelezen. Er is niets opgeslagen, dus bekijk het opnieuw.
undone-already = Die beslissing is al teruggedraaid.
type-date = Een datum, zoals 2024-12-31.
type-number = Een getal.
type-millimetres = Millimeters langs de lijn, van 0 tot { $length }.
type-on-scale = De plek op de lijn, van { $start } tot { $end }.
type-cpr = Een CPR-nummer, als DDMMJJ-SSSS.
type-at-least = Minstens { $min }.
type-at-most = Hoogstens { $max }.
type-from = Niet vóór { $day }.
type-until = Niet na { $day }.
type-like = Het ziet eruit als { $example }.
value-too-long = Het is langer dan { $most } tekens.
value-more-than-boxes = Er zijn meer tekens dan vakjes.
value-check-digit = Het controlecijfer klopt niet.
value-unlike-example = Het moet eruitzien als { $example }.
value-no-option = De mogelijke antwoorden zijn { $values }.
value-no-number = Het is geen getal.
value-separator = De punt of komma kan op duizendtallen of op decimalen duiden. Laat die bij duizendtallen weg, of zet een 0 achter de decimalen.
value-below = Het is lager dan { $min }.
value-above = Het is hoger dan { $max }.
value-before = Het is vóór { $day }.
value-after = Het is na { $day }.
value-day-or-month = Dag en maand kunnen ook andersom bedoeld zijn. Typ eerst het jaar, zoals in 2024-12-31. Geef bij Formulieren aan hoe men datums schrijft, dan hoeft dit niet meer.
value-no-date = Het is geen datum met een volledig jaartal. Typ de datum zoals 2024-12-31.
value-no-cpr = Het is geen CPR-nummer. Dat heeft tien cijfers en begint met een datum.

attention-marked = { $note } ({ $item }: { $marks })
attention-unconfirmed = Mogelijk: { $note } ({ $item }: { $marks }). Het formulier is niet bevestigd, dus kijk op het papier
attention-in-doubt = { $note } ({ $item } is nog niet gecontroleerd)
attention-unreadable = { $note } ({ $item } is onleesbaar, dus vraag het de deelnemer)
withheld-invalid = { $item } heeft geen geldig antwoord.
withheld-unanswered = Er is geen enkele vraag beantwoord.
withheld-blanks = Onbeantwoord: { $blank } van { $applicable }. Toegestaan: { $allowed }.
withheld-part = Een score waaruit deze wordt berekend, ontbreekt.
score-needs-questions = Geef elke score een naam en vink de vragen aan die ervoor meetellen.
score-too-many-blanks = Voor { $score } is minstens één antwoord nodig. Sta minder onbeantwoorde vragen toe.
score-never-varies = De laagste en de hoogste waarde zijn gelijk, dus omrekenen naar een schaal kan niet.
score-bands = Elke categorie moet een naam hebben en hoger beginnen dan de vorige.

form-not-in-folder = In die map staat geen formulier. Kies de map van één formulier.
form-there-already = Dit onderzoek heeft al een formulier met die naam.
form-name-twice = Twee formulieren heten { $form }. Verwijder er een.
form-in-use = Met dit formulier zijn scans gelezen, dus u kunt het niet verwijderen. Bewerken kan nog wel.
form-lacks-items = Het formulier { $form } heeft geen plek voor { $items }. Die vragen tellen als onbeantwoord. Voeg ze toe via "Formulier bewerken".
form-changed-elsewhere = Het formulier is elders gewijzigd nadat u het opende, dus er is niets opgeslagen. Laad dit scherm opnieuw om het te zien.
not-saved = Verbeter eerst dit. { $problem }
field-name-twice = Op pagina { $other_page } staat al een vraag met deze naam. Geef een van beide een andere naam.
field-name-empty = De naam is leeg, of er staan spaties voor of achter.
field-off-page = Een vakje heeft geen grootte, of ligt buiten de pagina.
field-range-out-of-order = De laagste waarde is hoger dan de hoogste.
field-dates-out-of-order = De vroegste datum ligt na de laatste.
field-needs-cells = Geef het aantal vakjes op, van 1 tot en met { $most }.
field-value-twice = De waarde "{ $value }" is leeg, komt twee keer voor of bevat "|". Geef elke optie een eigen waarde.
field-value-not-of-item = De vragenlijst kent bij deze vraag geen waarde "{ $value }". Gebruik { $values }.
tried-read = Gelezen als pagina { $number }. Antwoorden: { $fields }, waarvan twijfelgevallen: { $doubts }.
tried-blank = Een lege pagina.
blank-unusable = De afbeelding van het lege formulier is onbruikbaar. { $problem }
blank-too-small = De afbeelding is te klein om de vragen te vinden. Scan het lege formulier op 200 of 300 dpi.
blank-too-long = Een formulier mag hoogstens { $most } pagina's hebben. Zijn dit ingevulde formulieren, vink dan "Ik heb geen leeg formulier" aan.
blank-empty = Op deze pagina's is niets gedrukt. Voeg het lege formulier toe.
too-few-forms = Dit zijn er te weinig om een leeg formulier na te maken. Er zijn minstens { $least } ingevulde formulieren van dezelfde druk nodig, en liever { $better }.
learnt-from-few = Er zijn maar { $count } formulieren gevonden. Bij minder dan { $better } kunnen er sporen van kruisjes op het lege formulier achterblijven.
learnt-pages-left-out = Pagina's die op te weinig andere leken, zijn weggelaten: { $count } van { $all }.
learnt-some-unopened = Sommige pagina's konden niet worden geopend en zijn weggelaten. Bij het lezen van de scans ziet u welke.
learnt-trace = Pagina { $number }, { $field }: bijna iedereen kruiste dezelfde optie aan, dus daar kan een spoor van zijn achtergebleven. Bekijk het op de afbeelding.
learnt-twin-page = Pagina { $number } ziet er hetzelfde uit als een pagina van een ander formulier in dit onderzoek, dus van geen van beide kunnen scans worden gelezen. Verwijder dit formulier en maak er een apart onderzoek voor.
learnt-other-order = In een andere volgorde gedrukt dan gebruikelijk, en gekoppeld op basis van de tekst.
learnt-options-reordered = De opties zijn in een andere volgorde gedrukt dan gebruikelijk. De waarden volgen het papier.
form-unconfirmed = Het formulier { $form } is nog niet bevestigd. Controleer het bij Formulieren.
form-recognised = Dit is herkend als { $name }. Klopt dat?
form-looks-like = { $problem } Het lijkt op { $other }.
form-lacks-questions = Dit is misschien een andere vragenlijst dan { $name }. Deze vragen zijn niet gevonden: { $items }. Ze tellen als niet beantwoord.
form-other-options = Dit is misschien een andere vragenlijst dan { $name }, waar { $item } { $own } opties heeft. Op het papier zijn het er { $printed }.
form-other-joint =
    Dit formulier gaat over { $printed ->
        [hip] de heup
        [knee] de knie
        [shoulder] de schouder
        [neck] de nek
        [elbow] de elleboog
       *[ankle] de enkel
    }, en { $name } gaat over { $own ->
        [hip] de heup
        [knee] de knie
        [shoulder] de schouder
        [neck] de nek
        [elbow] de elleboog
       *[ankle] de enkel
    }.
form-other-wording = Uit de tekst blijkt niet dat dit { $name } is. Klopt de taal van het formulier?
form-changed-instrument = Het formulier is bewerkt en wordt nu gescoord als { $name }.
item-changed = Deze vraag is bewerkt. Controleer de waarden.
item-wording-unchecked = Uit de tekst blijkt niet dat het deze vraag van de vragenlijst is.
item-other-wording = De tekst lijkt meer op die van een andere vraag.
item-direction-unchecked = Nergens blijkt uit in welke richting de schaal loopt. Controleer de waarden.
item-out-of-step = Deze vraag lijkt andersom gedrukt dan de rest. Controleer de waarden.
item-out-of-order = De opties lijken in een andere volgorde gedrukt. Controleer de waarde van elke optie.
item-against-codes = De gedrukte cijfers lopen andersom dan de tekst van de opties. De waarden volgen de tekst.
item-contrary = De antwoorden hier gaan in tegen de andere antwoorden van dezelfde mensen. Misschien staan de waarden andersom.
gap-wording = "{ $text }" lijkt een vraag, maar er zijn geen vakjes bij gevonden.
gap-boxes = Deze vakjes horen bij geen enkele vraag.
gap-numbers = De gedrukte nummering slaat { $numbers } over. Misschien is een vraag gemist.
gap-everything = Er is niets gevonden om aan te kruisen of te omcirkelen. Teken de vragen via "Formulier bewerken".
part-name-unusable = Geef de vragenlijst "{ $name }" een eigen korte naam, van letters en cijfers.
field-ends-alike = De twee uiteinden hebben dezelfde waarde.
question-is-scored = { $question } wordt gebruikt in de scoring van dit formulier. Haal de vraag eerst uit de scoring.
score-band-out-of-reach = { $score } loopt van { $low } tot { $high } en kan dus nooit "{ $band }" zijn.

table-unreadable = Dit kan niet als tabel worden gelezen. Zit er een wachtwoord op, haal dat er dan af. Sla het anders op als CSV- of Excel-bestand.
table-several-sheets = Meerdere werkbladen hebben deze kolommen. Sla het blad dat u bedoelt op als apart bestand.
table-row-too-long = Rij { $row } heeft meer cellen dan de koprij, dus de waarden zijn misschien verschoven. Kijk of er een komma of puntkomma te veel staat.
table-row-too-short = Rij { $row } heeft minder cellen dan de koprij. De rest telt als leeg.
table-column-twice = Twee kolommen heten "{ $name }". Hernoem of verwijder er een.
table-old-encoding = Zien letters met accenten er vreemd uit, sla de tabel dan op als "CSV UTF-8" en voeg die opnieuw toe.
table-open-quote = Een aanhalingsteken in rij { $row } wordt niet gesloten, waardoor de rijen erna wegvallen. Verwijder het.
list-has-no-ids = Er zijn geen nummers gevonden. Zet één nummer op elke regel, of zet "participant" boven de kolom.
list-two-columns = De nummers kunnen in meerdere kolommen staan: { $names }. Zet "participant" boven de juiste.
list-heading-assumed = Rij { $row } lijkt niet op de nummers eronder en is als kop opgevat. Is het een nummer, zet dan "participant" boven de kolom.
list-id-assumed = Rij { $row } lijkt niet op de nummers eronder, maar is als nummer opgevat. Is het een kop, verwijder die dan.

gap-unread = Er kunnen formulieren in het bestand ontbreken, want er zijn pagina's nog niet gelezen: { $count }.
gap-unknown = Er kunnen formulieren in het bestand ontbreken, want sommige pagina's konden niet worden gelezen: { $count }.
gap-page-doubts = Er staan nog twijfelgevallen over hele pagina's open, die antwoorden kunnen veranderen: { $count }.
export-own-shape = Bij dat soort bestand is een rij per deelnemer niet mogelijk. Kies bijvoorbeeld Excel.
export-no-participants = Geen enkele registratie heeft een deelnemer, dus een rij per deelnemer kan niet. Haal de nummers bij Scans uit de bestandsnamen, of vul ze per registratie in.
export-needs-ids = Voor deze tabel zijn de deelnemer en het meetmoment nodig, en een daarvan is herleidbaar tot een persoon. Geef een wachtzin om de nummers te vervangen, of kies "Een rij per formulier".
export-repeats-left-out = Dubbel ingevulde formulieren zijn weggelaten: { $count }. Kies bij Deelnemers welk telt.
export-nameless-left-out = Registraties zonder deelnemer zijn weggelaten: { $count }.
export-unused-visits = Geen enkele registratie hoort bij het meetmoment { $visits }. Controleer de spelling.
export-no-visit = Sommige registraties hebben geen meetmoment. Vul dat in.
export-visit-order = Voor de meetmomenten is deze volgorde aangenomen: { $visits }. Controleer dat bij Deelnemers.
export-short-key = De wachtzin moet minstens { $least } tekens hebben. Kies een lange en houd die geheim.
export-too-large = Het onderzoek past niet in een Excel-bestand. Kies CSV.
map-needs-columns = De namentabel moet de kolommen "kind", "ours" en "theirs" hebben. Ga uit van de tabel die bij de download zit.
map-row-twice = Rij { $row } van de namentabel herhaalt een eerdere rij. Verwijder er een.
map-name-refused = REDCap staat "{ $theirs }" niet toe voor { $ours }. Neem de naam over uit het codeboek van het project.
map-name-twice = De naam "{ $name }" zou in REDCap leeg zijn of twee keer voorkomen. Geef alles in de namentabel een eigen naam.
map-name-unknown = In de namentabel staat { $ours }, maar dat komt in dit onderzoek niet voor. Controleer de spelling.
