### Translated from the English by a language model.

help-editor =
    Felterne viser, hvor ticksheet leder efter svar. Hvert af dem skal ligge oven på det trykte felt.
    Klik på et felt for at vælge det, eller på et spørgsmåls navn for at vælge alle dets felter. Træk for at flytte dem.
    Mangler der et spørgsmål, så vælg "Række/tabel", og træk hen over felterne. Et orange spørgsmål scores ikke: vælg det, og angiv, hvilket spørgsmål i spørgeskemaet det er.
    Prøv skemaet på en scanning, og gem det så. Med Fortryd kan du gå tilbage trin for trin.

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

editor-confirm = Bekræft spørgsmål
editor-confirm-nothing = Ingen spørgsmål scores endnu. Vælg et, og angiv, hvad det scores som.
editor-confirm-progress = Spørgsmål { $number } af { $count }. { $confirmed } bekræftet.
editor-confirm-this-too = Dette er bekræftet.
editor-confirm-picture = Spørgsmål { $name }, som det er trykt
editor-on-paper = På papiret
editor-option-number = Svarmulighed { $number }
editor-confirm-right = Det er rigtigt
editor-confirm-correct = Ret det…
editor-confirm-back = Tilbage
editor-confirm-skip = Spring over
editor-all-confirmed =
    { $count ->
        [one] Spørgsmålet er bekræftet.
       *[other] Alle { $count } spørgsmål er bekræftet.
    }
