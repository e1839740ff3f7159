### Translated from the English by a language model.

just = { $problem }
in-english = { $text }
about-file = { $file }: { $problem }
on-page = Side { $number }: { $problem }
in-field = Side { $number }, { $field }: { $problem }
in-score = { $score }: { $problem }
in-attachment = I den vedhæftede fil { $name }: { $reason }
in-unnamed-attachment = I en vedhæftet fil: { $reason }
of-items = { $items }: { $what }
of-all-items = Alle spørgsmål: { $what }
page-of-form = side { $number } i { $form }

out-of-date = Noget er ændret i mellemtiden, så dette blev ikke udført. Genindlæs skærmbilledet.
request-broke-program = Der opstod en fejl i ticksheet. Intet er ændret.
store-failed = Studiet kunne ikke læses eller gemmes. Tjek, at der er plads på drevet, og at du må gemme der, og prøv igen. Færdigt arbejde er bevaret.
file-held-open = Er filen åben i Excel eller et andet program, så luk den der, og prøv igen. Tjek ellers, at du må ændre den.
file-not-found = Filen eller mappen blev ikke fundet. Tjek stavningen.
file-forbidden = Du har ikke adgang til denne fil eller mappe. Vælg et andet sted, eller bed om adgang.
disk-full = Drevet er fuldt. Skaf plads, og prøv igen. Færdigt arbejde er bevaret.
disk-trouble = Drevet svarede ikke, som det skulle. Tjek, at det er tilsluttet, og prøv igen.
file-too-large = Filen er større end { $megabytes } MB. Er det den rigtige?
needs-newer-program = Dette er lavet med en nyere version af ticksheet og er ikke blevet ændret. Installer den nyere version.
study-name-taken = Giv studiet et navn, som intet andet studie har.
study-not-in-folder = Der er intet studie i den mappe. Vælg mappen med studiets navn.
study-gone = Studiet er flyttet eller fjernet. Gå tilbage til listen over studier.
study-being-read = Et andet ticksheet er ved at aflæse scanninger til dette studie. Vent, til det er færdigt, eller stop det.
study-moved = Studiet blev flyttet eller erstattet af en kopi, mens det var åbent. Intet blev gemt. Start ticksheet igen, og tjek dine seneste afgørelser.
study-replaced = Studiet blev erstattet af en kopi, mens det var åbent. Du ser nu kopien uden det, der er afgjort, efter at den blev lavet. Er nogen udtrådt siden da, så slet vedkommende igen. Start ticksheet igen for at fjerne denne besked.
study-open-elsewhere = Studiet er åbent på computeren { $machine }, og det tager skade af at være åbent på to computere samtidig. Afslut ticksheet der. Er den computer slukket, så vent to minutter.
study-read-only = Der kan ikke gemmes i studiets mappe. Kopier den til et sted, hvor du må gemme.
study-being-changed = En anden er ved at ændre studiet, og du kan kun læse det. Prøv igen, når vedkommende holder pause.
study-damaged = Studiet er beskadiget. Åbn i stedet din nyeste sikkerhedskopi.
stored-form-unusable = Et skema i studiet er beskadiget. Åbn i stedet din nyeste sikkerhedskopi.
store-in-use = Studiet er åbent i et andet program. Luk det program.
files-behind = Dine afgørelser er gemt, men tabellerne i studiets mappe er ikke opdateret. { $problem }
backup-inside-study = Vælg en mappe uden for studiet, helst på et andet drev.
backup-just-made = Der er lige gemt en sikkerhedskopi der.
erasure-unfinished = En sletning er ikke færdig, så der kan stadig ligge slettede oplysninger i studiets mappe.
erasure-held-up = { $unfinished } { $problem } Sletningen gøres færdig, så snart det er muligt.
erasure-is-final = En sletning kan ikke fortrydes.
no-such-participant = Studiet har ingen deltager med det id.
participant-withdrawn = Deltageren er udtrådt. Er skemaet vedkommendes, så åbn besvarelsen, og slet den.

form-needed = Tilføj først skemaet under Skemaer.
scans-needed = Tilføj først scanninger.
no-files = Der ligger ingen filer der.
names-unusable = Id'erne kan ikke hentes fra filnavnene på den måde. Udpeg delene igen.
upload-cut-short = Kun en del af filen kom frem. Tilføj den igen.
upload-too-large = En fil, du trækker ind, må højst fylde { $gigabytes } GB. Vælg i stedet dens mappe.
zip-unusable = { $file } kunne ikke pakkes ud. Pak den selv ud, og tilføj mappen.
folder-away = Mappen { $folder } er utilgængelig.
read-when-back = { $problem } Aflæs igen, når den er tilgængelig.
still-watched = { $problem } Der holdes stadig øje med mappen.
reading-broke-down = Aflæsningen gik i stå. De færdige sider er bevaret, så aflæs igen.
language-missing = Tekstgenkendelse til skemaets sprog er ikke installeret, så al maskinskrift går til kontrol. Bed den, der installerede ticksheet, om at tilføje sproget.
language-damaged = Tekstgenkendelsen kan ikke starte, så al maskinskrift går til kontrol. Geninstaller ticksheet, og aflæs igen.

file-empty = Filen er tom. Kopier den igen fra det oprindelige sted, eller scan siden igen.
file-damaged = Filen er beskadiget eller ufuldstændig. Kopier den igen fra det oprindelige sted, eller scan siden igen.
file-unopenable = Filen kan ikke åbnes. Tjek, at den findes, og at du må læse den.
file-unreadable-kind = ticksheet kan ikke læse denne filtype. Er det en scanning, så gem den som PDF eller JPEG. Ellers udelad den.
file-several-pictures = Filen indeholder flere billeder. Gem dem som én PDF eller hver for sig som JPEG.
file-too-many-pages = Filen har mere end { $most } sider. Del den op.
file-changed-meanwhile = Filen blev ændret under aflæsningen. Vent, til den er færdig, og aflæs igen.
image-empty = Billedet er tomt. Scan siden igen.
image-too-large = Billedet er for stort. Scan siden med 200 eller 300 dpi.
pdf-locked = PDF-filen er låst med en adgangskode. Åbn den med koden, og gem en kopi uden kode.
pdf-undrawable = En del af denne PDF-side kan ikke vises og kan være et svar. Åbn filen, udskriv den til en ny PDF, og tilføj den nye.
attachment-too-deep = Den ligger for dybt inde i andre vedhæftede filer. Gem den for sig.
attachment-too-large = Den er større end { $megabytes } MB. Gem den for sig.
page-broke-program = Der opstod en fejl i ticksheet på denne side. Scan den igen, eller indtast den selv.
page-matches-none = Siden ligner ingen af studiets skemaer.
page-only-resembles = Dette ligner { $page }, men passer ikke helt. Det kan være en anden udgave, eller siden kan være revet over eller foldet.
page-boxes-dropped-out = Teksten svarer til { $page }, men scanneren har fjernet felterne. Scan siden igen i gråtoner eller farver, og slå farvefjernelse fra.
page-fits-two = Siden passer lige godt til to af studiets skemaer. Angiv, hvilket det er.
page-fed-together = To ark gik gennem scanneren samtidig, og det ene dækker en del af det andet. Scan begge igen, ét ad gangen.
page-more-paper = Scanningen viser mere papir ved siden af den aflæste side. { $reason }
page-only-comment = Siden er tom, men har en kommentar. Åbn PDF-filen for at læse den.
page-erased = Siden er slettet.
page-dismissed = Udeladt af { $who }.
page-duplicate = Det er samme ark som { $file }, side { $number }.
page-held = Den trykte tekst afviger fra skemaets, så det kan være et andet skema.
page-refused = Den trykte tekst afviger fra skemaets, og { $who } har angivet, at det er et andet skema. Tilføj det skema, og aflæs igen.
page-placed = Placeret af { $who }.
page-not-read-yet = Siden er ikke aflæst endnu.
page-gone-unread = Siden er ikke aflæst endnu, og filen er væk. Læg filen tilbage, eller tag den ud af studiet.
original-missing = Scanningen { $file } ligger ikke længere, hvor den lå. Læg den tilbage, eller vælg dens mappe under Scanninger, og aflæs igen.
original-changed = Scanningen { $file } er ændret, siden den blev aflæst. Læg originalen tilbage, eller aflæs igen under Scanninger.
points-outline-nothing = Punkterne indrammer ikke siden. Klik på de fire steder igen i den rigtige rækkefølge.

record-pages-missing =
    { $count ->
        [one] Side { $numbers } mangler.
       *[other] Siderne { $numbers } mangler.
    }
record-page-twice = Den har samme side af skemaet to gange. Flyt eller udelad den ene.
record-ink = Side { $number } har skrift eller en markering, der ikke hører til et svar.
record-comment = Side { $number } har en kommentar.
record-beside-erased = En side, der blev scannet sammen med den, er slettet. Er besvarelsen fra samme person, så slet den.
record-mixed-versions = Siderne er aflæst med forskellige versioner af skemaet. Aflæs scanningerne igen.
record-unfit-scoring = Den er aflæst med en tidligere version af skemaet, som blev scoret anderledes. Aflæs scanningerne igen.
record-two-names = Samme ark ligger under to deltageres navne. Angiv, hvem det tilhører, eller tag den forkerte fil ud.
record-participants = Siderne, filnavnet eller en kontrollant angiver forskellige deltagere. Angiv, hvem den tilhører.
record-visits = Siderne, filnavnet eller en kontrollant angiver forskellige besøg. Angiv, hvilket det er.
record-names-withdrawn = Den har nu samme id som en, der er udtrådt. Er den vedkommendes, så slet den. Ret ellers filnavnet.
record-lookalike = Den ligner et tidligere skema fuldstændigt og kan være en kopi. Angiv, at det er et selvstændigt skema, eller udelad siderne.
record-order = Scanningernes rækkefølge viser ikke, at siderne er fra samme person. Tjek, at de hører sammen.
record-unread-between = Der ligger uaflæste sider mellem siderne, så de kan være fra to personer. Tjek, at de hører sammen.
record-fronts-then-backs = Alle forsider ser ud til at være scannet først og alle bagsider bagefter, så siderne kan være fra forskellige personer. Tjek, at de hører sammen.
record-latecomer = Én side kom til senere og kan være en andens. Tjek, at siderne hører sammen.
record-worked-apart = To kontrollanter har knyttet samme side til forskellige personer. Tjek, at siderne hører sammen.
record-rescan = To scanninger af de samme papirer samler siderne forskelligt. Tjek, at de hører sammen.
record-packet-lacks = Personens sæt af skemaer mangler { $forms }.
record-packet-has-twice = Personens sæt af skemaer har { $form } to gange, eller også mangler næste sæt et skema.
record-packet-ids = Skemaerne i personens sæt angiver forskellige deltagere eller besøg.
record-packet-erased = Et skema i personens sæt er slettet.
record-packet-order = Skemaerne ser ud til at være scannet i en anden rækkefølge end den under Skemaer.
record-packet-unread-inside = Der ligger uaflæste sider i dette sæt skemaer, så det kan være fra to personer. Angiv, hvem skemaet tilhører.
record-packet-rescan = To scanninger af samme papir placerer det i forskellige personers sæt. Angiv, hvem skemaet tilhører.
record-gone = Besvarelsen findes ikke længere. Siderne kan være flyttet til en anden.
record-of-other-form = Den besvarelse hører til et andet skema.

text-no-engine = Tekstgenkendelsen kan ikke starte.
text-no-language = Tekstgenkendelsen mangler skemaets sprog.
text-runs-out = Teksten går ud over feltet.
text-unsure = En del af teksten er utydelig.
text-more-ink = Der står mere, end der blev aflæst.
text-letter-or-digit = Et bogstav kan være et ciffer eller omvendt.
text-struck-out = Teksten kan være streget ud eller overskrevet.
text-ink-beside = Der står noget andet ved siden af.
text-odd-size = Skriften er meget lille eller meget stor.
text-gap = Der er et mellemrum i teksten.
text-prefix = Første tegn kan være det bogstav, som alle id'er begynder med.
text-not-digits = Der står andet end cifre.
text-may-be-withdrawn = Det kan være id'et på en, der er udtrådt.
reopened-flagged = En manuelt indtastet tabel har et andet svar.
reopened-spot-differs = I en stikprøve har nogen set et andet svar.
reopened-worked-apart = To kontrollanter har afgjort det forskelligt.
reopened-needs-third = To kontrollanter er uenige, så en tredje afgør det.
reopened-look-again = En kontrollant vil have det set efter igen.
reopened-rescanned = Arket er scannet to gange, og scanningerne er forskellige her. Der kan være rettet på papiret.
reopened-form-changed = Skemaet blev ændret her, mens svaret blev kontrolleret.
reopened-form-changed-after = Skemaet blev ændret her, efter at svaret var kontrolleret. { $earlier }
earlier-unreadable = { $who } vurderede { $field } som ulæseligt.
earlier-unanswered = { $who } vurderede { $field } som ubesvaret.
earlier-value = { $who } gav { $field } svaret { $value }.

name-needed = Skriv dit navn med højst { $most } tegn.
one-line-needed = Skriv én linje på højst { $most } tegn.
one-or-both = Vælg ét svar, eller angiv, at begge krydser gælder.
changed-by-other = { $who } har lige ændret dette, måske i en anden fane. Intet blev gemt, så se på det igen.
settled-meanwhile = Dette er afgjort i mellemtiden, eller der er aflæst flere scanninger. Intet blev gemt, så se på det igen.
undone-already = Den afgørelse er allerede fortrudt.
type-date = En dato, fx 2024-12-31.
type-number = Et tal.
type-millimetres = Millimeter langs linjen, fra 0 til { $length }.
type-on-scale = Stedet på linjen, fra { $start } til { $end }.
type-cpr = Et CPR-nummer, skrevet som DDMMÅÅ-SSSS.
type-at-least = Mindst { $min }.
type-at-most = Højst { $max }.
type-from = Tidligst { $day }.
type-until = Senest { $day }.
type-like = Det skrives som { $example }.
value-too-long = Det er længere end { $most } tegn.
value-more-than-boxes = Der er flere tegn end felter.
value-check-digit = Kontrolcifret er forkert.
value-unlike-example = Det skal ligne { $example }.
value-no-option = De mulige svar er { $values }.
value-no-number = Det er ikke et tal.
value-separator = Punktummet eller kommaet kan skille både tusinder og decimaler. Udelad det ved tusinder, eller føj et 0 til decimalerne.
value-below = Det er under { $min }.
value-above = Det er over { $max }.
value-before = Det er før { $day }.
value-after = Det er efter { $day }.
value-day-or-month = Dag og måned kan forveksles. Skriv året først, som i 2024-12-31. Angiv under Skemaer, hvordan datoer skrives, så slipper du for det.
value-no-date = Det er ikke en dato med fuldt årstal. Skriv den som 2024-12-31.
value-no-cpr = Det er ikke et CPR-nummer, som har ti cifre og begynder med en dato.

attention-marked = { $note } ({ $item }: { $marks })
attention-unconfirmed = Måske: { $note } ({ $item }: { $marks }). Skemaet er ikke bekræftet, så se på papiret
attention-in-doubt = { $note } ({ $item } er ikke kontrolleret endnu)
attention-unreadable = { $note } ({ $item } er ulæseligt, så spørg deltageren)
withheld-invalid = { $item } har intet gyldigt svar.
withheld-unanswered = Ingen spørgsmål er besvaret.
withheld-blanks = Ubesvarede: { $blank } af { $applicable }. Tilladt: { $allowed }.
withheld-part = En score, som den beregnes ud fra, mangler.
score-needs-questions = Giv hver score et navn, og sæt kryds ved de spørgsmål, der tæller med i den.
score-too-many-blanks = { $score } kræver mindst ét svar. Tillad færre ubesvarede spørgsmål.
score-never-varies = Laveste og højeste værdi er ens, så den kan ikke omregnes til en skala.
score-bands = Hvert interval skal have et navn og begynde højere end det forrige.

form-not-in-folder = Der er intet skema i den mappe. Vælg et enkelt skemas egen mappe.
form-there-already = Studiet har allerede et skema med det navn.
form-name-twice = To skemaer hedder { $form }. Fjern det ene.
form-in-use = Der er aflæst scanninger med dette skema, så det kan ikke fjernes. Du kan stadig rette i det.
form-lacks-items = Skemaet { $form } har ingen felter til { $items }, som derfor tæller som ubesvaret. Tilføj dem under "Ret skemaet".
form-changed-elsewhere = Skemaet er ændret et andet sted, siden du åbnede det, så intet blev gemt. Genindlæs skærmbilledet for at se det.
not-saved = Ret først dette. { $problem }
field-name-twice = Side { $other_page } har allerede et spørgsmål med dette navn. Omdøb et af dem.
field-name-empty = Navnet er tomt eller har mellemrum før eller efter.
field-off-page = Et felt har ingen størrelse eller ligger uden for siden.
field-range-out-of-order = Den laveste værdi er større end den højeste.
field-dates-out-of-order = Den tidligste dato ligger efter den seneste.
field-needs-cells = Angiv antallet af felter, fra 1 til { $most }.
field-value-twice = Værdien "{ $value }" er tom, bruges to gange eller indeholder "|". Giv hver svarmulighed sin egen værdi.
field-value-not-of-item = Spørgeskemaet har ikke værdien "{ $value }" til dette spørgsmål. Brug { $values }.
tried-read = Aflæst som side { $number }. Svar: { $fields }, heraf tvivlstilfælde: { $doubts }.
tried-blank = En tom side.
blank-unusable = Billedet af det tomme skema kan ikke bruges. { $problem }
blank-too-small = Billedet er for lille til, at spørgsmålene kan findes. Scan det tomme skema med 200 eller 300 dpi.
blank-too-long = Et skema må højst have { $most } sider. Er det udfyldte skemaer, så sæt kryds ved "Jeg har intet tomt skema".
blank-empty = Der er intet trykt på disse sider. Tilføj det tomme skema.
too-few-forms = Der er for få til at genskabe et tomt skema. Det kræver mindst { $least } udfyldte skemaer af samme udgave, helst { $better }.
learnt-from-few = Der blev kun fundet { $count } skemaer. Med færre end { $better } kan der være spor af krydser på det tomme skema.
learnt-pages-left-out = Sider, der lignede for få andre, blev udeladt: { $count } af { $all }.
learnt-some-unopened = Nogle sider kunne ikke åbnes og blev udeladt. Du kan se hvilke, når scanningerne er aflæst.
learnt-trace = Side { $number }, { $field }: næsten alle har valgt samme svarmulighed, så der kan være spor af krydset. Se efter på billedet.
learnt-twin-page = Side { $number } ser ud som en side i et andet af studiets skemaer, så ingen af dem kan aflæses. Fjern dette skema, og giv det sit eget studie.
learnt-other-order = Trykt i en anden rækkefølge end normalt og genkendt på ordlyden.
learnt-options-reordered = Svarmulighederne er trykt i en anden rækkefølge end normalt. Værdierne følger papiret.
form-unconfirmed = Skemaet { $form } er ikke bekræftet. Tjek det under Skemaer.
form-recognised = Det er genkendt som { $name }. Er det rigtigt?
form-looks-like = { $problem } Det ligner { $other }.
form-lacks-questions = Det er måske et andet spørgeskema end { $name }. Disse spørgsmål blev ikke fundet: { $items }. De tæller som ubesvarede.
form-other-options = Det er måske et andet spørgeskema end { $name }, hvor { $item } har { $own } svarmuligheder. På papiret er der { $printed }.
form-other-joint =
    Dette skema handler om { $printed ->
        [hip] hoften
        [knee] knæet
        [shoulder] skulderen
        [neck] nakken
        [elbow] albuen
       *[ankle] anklen
    }, og { $name } handler om { $own ->
        [hip] hoften
        [knee] knæet
        [shoulder] skulderen
        [neck] nakken
        [elbow] albuen
       *[ankle] anklen
    }.
form-other-wording = Ordlyden viser ikke, at det er { $name }. Er skemaets sprog rigtigt?
form-changed-instrument = Skemaet er rettet og scores nu som { $name }.
item-changed = Spørgsmålet er rettet. Tjek værdierne.
item-wording-unchecked = Ordlyden viser ikke, at det er dette spørgsmål i spørgeskemaet.
item-other-wording = Ordlyden minder mere om et andet spørgsmål.
item-direction-unchecked = Intet viser, hvilken vej skalaen går. Tjek værdierne.
item-out-of-step = Det ser ud til at være trykt omvendt af resten. Tjek værdierne.
item-out-of-order = Svarmulighederne ser ud til at være trykt i en anden rækkefølge. Tjek værdien af hver.
item-against-codes = De trykte tal går modsat svarmulighedernes tekst. Værdierne følger teksten.
item-contrary = Svarene her går modsat de samme personers andre svar, så værdierne vender måske forkert.
gap-wording = "{ $text }" ligner et spørgsmål, men der blev ikke fundet felter til det.
gap-boxes = Disse felter hører ikke til noget spørgsmål.
gap-numbers = Den trykte nummerering springer { $numbers } over. Et spørgsmål kan være overset.
gap-everything = Der blev ikke fundet noget at sætte kryds i eller ring om. Tegn spørgsmålene under "Ret skemaet".
part-name-unusable = Giv spørgeskemaet "{ $name }" sit eget korte navn af bogstaver og tal.
field-ends-alike = De to ender har samme værdi.
question-is-scored = { $question } indgår i skemaets scoring. Tag det først ud af scoringen.
score-band-out-of-reach = { $score } går fra { $low } til { $high } og kan derfor aldrig blive "{ $band }".

table-unreadable = Filen kan ikke læses som en tabel. Har den en adgangskode, så fjern koden. Gem den ellers som CSV eller Excel-fil.
table-several-sheets = Flere ark har disse kolonner. Gem det rigtige ark som en fil for sig.
table-row-too-long = Række { $row } har flere celler end overskriften, så værdierne kan være forskudt. Se efter et komma eller semikolon for meget.
table-row-too-short = Række { $row } har færre celler end overskriften. Resten regnes som tomme.
table-column-twice = To kolonner hedder "{ $name }". Omdøb eller fjern den ene.
table-old-encoding = Ser æ, ø, å eller accenter forkerte ud, så gem tabellen som "CSV UTF-8", og tilføj den igen.
table-open-quote = Et anførselstegn i række { $row } bliver aldrig afsluttet, og det skjuler de følgende rækker. Fjern det.
list-has-no-ids = Der blev ikke fundet nogen id'er. Skriv ét id på hver linje, eller giv kolonnen overskriften "participant".
list-two-columns = Id'erne kan stå i flere kolonner: { $names }. Giv den rigtige overskriften "participant".
list-heading-assumed = Række { $row } ligner ikke id'erne nedenunder og blev opfattet som en overskrift. Er det et id, så giv kolonnen overskriften "participant".
list-id-assumed = Række { $row } ligner ikke id'erne nedenunder, men blev opfattet som et id. Er det en overskrift, så fjern den.

gap-unread = Der kan mangle skemaer i filen, fordi nogle sider ikke er aflæst endnu: { $count }.
gap-unknown = Der kan mangle skemaer i filen, fordi nogle sider ikke kunne aflæses: { $count }.
gap-page-doubts = Tvivlstilfælde om hele sider udestår og kan ændre svar: { $count }.
export-own-shape = Den filtype kan ikke have en række pr. deltager. Vælg fx Excel.
export-no-participants = Ingen besvarelser har en deltager, så der kan ikke laves en række pr. deltager. Hent id'erne fra filnavnene under Scanninger, eller angiv dem i hver besvarelse.
export-needs-ids = Tabellen kræver deltager og besøg, og et af dem identificerer en person. Angiv en kodesætning, så id'erne erstattes, eller vælg en række pr. skema.
export-repeats-left-out = Skemaer, der er udfyldt to gange, er udeladt: { $count }. Vælg under Deltagere, hvilket der gælder.
export-nameless-left-out = Besvarelser uden deltager er udeladt: { $count }.
export-unused-visits = Ingen besvarelser hører til besøget { $visits }. Tjek stavningen.
export-no-visit = Nogle besvarelser har intet besøg. Angiv et til dem.
export-visit-order = Besøgene er antaget at have denne rækkefølge: { $visits }. Tjek det under Deltagere.
export-short-key = Kodesætningen skal have mindst { $least } tegn. Brug en lang, og hold den hemmelig.
export-too-large = Studiet kan ikke være i en Excel-fil. Vælg CSV.
map-needs-columns = Navnetabellen skal have kolonnerne "kind", "ours" og "theirs". Tag udgangspunkt i den, der følger med den hentede fil.
map-row-twice = Række { $row } i navnetabellen gentager en tidligere række. Fjern den ene.
map-name-refused = REDCap tillader ikke "{ $theirs }" for { $ours }. Kopier navnet fra projektets kodebog.
map-name-twice = Navnet "{ $name }" ville være tomt eller blive brugt to gange i REDCap. Giv hver sit eget navn i navnetabellen.
map-name-unknown = Navnetabellen indeholder { $ours }, som ikke findes i studiet. Tjek stavningen.
