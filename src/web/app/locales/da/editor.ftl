### Translated from the English by a language model.

help-editor =
    Felterne viser, hvor ticksheet leder efter svar. Hvert af dem skal ligge oven på det trykte felt.
    Klik på et felt for at vælge det, eller på et spørgsmåls navn for at vælge alle dets felter. Træk for at flytte dem.
    Mangler der et spørgsmål, så vælg "Række/tabel", og træk hen over felterne. Et orange spørgsmål scores ikke: vælg det, og angiv, hvilket spørgsmål i spørgeskemaet det er.
    Prøv skemaet på en scanning, og gem det så. Med Fortryd kan du gå tilbage trin for trin.
    "Tabel" viser alle spørgsmål med navne og værdier. Der kan du indsætte fra Excel og bekræfte skemaet.

editor-title = Ret skemaet
editor-back-to-forms = Tilbage til Skemaer
editor-page = Side
editor-canvas = Skemaets side
editor-zoom-in = Zoom ind
editor-zoom-out = Zoom ud
editor-redo = Gentag
editor-save = Gem
editor-save-and-read = Gem og aflæs igen
editor-saved-all = Alt er gemt
editor-unsaved = Ikke gemt
editor-saved = Gemt. Den forrige version ligger i mappen "earlier".
editor-draft-restored = De ændringer, du ikke fik gemt, er gendannet. Fortryd fjerner dem.
editor-try = Prøv på scanning…
editor-trying = Aflæser scanningen…
editor-errand-question = Deltagerne svarer på det orange sted. Træk hen over hvert felt der, eller vælg Tekst, hvis de skriver.
editor-errand-option = Deltagerne sætter kryds på det orange sted. Træk hen over svarmuligheden for at føje den til det valgte spørgsmål.

editor-tool-select = Vælg
editor-tool-box = Felt
editor-tool-grid = Række/tabel
editor-tool-text = Tekst
editor-hint-select = Klik på et felt, eller på navnet for at vælge hele spørgsmålet. Træk hen over flere, eller tilføj med Shift. Træk for at flytte, og træk i hjørnet for at ændre størrelsen.
editor-hint-box = Træk hen over et felt for at føje det til det valgte spørgsmål eller begynde på et nyt.
editor-hint-grid = Træk fra første felts øverste venstre hjørne til sidste felts nederste højre.
editor-hint-text = Træk hen over det sted, hvor deltagerne skriver.
editor-rows = Rækker
editor-columns = Kolonner
editor-box-size = Feltstørrelse i mm
editor-box-size-hint = Sæt feltstørrelsen til 0, hvis det er celler i en tabel.
editor-direction = Svarene står
editor-across = Vandret
editor-down = Lodret

editor-keys = Taster
editor-key = Tast
editor-key-does = Funktion
editor-key-arrows = Piletaster
editor-key-enter = Enter
editor-key-pages = Page Up, Page Down
editor-key-delete = Delete
editor-key-history = Ctrl Z, Ctrl Y
editor-key-save = Ctrl S
editor-does-step = Næste eller forrige spørgsmål. Med Shift føjes det til de valgte.
editor-does-option = En af spørgsmålets svarmuligheder
editor-does-move = Flyt. Med Shift går det hurtigere. Med Ctrl ændres størrelsen.
editor-does-draw = Indsæt det valgte tegneværktøjs figur
editor-does-turn = Skift side
editor-does-zoom = Zoom
editor-does-delete = Slet de valgte felter
editor-does-history = Fortryd, gentag

editor-nothing-selected = Intet er valgt
editor-selected =
    { $count ->
        [one] { $count } spørgsmål
       *[other] { $count } spørgsmål
    }
editor-scored-as = Scores som
editor-not-scored = Scores ikke
editor-in-order-from = I rækkefølge fra…
editor-name = Kort navn
editor-wording = Ordlyd
editor-kind = Svartype
editor-kind-choice = Ét kryds
editor-kind-multi = Gerne flere krydser
editor-kind-text = Tekst
editor-kind-number = Tal
editor-kind-date = Dato
editor-kind-comb = Ét tegn pr. felt
editor-kind-barcode = Stregkode eller QR-kode
editor-kind-line = Markering på en linje
editor-identifying = Identificerer en person
editor-regroup = Gruppér som
editor-one-question = Ét spørgsmål
editor-delete =
    { $count ->
        [one] Slet dette felt
       *[other] Slet { $count } felter
    }

editor-target = Markeres
editor-target-box = I felt, cirkel eller celle
editor-target-label = På et trykt tal eller ord
editor-value = Værdi
editor-option-value = Værdi af svarmulighed { $number }
editor-option-wording = Ordlyd af svarmulighed { $number }
editor-reverse = Vend værdierne om
editor-find-alike = Find lignende
editor-alike-needs-one = Vælg først ét spørgsmål med svarmuligheder. Det bruges som eksempel i søgningen.
editor-alike-looking = Leder…
editor-alike-none = Intet andet ligner det.
editor-alike-found =
    { $count ->
        [one] Fandt { $count } lignende spørgsmål
       *[other] Fandt { $count } lignende spørgsmål
    }
editor-alike-here =
    { $count ->
        [0] Der er ingen på denne side.
        [one] { $count } er indrammet på denne side.
       *[other] { $count } er indrammet på denne side.
    } De forkerte kan slettes bagefter.
editor-alike-add =
    { $count ->
        [one] Tilføj det
       *[other] Tilføj dem
    }
editor-alike-refuse = Nej

editor-lowest = Lavest
editor-highest = Højest
editor-cells = Antal felter
editor-date-order = Rækkefølge
editor-earliest = Tidligst
editor-latest = Senest
editor-examples = Eksempler
editor-examples-placeholder = fx H-0042, H-117
editor-examples-hint = Angiv et eller flere, adskilt med komma. Et svar, der ser anderledes ud, går til kontrol.
editor-looks-like = Ligner { $example }
editor-looks-range = { $shortest } til { $longest }
editor-rule-none = Der er ingen krav til, hvordan svaret ser ud.
editor-rule-own = Der er en regel for, hvordan svaret ser ud.
editor-rule-remove = Fjern reglen
editor-format = Særligt nummer
editor-format-none = Nej
editor-format-cpr = CPR-nummer
editor-check-digit = Kontrolciffer
editor-check-digit-none = Intet
editor-check-digit-luhn = Luhn
editor-check-digit-mod11 = Modulus 11, som i NHS-numre
editor-check-digit-bsn = Hollandsk BSN
editor-role = Det angiver
editor-role-none = Kun selve svaret
editor-role-participant = Hvem deltageren er
editor-role-visit = Hvilket besøg det er

editor-form = Skemaet
editor-questionnaire = Spørgeskema
editor-no-questionnaire = Intet: svar uden scorer
editor-own-scoring = Egen scoring
editor-form-language = Trykt på
editor-other-language = Et andet sprog ({ $code })
editor-all-placed =
    { $count ->
        [one] Spørgeskemaets spørgsmål er på skemaet
       *[other] Alle { $count } spørgsmål er på skemaet
    }
editor-unplaced =
    { $left ->
        [one] { $left } af { $count } spørgsmål er ikke placeret endnu
       *[other] { $left } af { $count } spørgsmål er ikke placeret endnu
    }
editor-unplaced-hint = Vælg et spørgsmål på siden, og klik så her på det, det svarer til.
editor-too-few-left =
    Fra og med { $name } har spørgeskemaet kun { $count ->
        [one] { $count } spørgsmål
       *[other] { $count } spørgsmål
    }. Vælg færre, eller begynd tidligere.
editor-options-differ =
    I spørgeskemaet har { $name } { $wanted ->
        [one] { $wanted } svarmulighed
       *[other] { $wanted } svarmuligheder
    }, men { $selected } på siden har { $count }. Ret felterne, eller vælg et andet spørgsmål.

editor-views = Visning
editor-view-page = Side
editor-view-table = Tabel
editor-table-title = Skemaets variabler
editor-table-hint = Skriv i cellerne, eller kopiér rækker fra Excel, og indsæt dem i den første celle, der skal udfyldes. Skriv koder som 0=aldrig; 1=nogle gange.
editor-codes = Værdier og deres ordlyd
editor-notes = Bemærkninger
editor-on-paper = På papiret
editor-picture = Spørgsmål { $name }, som det er trykt
editor-picture-headings = Overskrifterne over kolonnerne
editor-picture-place = Stedet på side { $number }
editor-item-is = I spørgeskemaet: { $label }
editor-show-on-page = Vis på siden
editor-end-first = Venstre eller nederste ende
editor-end-last = Højre eller øverste ende
editor-ends-none = Uden værdier for enderne er svaret i millimeter.

editor-name-is-scored = { $name } scores og har derfor sit navn fra spørgeskemaet. Vælg noget andet under "Scores som" for at ændre det.
editor-name-would-score = { $name } er et spørgsmål i spørgeskemaet. Hvis det er dette spørgsmål, så vælg det under "Scores som".
editor-name-taken = Navnet { $name } er allerede i brug.
editor-kind-is-scored = { $name } scores, så der sættes ét kryds. Vælg først "Scores ikke" for at få en anden svartype.
editor-values-are-scored = { $name } scores, så værdierne er { $values }. Brug "Vend værdierne om", hvis de står omvendt på papiret.
editor-codes-differ = Indsatte koder: { $given }. Svarmuligheder på siden: { $count }.
editor-codes-repeated = Hver svarmulighed skal have sin egen værdi.
editor-misfit = Antallet af svarmuligheder i { $name } er { $count } her, men { $wanted } i spørgeskemaet, så scoren ville blive forkert. Tilføj eller slet felter, eller vælg "Scores ikke".
editor-not-saved = Intet blev gemt. { $problem }
editor-ousted = Det spørgsmål, der var { $before }, scores ikke længere. Det hedder nu { $name }.

editor-pasted = Indsat. Fortryd fjerner det hele igen.
editor-paste-partly = Ikke alt kunne indsættes
editor-paste-partly-words = Det, der står her, ændrede intet. Alt andet er indsat, og Fortryd fjerner det igen.
editor-paste-left-over = Celler, der faldt uden for tabellen: { $count }. Kontrollér, at rækkerne står ved de rigtige spørgsmål.
editor-paste-not-understood = "{ $text }" er ikke en af mulighederne her.
editor-paste-other-boxes = "{ $text }" passer ikke til felterne på siden. Vælg det på listen, hvis det er rigtigt.
editor-paste-two-ends = En linje skal have to forskellige tal, ét for hver ende, f.eks. 0; 10.
editor-paste-filtered = Intet blev indsat, da nogle spørgsmål er skjult. Slå først "Kun dem til kontrol" fra.
editor-question = Spørgsmål
editor-column = Kolonne
editor-why = Hvorfor

editor-only-to-check = Kun dem til kontrol
editor-check-hint = Sammenlign hvert punkt med billedet, og ret det, der er forkert. Bekræft derefter skemaet.
editor-to-check = Til kontrol: { $count }. Ingen af skemaets besvarelser er endelige, før det er bekræftet.
editor-to-check-short = { $count } til kontrol
editor-look-first = Se først på dette. Rul gennem alt, der er til kontrol, og bekræft så.
editor-save-first = Gem først
editor-save-first-words = Gem dine ændringer, før du bekræfter. Så ser du, hvad der stadig er til kontrol.
editor-confirm = Bekræft skemaet
editor-confirmed = Skemaet er bekræftet.

editor-add-part = Tilføj et spørgeskema
editor-choose = Vælg…
editor-part-name = Kort navn for { $title }
editor-part-name-unfit = Et kort navn begynder med et bogstav og indeholder kun bogstaverne a til z, cifre og _.

editor-draft-collides = De ændringer, du ikke fik gemt, er gendannet. I mellemtiden er nogle af de samme ting ændret et andet sted; der er dine bevaret. Kontrollér skemaet, før du gemmer. Fortryd fjerner dine ændringer.
editor-draft-lost = Skemaet har andre sider nu, så de ændringer, du ikke fik gemt, kunne ikke gendannes.
