### Translated from the English by a language model.

apply = Anvend
apply-first = Ét valg er ikke anvendt endnu. Tryk på “Anvend” ved siden af, eller sæt det tilbage.
cancel = Annuller
close = Luk
confirm = Bekræft
save = Gem
start = Start
stop = Stop
remove = Fjern
undo = Fortryd
previous = Forrige
next = Næste
show-more = Vis flere
show-all = Vis alle { $count }
loading = Henter
progress = Fremdrift
help = Hjælp
language = Sprog
quit = Afslut
studies = Studier
participant = Deltager
visit = Besøg
form = Skema
record = Besvarelse
question = Spørgsmål
answer = Svar
score = Score
status = Status
scan = Scanning
file = Fil
pages = Sider
the-scan = Scanningen
the-scans = Scanningerne
the-blank = Det tomme skema
enlarge = Forstør { $what }
that-is-right = Ja, det er rigtigt
page-number = Side { $number }
page-of = Side { $number } i { $form }
page-of-pages = Side { $number } af { $count }
scan-name = { $file }, side { $number }
erased-file = En slettet fil
so-many-of = { $count } af { $all }
record-count =
    { $count ->
        [one] { $count } besvarelse
       *[other] { $count } besvarelser
    }
file-count =
    { $count ->
        [one] { $count } fil
       *[other] { $count } filer
    }
doubt-count =
    { $count ->
        [one] { $count } tvivlstilfælde til kontrol.
       *[other] { $count } tvivlstilfælde til kontrol.
    }
status-final = endelig
status-provisional = ikke endelig
status-incomplete = ufuldstændig
status-sure = sikkert aflæst
status-review = til kontrol
status-checked = kontrolleret
value-none = intet svar
value-unreadable = ulæseligt
page-broke-down = Noget gik galt på dette skærmbillede. Genindlæs det, og tjek din seneste afgørelse. På engelsk: { $detail }
not-running = ticksheet kører ikke længere, så intet kan gemmes. Start det igen.
request-refused = Det forstod ticksheet ikke. Genindlæs skærmbilledet.
stale-address = Denne adresse gælder ikke længere. Start ticksheet igen fra menuen, eller åbn hele den adresse, som programmet viste.
stopped = ticksheet er afsluttet
stopped-all-saved = Alt er gemt. Du kan lukke denne fane.

folder = Mappe
folder-go = Åbn
folder-up = Op
folder-holds = Filer her: { $files }. Mapper: { $folders }.
folder-choose = Vælg denne mappe

all-done = Alt er færdigt
still-open = Udestår:
open-no-form = Der er ikke tilføjet et skema
open-broken-forms =
    { $count ->
        [one] { $count } skema kan ikke bruges
       *[other] { $count } skemaer kan ikke bruges
    }
open-unconfirmed-forms =
    { $count ->
        [one] { $count } skema skal bekræftes
       *[other] { $count } skemaer skal bekræftes
    }
open-no-scans = Der er ikke tilføjet scanninger
open-reading = Scanningerne aflæses
open-folders-away =
    { $count ->
        [one] { $count } mappe er utilgængelig
       *[other] { $count } mapper er utilgængelige
    }
open-new-files =
    { $count ->
        [one] { $count } fil er ikke aflæst endnu
       *[other] { $count } filer er ikke aflæst endnu
    }
open-unread-pages =
    { $count ->
        [one] { $count } side er ikke aflæst endnu
       *[other] { $count } sider er ikke aflæst endnu
    }
open-changed-forms =
    { $count ->
        [one] { $count } skema er ændret siden aflæsningen
       *[other] { $count } skemaer er ændret siden aflæsningen
    }
open-doubts =
    { $count ->
        [one] { $count } tvivlstilfælde til kontrol
       *[other] { $count } tvivlstilfælde til kontrol
    }
open-unknown-pages =
    { $count ->
        [one] { $count } ukendt eller beskadiget side
       *[other] { $count } ukendte eller beskadigede sider
    }
open-incomplete-records =
    { $count ->
        [one] { $count } besvarelse med et problem
       *[other] { $count } besvarelser med et problem
    }
open-repeats =
    { $count ->
        [one] { $count } skema udfyldt to gange
       *[other] { $count } skemaer udfyldt to gange
    }
open-nameless =
    { $count ->
        [one] { $count } besvarelse uden deltager
       *[other] { $count } besvarelser uden deltager
    }
open-visit-order = Besøgenes rækkefølge skal bekræftes
open-erasure = En sletning er ikke færdig
next-matter = Næste: { $matter }
next-scans = Næste: scanninger
next-results = Næste: resultater

welcome = Fra spørgeskemaer på papir til scorer
welcome-words = Giv ticksheet dit tomme skema og dine scanninger. Programmet aflæser svarene, spørger dig, når det er i tvivl, og beregner scorerne.
your-studies = Dine studier
new-study-name = Navn på nyt studie
new-study-example = fx Hoftestudie 2026
demonstration-open = Åbn en demonstration
demonstration-reading = Aflæser tre prøveskemaer…
study-from-folder = Åbn et studie fra en anden mappe…
study-folder = Studiets mappe
studies-kept-in = Intet forlader denne computer. Nye studier gemmes i { $folder }
help-home =
    Et studie rummer dine skemaer, dine scanninger og alle afgørelser om dem. Begynd med at give et nyt studie et navn, eller åbn demonstrationen, og se dig omkring.
    Ved hvert studie står der, hvad der udestår. Klik på en linje for at komme derhen, hvor det ordnes.
    Vil du bruge en sikkerhedskopi, så vælg "Åbn et studie fra en anden mappe".

steps = Trin
step-forms = Skemaer
step-scans = Scanninger
step-queue = Kontrol
step-results = Resultater
tab-queue = Tvivlstilfælde
tab-handwriting = Håndskrift
tab-records = Besvarelser
tab-participants = Deltagere
tab-pages = Andre sider
tab-spot = Stikprøve
tab-overview = Oversigt
tab-audit = Historik
who-is-checking = Hvem kontrollerer?
your-name = Dit navn
name-is-kept = Dit navn gemmes sammen med hver afgørelse, du træffer.
change-checker = Skift kontrollant

forms-in-order = I den rækkefølge, hver person har udfyldt dem.
add-your-form = Tilføj dit skema
add-another-form = Tilføj endnu et skema, hvis der er udfyldt flere
form-language = Skemaets sprog
no-blank-left = Jeg har intet tomt skema
drop-blank = Træk det tomme skema hertil: den PDF, det er udskrevet fra, en scanning eller et foto
drop-filled = Træk udfyldte skemaer hertil, gerne ti
choose-files = Vælg filer…
finding-questions = Leder efter spørgsmålene…
or-take = Eller brug
form-used-before = Et tidligere skema…
form-from-study = { $form }, fra { $study }
form-specimen = { $form }, et prøveskema
form-from-folder = Et skema fra en mappe…
form-folder = Skemaets mappe
found-questions =
    { $questions ->
        [one] Fandt { $questions } spørgsmål
       *[other] Fandt { $questions } spørgsmål
    } { $pages ->
        [one] på { $pages } side.
       *[other] på { $pages } sider.
    }
found-room = Der er plads til at skrive: { $names }.
check-every-box = Tjek, at alle felter er farvet.
questionnaire = Spørgeskema
questionnaire-of = Spørgeskema for { $form }
this-looks-like = Det ligner
section-pages =
    { $count ->
        [one] Side { $pages }: { $what }
       *[other] Side { $pages }: { $what }
    }
own-questions = dine egne spørgsmål
until-confirmed = Ingen besvarelse af dette skema er endelig, før du har tjekket dette:
check-and-confirm = Tjek og bekræft
open-table = Tabel over spørgsmål
files-are-one-form = PDF-filerne er tilsammen ét skema
none-of-these = Ingen af disse
own-scoring = Min egen scoring
same-as = Samme som { $form }
its-scores = Scorer: { $scores }
no-scores-yet = Svarene aflæses, men skemaet har endnu ingen scorer.
matching-questions = Genkender spørgsmålene…
learnt-anew-words = Spørgsmålene findes på ny, og dine egne ændringer i dette skema går tabt.
learn-anew = Fortsæt
questions-not-found = Disse spørgsmål blev ikke fundet: { $items }. Vælg et andet spørgeskema, eller tilføj dem under "Ret skemaet".
things-to-check =
    { $count ->
        [one] { $count } ting at tjekke
       *[other] { $count } ting at tjekke
    }
dates-are-written = Datoer skrives som
date-order-ask = Spørg mig, når der er tvivl
date-order-dmy = Dag, måned, år
date-order-mdy = Måned, dag, år
date-order-ymd = År, måned, dag
set-up-scoring = Opret scoring
change-scoring = Ret scoringen
open-editor = Ret skemaet
move-up = Flyt op
remove-form-words = Vil du fjerne dette skema fra studiet?
help-forms =
    Tilføj en tom udgave af hvert skema, som deltagerne har udfyldt. ticksheet finder spørgsmålene og farver dem. Klik på en side for at forstørre den.
    Tjek, at alle felter er farvet, og at det er det rigtige spørgeskema. Hvis ikke, så vælg "Ret skemaet".
    Har du intet tomt skema, så sæt kryds ved det, og tilføj i stedet omkring ti udfyldte skemaer.

scoring-for = Scoring af { $form }
total = I alt
score-number = Score { $number }
no-name = Uden navn
add-score = Tilføj en score
remove-score = Fjern denne score
save-scoring = Gem scoringen
counts = Tæller
reversed = Omvendt
needs-attention = Kræver opfølgning
example = Eksempel
points = Point
count-question = Tæl { $id } med
reverse-question = Vend { $id } om
attention-for = Opfølgning på { $id }
attention-never = aldrig
attention-from = fra { $answer }
example-answer = Eksempel på svar på { $id }
example-scores = Eksemplet giver
no-score = Ingen score
worked-sum = Summen af { $points }.
worked-mean = Gennemsnittet af { $points }.
worked-blanks = Hvert ubesvaret spørgsmål anslås ud fra de øvrige.
worked-percent = Det omregnes til en skala fra 0 til 100.
worked-range = Scoren går fra { $low } til { $high }.
score-name = Navn
options-count-as = Svarmuligheder tæller som
count-as-values = deres værdier
count-from-0 = 0, 1, 2 osv.
count-from-1 = 1, 2, 3 osv.
score-is = Scoren er
the-sum = summen
the-mean = gennemsnittet
blanks-allowed = Tilladt antal ubesvarede
as-percent = Omregn til en skala fra 0 til 100
add-band = Tilføj et navngivet interval
band-from = Fra
band-name = kaldes det
remove-band = Fjern interval { $number }
help-scoring =
    Sæt kryds ved de spørgsmål, der tæller med i scoren. Sæt kryds ved "Omvendt", hvis et spørgsmåls skala vender den anden vej.
    Eksemplet beregnes undervejs. Indtast svarene fra et skema, du selv har regnet ud, og sammenlign.
    Et svar, der kræver opfølgning, vises øverst under Resultater.

no-form-yet = Studiet har endnu intet skema.
filled-in-forms = De udfyldte skemaer
drop-scans = Træk scanninger hertil: filer, en mappe eller en ZIP-fil
choose-scans-folder = Vælg en mappe på computeren…
scans-folder = Mappen med scanningerne
copying = Kopierer…
copying-file = Fil { $number } af { $count }
not-added = Ikke tilføjet: { $files }.
files-copied =
    { $count ->
        [one] { $count } fil kopieret til studiet
       *[other] { $count } filer kopieret til studiet
    }
files-in =
    { $count ->
        [one] { $count } fil i { $folder }
       *[other] { $count } filer i { $folder }
    }
folder-cannot-be-reached = { $folder } er utilgængelig. Tilslut den, eller glem den, hvis der ikke er noget nyt i den.
forget-folder = Glem denne mappe
own-settings = Den har sine egne indstillinger: { $settings }.
own-two-sided = begge sider
own-form-per-file = ét skema i hver fil
own-packet = hver persons skemaer samlet
own-ids = id i navnene
own-no-ids = intet id i navnene
about-these-scans = Om disse scanninger
both-sides = Alle ark er scannet på begge sider
form-per-file = Hver fil indeholder kun ét skema
forms-lie-together = Hver persons skemaer ligger samlet: { $forms }
ids-in-names = Viser filnavnene, hvis skema det er?
point-at-parts = Ja, vis hvor…
point-again = Ret…
names-say-nothing = Nej
point-after-adding = Tilføj først scanninger. Så kan du udpege id'et i et navn.
point-at-participant = Klik på den del, der er deltagerens id. Består det af flere dele, så klik på hver af dem.
point-at-visit = Klik på den del, der er besøget. Består det af flere dele, så klik på hver af dem.
point-further = Har id'et flere dele, så klik på dem. Står besøget også i navnet, så tryk på "Besøg" ovenfor.
use-for-all-files = Brug til alle filer
another-example = Andet eksempel
names-do-not-fit = Navne, der ikke passer til dette: { $count } af { $all }.
list-of-ids = Har du en liste over deltagernes id'er?
list-of-ids-words = Den viser, hvem der mangler, og færre håndskrevne id'er skal kontrolleres.
add-list = Tilføj en liste fra Excel eller CSV…
replace-list = Udskift listen…
ids-listed = På listen: { $count } ({ $ids })
read-the-scans = Aflæs scanningerne
keep-watching = Hold øje, og aflæs det, scanneren tilføjer
watching = Holder øje med nye scanninger.
opening-files = Åbner filerne…
pages-done = Sider: { $done } af { $pages }.
minutes-left =
    { $count ->
        [0] Under et minut tilbage.
        [one] Cirka { $count } minut tilbage.
       *[other] Cirka { $count } minutter tilbage.
    }
review-meanwhile = Start kontrollen imens
help-scans =
    Scan med 200 eller 300 dpi i gråtoner eller farver. Hold hver persons sider samlet og i rækkefølge.
    Træk filerne hertil, eller vælg den mappe, de ligger i. Besvar så spørgsmålene til højre, og tryk på "Aflæs scanningerne".
    Du kan altid tilføje flere scanninger. Intet tælles to gange, og dine afgørelser bevares.

reason = Årsag
every-reason = Alle årsager
about-a-page = Om en side
every-question = Alle spørgsmål
two-checkers = To kontrollanter
handwriting-at-once = Mange ad gangen
left = { $count } tilbage
skip = Spring over
show-skipped = Vis { $count }, du sprang over
show-all-doubts = Vis alle tvivlstilfælde
queue-empty = Der er ikke flere tvivlstilfælde, men andre ting udestår
queue-filter-done = Disse tvivlstilfælde er afgjort
queue-waits-for-reading = Scanningerne aflæses stadig. Nye tvivlstilfælde vises her
queue-waits-for-other = Du har set alle tvivlstilfælde. Nogle venter på en anden kontrollant
nothing-to-undo = Her er intet at fortryde. Ethvert svar kan rettes i besvarelsen.
saved-answer = { $question } er gemt: { $answer }.
saved-rows = { $count } rækker er gemt.
saved-look = Du har set på { $scan }.
saved-left-out = { $scan } er udeladt.
saved-ignored = Det sted ignoreres fra nu af.
saved-same-form = Disse sider tæller nu med.
saved-other-form = Siderne er udeladt. Tilføj deres skema under Skemaer.
undone = Din seneste afgørelse er fortrudt.
undone-answer = Din afgørelse om { $question } er fortrudt.
counts-once-two-agree = Det gælder, når to kontrollanter er enige.
correct-an-answer = Ret et svar
accept = Godkend: { $answer }
accept-line = Godkend alle { $count } rækker på stregen
no-answer = Intet svar
unreadable = Ulæseligt
whole-page = Hele siden
two-marks = To krydser…
one-mark-after-all = Kun ét kryds
both-meant-scored = Begge gælder: tæl som { $value }
both-meant-no-score =
    { $count ->
        [2] Begge gælder: spørgsmålet får ingen score
       *[other] Alle gælder: spørgsmålet får ingen score
    }
option-marked = markeret
option-suggested = forslag
option-present = nu
listed-ids-like-it = Lignende på din liste:
which-is-on-paper = Det ene er aflæst, og det andet er indtastet af en person. Hvad står der på papiret?
this-scan = Denne scanning: { $answer }
other-scan = En anden scanning ({ $scan }): { $answer }
elsewhere = Andre steder i besvarelsen
page-says = På side { $number } står der: { $value }
file-name-says = I filnavnet står der: { $value }
turn = Drej
key-from-paper = Scanningen kan ikke vises, så indtast svaret fra papiret.
comment-in-file = Kommentar i filen:
comment-empty = (ingen tekst)
page-has-writing = Der er skrevet noget andet på denne side
page-has-comment = Der er en kommentar på denne side
does-it-change-an-answer = Ændrer det et svar?
on-another-scan = På en anden scanning af samme ark
changes-no-answer = Det ændrer intet svar
correct-an-answer-more = Ret et svar…
which-answer-changes = Hvilket svar ændrer det?
done-correcting = Færdig med at rette
leave-page-out = Udelad denne side
ink-recurs =
    { $count ->
        [one] { $count } skema har skrift eller en markering på dette sted
       *[other] { $count } skemaer har skrift eller en markering på samme sted
    }
ink-recurs-words = Hvis deltagerne svarer på noget her, så føj det til skemaet. Er det kun navne, stempler eller sidetal, så ignorer stedet. Så bliver ingen spurgt om skrift af denne størrelse på det sted, heller ikke på senere skemaer.
some-are-shown = { $count } af dem vises.
ignore-place = Ignorer dette sted
add-question-here = Tilføj spørgsmål her
add-option-here = Tilføj svarmulighed
look-at-each = Se på hvert skema
form-cannot-be-opened = Skemaet kan ikke åbnes. Se under Skemaer, hvad der er galt.
print-differs =
    { $count ->
        [one] Er det samme skema? Den trykte tekst afviger på { $count } side
       *[other] Er det samme skema? Den trykte tekst afviger på { $count } sider
    }
print-differs-words = Ét ord kan gøre det til et andet spørgeskema, fx knæ i stedet for hofte. Siderne tæller først med, når du siger, at det er samme skema.
your-form-says = På dit skema står der
the-scans-say = På scanningerne står der
is-same-form = Det er samme skema
is-other-form = Det er et andet skema
help-queue =
    Hvert kort viser noget, ticksheet er i tvivl om. Se på billedet, og tryk på tasten for det, personen har ment. Enter godkender forslaget.
    Hver afgørelse gemmes med det samme, og Z fortryder den seneste. I et tekstfelt skal du holde Alt nede, mens du trykker på bogstavet.
    Kan du ikke afgøre det, så vælg "Ulæseligt" i stedet for at gætte.
advice-two_marks = Er det tydeligt, hvilket kryds der gælder, så vælg det. Angiv ellers, at begge gælder. Så afgør spørgeskemaets egen regel det.
advice-corrected = Personen har ombestemt sig. Vælg det kryds, der ikke er streget ud.
advice-between = Vælg den svarmulighed, som krydset tydeligt er nærmest. Står det midt imellem, så vælg "Ulæseligt".
advice-faint = Sammenlign med personens andre krydser på hele siden. Er det kun en plet, så vælg "Intet svar".
advice-struck_through = Personen har nok fortrudt sit svar. Vælg i så fald "Intet svar".
advice-stray_ink = Læs, hvad der står. Godkend kun krydset, hvis teksten ikke ændrer noget.

reason-two_marks = To krydser
doubt-two_marks = Mere end én svarmulighed er markeret. Vælg den, der gælder, eller angiv, at begge gælder.
reason-corrected = Rettet
doubt-corrected = Det ene kryds er streget ud. Det andet foreslås.
reason-blacked_out = Overmalet
doubt-blacked_out = Markeringen er meget kraftigere end personens andre og kan være fortrudt.
reason-filled = Malet felt
doubt-filled = Et felt er malet helt ud. Det kan være et svar eller et fortrudt svar.
reason-between = Mellem felter
doubt-between = Et kryds står mellem eller ved siden af svarmulighederne.
reason-erased = Visket ud
doubt-erased = Et andet, svagere kryds kan være visket ud.
reason-faint = Svagt kryds
doubt-faint = Der er en svag eller meget lille markering.
reason-struck_through = Streget over
doubt-struck_through = En lang streg går gennem spørgsmålet.
reason-column_line = Streg gennem kolonne
doubt-column_line = Én lang streg går gennem svarmuligheder i både dette og andre spørgsmål.
reason-second_look = Mørkere felt
doubt-second_look = Én svarmulighed er mørkere end de andre, uden at et kryds forklarer det.
reason-writing_beside = Skrift ved siden af
doubt-writing_beside = Der er skrevet noget ved siden af spørgsmålet, og det kan ændre svaret.
reason-stray_ink = Andre streger
doubt-stray_ink = Der er skrift eller streger ved spørgsmålet, som ikke hører til svaret.
reason-comment = Kommentar
doubt-comment = Nogen har kommenteret dette spørgsmål.
reason-odd_shape = Usædvanligt kryds
doubt-odd_shape = Markeringen ligner ikke personens andre. Den kan være skrift eller være streget ud.
reason-cut_off = Skåret af
doubt-cut_off = En del af spørgsmålet ligger uden for scanningen.
reason-vanished = Lys pen
doubt-vanished = Der ses intet kryds, men personens andre krydser kan også kun lige anes. Tjek papiret.
reason-covered = Tildækket
doubt-covered = En del af spørgsmålet er tildækket, revet af eller for mørk til at kunne ses.
reason-boxes_dropped_out = Felter mangler
doubt-boxes_dropped_out = Scanneren har fjernet felterne, så lyse krydser kan også være væk. Scan i gråtoner eller farver, og slå farvefjernelse fra.
reason-misaligned = Forskudt
doubt-misaligned = Trykket her flugter ikke med det tomme skema.
reason-handwriting = Håndskrift
doubt-handwriting = Dette er skrevet i hånden, og forslaget er kun et gæt.
reason-written = Ubekræftet håndskrift
doubt-written = Dette er skrevet i hånden, og intet andet bekræfter det.
reason-unclear_text = Utydelig tekst
doubt-unclear_text = Teksten kunne ikke aflæses med sikkerhed.
reason-own_digits = Andre cifre
doubt-own_digits = Skemaets skriftsprog har sine egne cifre, som kan forveksles med andre.
reason-bad_format = Uventet tekst
doubt-bad_format = Teksten er ikke, hvad der forventes her.
reason-no_barcode = Ingen stregkode
doubt-no_barcode = Der står noget her, men ingen stregkode kunne aflæses.
reason-disagrees = Uoverensstemmelse
doubt-disagrees = En anden kilde giver et andet svar.
reason-placed_by_hand = Placeret manuelt
doubt-placed_by_hand = En person har placeret denne side, så hvert svar skal kontrolleres.
reason-to_key = Indtast selv
doubt-to_key = Indtast det, der står på scanningen eller papiret.

handwriting-words = Ret de forkerte. Tøm et felt for at vente med det.
accept-readings =
    { $count ->
        [0] Godkend
        [one] Godkend
       *[other] Godkend disse { $count }
    }
rest-come-next = Dem, du ikke har rullet ned til, kommer bagefter.
handwriting-empty = Her venter ingen håndskrift
handwriting-left-empty = Felter, du lod stå tomme, venter under Tvivlstilfælde: { $count }
help-handwriting =
    Under hvert håndskrevet tal står det, ticksheet har aflæst. Sammenlign dem. Klik på et forkert tal, og skriv det rigtige.
    Tryk så på Enter for at godkende alle dem, du har haft på skærmen. De orange er de mest usikre.
    Tøm et felt, hvis du vil se mere af siden. Så venter det under Tvivlstilfælde.

find-record = Find en besvarelse
find-by = Deltager-id eller filnavn
only-with-problem = Kun dem med et problem
only-nameless = Kun dem uden deltager
no-record-matches = Ingen besvarelser passer.
first-scan = Første scanning
what-is-open = Udestår
settle-its-doubts = Afgør besvarelsens tvivlstilfælde
pages-belong-together = Siderne hører sammen
form-of-its-own = Det er et selvstændigt skema
lost-for-good = Det manglende er gået tabt
in-dispute = Modstridende
according-to = Ifølge
somebody-withdrawn = en, der er udtrådt
source-path = filnavnet
source-paper = papiret
source-checker = en kontrollant
source-erased = en slettet side
undo-page-decision = Fortryd seneste afgørelse om siden
move-page = Flyt til…
move-title = Hvilken besvarelse hører side { $number } til?
move-here = Flyt hertil
move-to-new = Gør til ny besvarelse
scanned-before = Scannet lige før
scanned-after = Scannet lige efter
has-pages = Har siderne
help-records =
    En besvarelse er én persons udfyldte skema. Den er endelig, når alle siderne er der, og der ikke er tvivl om noget.
    Søg på en del af et deltager-id eller et filnavn. Klik på en besvarelse for at se siderne og løse et eventuelt problem.
help-record =
    Scanningerne vises sammen med det aflæste. Klik på et svar for at rette det.
    Er der et problem med besvarelsen, står der i boksen med dens navn, hvad du skal gøre. Tilhører en side en anden, så flyt den til vedkommendes besvarelse.

erase-record = Slet besvarelsen…
erase-record-title = Slet besvarelsen
take-out-file = Tag filen ud…
take-out-title = Tag { $file } ud
withdraw = Træk ud…
withdraw-title = Træk { $participant } ud af studiet
erase-words = Dette sletter alle svar, billeder og filnavne, også fra historikken. De kommer ikke tilbage, selv om de samme scanninger aflæses igen. Besvarelser: { $records }. Sider: { $pages }. Afgørelser: { $decisions }.
erase-guessed = På nogle af dem er id'et kun et gæt, så bekræft det først: { $count }.
erase-unsettled = Andre besvarelser har et usikkert id og kan også være personens: { $count }.
erase-disputed = Andre besvarelser kan være personens, fordi id'et er utydeligt eller står sammen med et andet: { $count }. De bevares uden dette id. Afklar dem først.
erase-beside = Dette sletter kun en del af en besvarelse eller et sæt skemaer. Sider, der bevares og kan være en andens: { $count }. Afklar det først.
erase-unmatched = Andre sider i de samme filer ligner intet skema og bevares: { $count }. Se på dem under Andre sider.
erase-scans-words = De scanninger, der bevares, skal du selv destruere sammen med papiret. Kopier denne liste, for studiet gemmer den ikke.
the-file = Filen
file-deleted = Slettes også
file-stays = Bevares
file-stays-in-study = Bevares blandt studiets scanninger, da den også har andre sider
erase-for-good = Slet for altid
erase-is-final = Det kan ikke fortrydes.
erased = Slettet. Oplysningerne findes stadig i tidligere hentede filer, sikkerhedskopier og andre kopier.

find-id = Find et id
only-amiss = Kun dem, hvor noget er galt
only-repeated = Kun dem med et skema to gange
consent = Samtykke
not-on-list = ikke på listen
nobody-listed = Der er ingen på listen. Deltagerne hentes fra et id på skemaerne eller fra filnavnene, eller du angiver dem i hver besvarelse.
cell-complete = komplet
cell-in-doubt = ikke endelig
cell-missing = mangler
cell-repeated = to gange
which-counts = { $place }: hvilket skema gælder?
this-counts = Dette gælder
count-this-one = Brug dette
visits-in-order = Besøg i rækkefølge:
is-this-their-order = Ændringer regnes fra første besøg. Er rækkefølgen rigtig?
put-before = Sæt { $visit } før { $other }
the-visit = Besøget { $visit }
change-visit = Omdøb, slå sammen eller fjern
new-name = Nyt navn
rename = Omdøb
merge-into = Slå sammen med { $visit }
remove-visit-words = Besvarelserne bevares uden besøg.
change-visit-words = Det gælder også for senere scanninger. Du kan fortryde det under Historik.
help-participants =
    Hver række er en deltager, og hver kolonne er et skema ved et besøg. Klik på en celle for at åbne besvarelsen.
    Har nogen udfyldt et skema to gange, så klik på det, og vælg, hvilket der gælder.
    Trækker nogen sit samtykke tilbage, sletter "Træk ud" personens oplysninger. Du ser først, hvad der bliver slettet.

which-pages = Hvilke sider
pages-waiting = Ukendte og beskadigede sider
pages-dismissed = Udeladte sider
pages-duplicate = Sider, der er scannet to gange
pages-blank = Tomme sider
there-are-none = Der er ingen.
pages-alike = { $count } sider, der ligner hinanden
pages-unlike =
    { $count ->
        [one] { $count } side, der ikke ligner andre
       *[other] { $count } sider, der ikke ligner andre
    }
no-picture = Intet billede
select-these = Vælg disse { $count }
select-none = Fravælg alle
leave-selected-out =
    { $count ->
        [one] Udelad { $count } side
       *[other] Udelad { $count } sider
    }
pages-left-out =
    { $count ->
        [one] { $count } side er udeladt.
       *[other] { $count } sider er udeladt.
    }
learn-from-selected = Tilføj dem som et skema
another-printing = en anden udgave
rebuilding-blank = Genskaber det tomme skema…
more-pages-follow = Der følger flere sider, når disse er afklaret: { $count }.
not-a-duplicate = Det er et andet ark
add-its-form = Tilføj skemaet
compare-the-words = Sammenlign teksten
place-or-key = Angiv, hvilken side det er…
this-is = Dette er
click-point = Klik på punkt { $number } på scanningen. Er det revet af, så klik først på et andet sted til punktet på det tomme skema.
points-set = Alle fire punkter er sat.
start-again = Start forfra
key-by-hand = Indtast selv
read-it = Aflæs den
help-pages =
    Disse sider passer ikke til nogen af dine skemaer. De, der ligner hinanden, ligger samlet, så du kan vælge dem på én gang.
    Udelad det, der ikke er et spørgeskema, fx et brev eller en forside. Er siderne en anden udgave af et skema, så vælg dem alle, og tilføj skemaet.
    Er en side revet over eller foldet, så scan den igen, eller angiv, hvilken side det er, og indtast svarene.

own-error-rate = Studiets egen fejlrate
own-error-rate-words = Indtast en tilfældig stikprøve af de sikkert aflæste svar uden at se, hvad der blev aflæst. Samme stikprøvenummer giver samme stikprøve.
sample-size = Antal svar
sample-number = Stikprøvenummer
sample-start = Indtast stikprøve
sample-handwriting = Kun håndskrift
sample-enter-what-you-see = Indtast det, du ser.
sample-done = Stikprøven er indtastet
sample-differences = Hvor du og ticksheet er uenige, er svaret nu et tvivlstilfælde.
rate-marks = Krydser og maskinskrift: { $errors } fejl ud af { $fields }, dvs. { $rate } pr. 10.000 (95 %-interval { $low } til { $high }).
rate-handwriting = Håndskrift: { $errors } fejl ud af { $fields }, dvs. { $rate } pr. 10.000 (95 %-interval { $low } til { $high }).
contact-sheet = Ens svar side om side
contact-sheet-words = Alle disse er aflæst som samme svar. Klik på dem, der ser anderledes ud.
read-so = Aflæst sådan: { $count }
help-spot =
    Her kontrollerer du de svar, ticksheet var sikker på.
    En stikprøve giver en fejlrate til din rapport. Når billederne står side om side, springer et forkert svar i øjnene.
help-sample =
    Tryk på tasten for det svar, du ser. Det, ticksheet har aflæst, er skjult, så det ikke påvirker dig.
    Du kan stoppe når som helst og fortsætte senere med samme stikprøvenummer.

open-doubts-title = Tvivlstilfælde til kontrol
answers-so-far = Sikkert aflæst: { $sure }. Kontrolleret: { $checked }.
final-records = Endelige besvarelser
other-records = Ikke endelige: { $provisional }. Ufuldstændige: { $incomplete }.
pages-read = Aflæste sider
other-pages = Tomme: { $blank }. Scannet to gange: { $duplicate }. Ukendte: { $unknown }. Beskadigede: { $failed }. Ikke aflæst endnu: { $unread }.
errors-per-10000 = Fejl pr. 10.000
against-the-list = Ikke på din deltagerliste: { $unknown }. På listen, men uden skema: { $absent }.
missed-question = Et spørgsmål kan være overset
missed-question-words = På { $count } skemaer er der skrevet på side { $number } i { $form }, hvor der ikke er noget kendt spørgsmål. Er det et spørgsmål, så tilføj det under "Ret skemaet", og aflæs scanningerne igen.
doubts-by-reason = Tvivlstilfælde efter årsag
count-open = Udestår
count-settled = Afgjort
missing-answers = Manglende svar
missing-unanswered = Ubesvaret
missing-not-applicable = Ikke relevant
missing-unreadable = Ulæseligt eller to krydser
missing-page = Side mangler
no-answers-missing = Der mangler ingen svar.
help-overview =
    Her tælles studiets sider, besvarelser og tvivlstilfælde op. Du kan ikke ændre noget her.
    Er et spørgsmål ofte ubesvaret eller usikkert, så se på det under Skemaer: et felt kan sidde forkert.

needs-two-checkers = Hvert tvivlstilfælde kræver to kontrollanter
needs-two-checkers-words = De kan ikke se hinandens valg. Er de uenige, afgør en tredje kontrollant det.
confirm-all-handwriting = En person bekræfter al håndskrift
latest-decisions = Seneste afgørelser
download-history = Hent hele historikken
nothing-decided = Intet er afgjort endnu.
when = Hvornår
who = Hvem
question-or-page = Spørgsmål eller side
decision = Afgørelse
before = Før
after = Efter
was-undone = { $what } (fortrudt)
gave-an-opinion = gav sin vurdering
hidden-until-settled = skjult, indtil det er afgjort
action-value = afgjorde
action-both = angav, at begge krydser gælder
action-unreadable = fandt det ulæseligt
action-flag = bad om kontrol
action-spot = indtastede det i en stikprøve
action-dismiss = udelod siden
action-move = flyttede siden
action-place = angav, hvilken side det er
action-distinct = angav, at det er et andet ark
action-confirm = bekræftede besvarelsen
action-participant = angav deltageren
action-visit = angav besøget
action-choose = valgte denne besvarelse
action-lost = angav, at det manglende er gået tabt
action-dispute = slettede et af dens id'er
action-contest = fandt siden flyttet til to steder
action-look = så på en note
action-ignore = ignorerede et sted
action-same_form = angav, at det er samme skema
action-other_form = angav, at det er et andet skema
action-rename_visit = omdøbte et besøg
action-erase = slettede
action-undo = fortrød en afgørelse
help-audit =
    Her står alle afgørelser, hvem der traf dem, og hvornår. De kan alle fortrydes, undtagen sletninger.
    Er I to kontrollanter, angiver I hver jeres navn med knappen øverst.

no-results-yet = Der er endnu ingen resultater.
need-attention =
    { $count ->
        [one] { $count } besvarelse har et svar, der kræver opfølgning
       *[other] { $count } besvarelser har et svar, der kræver opfølgning
    }
rest-on-guesses = Ikke endelige og vist med bedste gæt: { $count }.
score-count = n = { $count }
score-mean = gennemsnit { $mean }
score-sd = SD { $sd }
score-withheld = { $count } uden score
plot-counts = Antal fra { $low } til { $high }: { $counts }
rows-of = { $first } til { $last } af { $all }
download = Hent
file-format = Filtype
format-xlsx = Excel
format-sav = SPSS
format-dta = Stata
format-csv = CSV
format-csv-semicolon = CSV med semikolon
format-redcap-events = REDCap, til eksisterende projekt
format-redcap = REDCap, til nyt projekt
format-jsonl = JSON Lines
format-ddi = DDI-kodebog
format-fhir = FHIR
rows = Rækker
row-per-form = En række pr. skema
row-per-participant = En række pr. deltager
open-report = Åbn rapporten
save-report = Gem rapporten
deidentify = Udelad navne, filnavne og andet, der kan identificere en person
only-final = Kun endelige besvarelser
passphrase = Skal id'erne også erstattes, så angiv en kodesætning på mindst 16 tegn
map-words = Bruger projektet andre navne, så ret i den navnetabel, der følger med den hentede fil.
use-map = Brug en navnetabel…
making-file = Opretter filen…
downloaded =
    { $count ->
        [one] { $file } er hentet med { $count } besvarelse.
       *[other] { $file } er hentet med { $count } besvarelser.
    }
not-final-left-out = Ikke endelige og udeladt: { $count }.
not-final-included = Ikke endelige og markeret i kolonnen "status": { $count }.
back-up = Sikkerhedskopier…
back-up-words = Kopierer studiet med dets afgørelser, skemaer og de scanninger, der er trukket ind i det.
backup-folder = Mappe til sikkerhedskopien, helst på et andet drev
backing-up = Sikkerhedskopierer…
backed-up = Sikkerhedskopieret til { $folder }
help-results =
    Listen øverst viser, hvad der udestår. Når der står, at alt er færdigt, er alle besvarelser endelige.
    Du kan altid hente resultaterne. Besvarelser, der ikke er endelige, indeholder bedste gæt og er markeret i filen. Filerne og rapporten er på engelsk.
    Tag en sikkerhedskopi til et andet drev sidst på hver arbejdsdag.
