### Translated from the English by a language model.

help-editor =
    De vakjes laten zien waar ticksheet naar antwoorden zoekt. Elk vakje hoort op het gedrukte vakje te liggen.
    Klik op een vakje om het te selecteren, of op de naam van een vraag voor alle vakjes ervan. Sleep om ze te verplaatsen.
    Ontbreekt er een vraag, kies dan "Rij of raster" en sleep over de vakjes. Een oranje vraag wordt niet gescoord: selecteer die en geef aan welke vraag van de vragenlijst het is.
    Probeer het formulier op een scan en sla het dan op. Met "Terugdraaien" maakt u elke stap ongedaan.
    Onder "Tabel" staan alle vragen met hun namen en waarden. Daar kunt u uit Excel plakken en het formulier bevestigen.

editor-title = Formulier bewerken
editor-back-to-forms = Terug naar Formulieren
editor-page = Pagina
editor-canvas = De pagina van het formulier
editor-zoom-in = Inzoomen
editor-zoom-out = Uitzoomen
editor-redo = Opnieuw
editor-save = Opslaan
editor-save-and-read = Opslaan en herlezen
editor-saved-all = Alles opgeslagen
editor-unsaved = Niet opgeslagen
editor-saved = Opgeslagen. De vorige versie staat in de map "earlier".
editor-draft-restored = Uw niet-opgeslagen wijzigingen zijn terug. Met "Terugdraaien" vervallen ze.
editor-try = Proberen op scan…
editor-trying = De scan wordt gelezen…
editor-errand-question = Op de oranje plek geven mensen antwoord. Sleep daar over elk vakje, of kies "Tekst" als ze er schrijven.
editor-errand-option = Op de oranje plek zetten mensen een kruisje. Sleep daar over de optie om die aan de geselecteerde vraag toe te voegen.

editor-tool-select = Selecteren
editor-tool-box = Vakje
editor-tool-grid = Rij of raster
editor-tool-text = Tekst
editor-hint-select = Klik op een vakje, of op de naam voor de hele vraag. Sleep over meerdere, of voeg toe met Shift. Sleep om te verplaatsen, en aan de hoek voor de grootte.
editor-hint-box = Sleep over een vakje om het aan de geselecteerde vraag toe te voegen, of om een nieuwe te beginnen.
editor-hint-grid = Sleep van linksboven in het eerste vakje naar rechtsonder in het laatste.
editor-hint-text = Sleep over de plek waar mensen schrijven.
editor-rows = Rijen
editor-columns = Kolommen
editor-box-size = Vakgrootte in mm
editor-box-size-hint = Zet de vakgrootte op 0 voor de cellen van een tabel.
editor-direction = Opties staan
editor-across = Naast elkaar
editor-down = Onder elkaar

editor-keys = Toetsen
editor-key = Toets
editor-key-does = Werking
editor-key-arrows = Pijltjes
editor-key-enter = Enter
editor-key-pages = Page Up, Page Down
editor-key-delete = Delete
editor-key-history = Ctrl Z, Ctrl Y
editor-key-save = Ctrl S
editor-does-step = Volgende of vorige vraag. Met Shift: erbij selecteren.
editor-does-option = Eén optie van de vraag
editor-does-move = Verplaatsen. Met Shift: sneller. Met Ctrl: groter of kleiner.
editor-does-draw = Bij het tekenen: de vorm plaatsen
editor-does-turn = Bladeren
editor-does-zoom = Zoomen
editor-does-delete = De geselecteerde vakjes verwijderen
editor-does-history = Terugdraaien, opnieuw

editor-nothing-selected = Er is niets geselecteerd
editor-selected =
    { $count ->
        [one] { $count } vraag
       *[other] { $count } vragen
    }
editor-scored-as = Gescoord als
editor-not-scored = Niet gescoord
editor-in-order-from = Op volgorde, vanaf…
editor-name = Korte naam
editor-wording = Tekst
editor-kind = Soort antwoord
editor-kind-choice = Eén optie
editor-kind-multi = Meerdere opties mogelijk
editor-kind-text = Tekst
editor-kind-number = Getal
editor-kind-date = Datum
editor-kind-comb = Eén teken per vakje
editor-kind-barcode = Barcode of QR-code
editor-kind-line = Streepje op een lijn
editor-identifying = Herleidbaar tot een persoon
editor-regroup = Indelen als
editor-one-question = Eén vraag
editor-delete =
    { $count ->
        [one] Vakje verwijderen
       *[other] { $count } vakjes verwijderen
    }

editor-target = Markering
editor-target-box = In een vakje, rondje of cel
editor-target-label = Op een gedrukt cijfer of woord
editor-value = Waarde
editor-option-value = Waarde van optie { $number }
editor-option-wording = Tekst van optie { $number }
editor-reverse = Waarden omkeren
editor-find-alike = Soortgelijke zoeken
editor-alike-needs-one = Selecteer eerst één vraag met opties. Die dient als voorbeeld bij het zoeken.
editor-alike-looking = Zoeken…
editor-alike-none = Er is niets dat erop lijkt.
editor-alike-found =
    { $count ->
        [one] Nog { $count } soortgelijke vraag gevonden
       *[other] Nog { $count } soortgelijke vragen gevonden
    }
editor-alike-here =
    { $count ->
        [0] Op deze pagina staat er geen.
        [one] Op deze pagina is er { $count } omlijnd.
       *[other] Op deze pagina zijn er { $count } omlijnd.
    } Wat niet klopt, kunt u later verwijderen.
editor-alike-add =
    { $count ->
        [one] Toevoegen
       *[other] Alle toevoegen
    }
editor-alike-refuse = Nee

editor-lowest = Laagste
editor-highest = Hoogste
editor-cells = Aantal vakjes
editor-date-order = Volgorde
editor-earliest = Vroegste
editor-latest = Laatste
editor-examples = Voorbeelden
editor-examples-placeholder = bijv. H-0042, H-117
editor-examples-hint = Geef er een of meer, met komma's ertussen. Een antwoord dat er anders uitziet, gaat naar een controleur.
editor-looks-like = Ziet eruit als { $example }
editor-looks-range = { $shortest } tot { $longest }
editor-rule-none = Elke vorm is toegestaan.
editor-rule-own = Er geldt een regel voor de vorm.
editor-rule-remove = Regel verwijderen
editor-format = Speciaal nummer
editor-format-none = Nee
editor-format-cpr = Deens CPR-nummer
editor-check-digit = Controlecijfer
editor-check-digit-none = Geen
editor-check-digit-luhn = Luhn
editor-check-digit-mod11 = Modulus 11, zoals bij NHS-nummers
editor-check-digit-bsn = Nederlands BSN
editor-role = Geeft aan
editor-role-none = Alleen het antwoord zelf
editor-role-participant = Wie de deelnemer is
editor-role-visit = Welk meetmoment het is

editor-form = Het formulier
editor-questionnaire = Vragenlijst
editor-no-questionnaire = Geen: antwoorden zonder scores
editor-own-scoring = Eigen scoring
editor-form-language = Gedrukt in het
editor-other-language = Andere taal ({ $code })
editor-all-placed =
    { $count ->
        [one] De vraag van de vragenlijst staat op het formulier
       *[other] Alle { $count } vragen staan op het formulier
    }
editor-unplaced =
    { $left ->
        [one] { $left } van de { $count } vragen heeft nog geen plek
       *[other] { $left } van de { $count } vragen hebben nog geen plek
    }
editor-unplaced-hint = Selecteer een vraag op de pagina en klik hier aan welke het is.
editor-too-few-left =
    Vanaf { $name } heeft de vragenlijst nog maar { $count ->
        [one] { $count } vraag
       *[other] { $count } vragen
    }. Selecteer er minder, of begin eerder.
editor-options-differ =
    In de vragenlijst heeft { $name } { $wanted ->
        [one] { $wanted } optie
       *[other] { $wanted } opties
    }, maar { $selected } op de pagina heeft er { $count }. Verbeter de vakjes, of kies een andere vraag.

editor-views = Weergave
editor-view-page = Pagina
editor-view-table = Tabel
editor-table-title = De variabelen van het formulier
editor-table-hint = Typ in de cellen, of kopieer rijen uit Excel en plak ze in de eerste cel die u wilt vullen. Schrijf codes als 0=nooit; 1=soms.
editor-codes = Waarden en hun tekst
editor-notes = Opmerkingen
editor-on-paper = Op papier
editor-picture = Vraag { $name } zoals die is gedrukt
editor-picture-headings = De koppen boven de kolommen
editor-picture-place = De plek op pagina { $number }
editor-item-is = In de vragenlijst: { $label }
editor-show-on-page = Toon op de pagina
editor-end-first = Links of onderaan
editor-end-last = Rechts of bovenaan
editor-ends-none = Zonder waarden voor de uiteinden is het antwoord in millimeters.

editor-name-is-scored = { $name } wordt gescoord en heeft daarom de naam uit de vragenlijst. Wilt u dat wijzigen, kies dan iets anders bij "Gescoord als".
editor-name-would-score = { $name } is een vraag van de vragenlijst. Is dit die vraag, kies die dan bij "Gescoord als".
editor-name-taken = De naam { $name } is al in gebruik.
editor-kind-is-scored = { $name } wordt gescoord, dus mensen kiezen één optie. Kies voor een ander soort antwoord eerst "Niet gescoord".
editor-values-are-scored = { $name } wordt gescoord, dus de waarden zijn { $values }. Staat het op papier andersom, gebruik dan "Waarden omkeren".
editor-codes-differ = Geplakte codes: { $given }. Opties op de pagina: { $count }.
editor-codes-repeated = Elke optie heeft een eigen waarde nodig.
editor-misfit = Het aantal opties van { $name } is hier { $count }, maar in de vragenlijst { $wanted }. De score zou dus niet kloppen. Voeg vakjes toe of verwijder ze, of kies "Niet gescoord".
editor-not-saved = Er is niets opgeslagen. { $problem }
editor-ousted = De vraag die { $before } was, wordt niet meer gescoord. Ze heet nu { $name }.

editor-pasted = Geplakt. Met "Terugdraaien" maakt u alles ongedaan.
editor-paste-partly = Niet alles kon worden geplakt
editor-paste-partly-words = Wat hier staat, heeft niets gewijzigd. Al het andere is geplakt; met "Terugdraaien" maakt u dat ongedaan.
editor-paste-left-over = Cellen die buiten de tabel vielen: { $count }. Controleer of de rijen bij de juiste vragen staan.
editor-paste-not-understood = "{ $text }" is hier geen van de keuzes.
editor-paste-other-boxes = "{ $text }" past niet bij de vakjes op de pagina. Klopt het toch, kies het dan uit de lijst.
editor-paste-two-ends = Een lijn heeft twee verschillende getallen nodig, één per uiteinde, zoals 0; 10.
editor-paste-filtered = Er is niets geplakt, omdat er vragen verborgen zijn. Zet eerst "Alleen te controleren" uit.
editor-question = Vraag
editor-column = Kolom
editor-why = Waarom

editor-only-to-check = Alleen te controleren
editor-check-hint = Vergelijk alles met de afbeelding en verbeter wat niet klopt. Bevestig daarna het formulier.
editor-to-check = Te controleren: { $count }. Zolang het formulier niet is bevestigd, is geen registratie ervan definitief.
editor-to-check-short = { $count } te controleren
editor-look-first = Bekijk eerst dit. Loop alles langs wat te controleren is en bevestig daarna.
editor-save-first = Eerst opslaan
editor-save-first-words = Sla uw wijzigingen op voordat u bevestigt. Dan ziet u wat er nog te controleren is.
editor-confirm = Formulier bevestigen
editor-confirmed = Het formulier is bevestigd.

editor-add-part = Vragenlijst toevoegen
editor-choose = Kies…
editor-part-name = Korte naam van { $title }
editor-part-name-unfit = Een korte naam begint met een letter en bevat alleen de letters a tot en met z, cijfers en _.

editor-draft-collides = Uw niet-opgeslagen wijzigingen zijn terug. Intussen is een deel van dezelfde dingen elders gewijzigd; daar zijn de uwe aangehouden. Controleer het formulier voordat u opslaat. Met "Terugdraaien" vervallen uw wijzigingen.
editor-draft-lost = Het formulier heeft nu andere pagina's. Uw niet-opgeslagen wijzigingen konden daarom niet worden teruggezet.
