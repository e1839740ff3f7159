help-editor =
    The boxes show where ticksheet looks for answers. Each should lie on its printed box.
    Click a box to select it, or a question's name for all of its boxes. Drag to move them.
    If a question is missing, choose "Row or grid" and drag over its boxes. An orange question is not scored: select it, and say which question of the questionnaire it is.
    Try the form on a scan, and then save it. Undo takes back any step.

## The bars

editor-title = Edit the form
editor-back-to-forms = Back to the forms
editor-page = Page
editor-canvas = The form's page
editor-zoom-in = Zoom in
editor-zoom-out = Zoom out
editor-redo = Redo
editor-save = Save
editor-save-and-read = Save and read again
editor-saved-all = No unsaved changes
editor-unsaved = Unsaved changes
# "earlier" is the folder's name in every language.
editor-saved = Saved. The version before is kept in the folder "earlier".
editor-draft-restored = Your unsaved changes are back. Undo drops them.
editor-try = Try on a scan…
editor-trying = Reading the scan…
editor-errand-question = People answer at the orange place. Drag over each box there, or choose Text if they write.
editor-errand-option = People mark the orange place. Drag over the option there, to add it to the selected question.

## The tools

editor-tool-select = Select
editor-tool-box = Box
editor-tool-grid = Row or grid
editor-tool-text = Text
editor-hint-select = Click a box, or a question's name for all of it. Drag over several, or add to them with Shift. Drag to move, and drag the corner to resize.
editor-hint-box = Drag over a box to add it to the selected question, or to begin a new one.
editor-hint-grid = Drag from the first box's top left to the last one's bottom right.
editor-hint-text = Drag over the place where people write.
editor-rows = Rows
editor-columns = Columns
editor-box-size = Box size in mm
editor-box-size-hint = For the cells of a table, set the box size to 0.
editor-direction = Options run
editor-across = Across
editor-down = Down

## The keys. Name them as they are printed on a keyboard.

editor-keys = Keys
editor-key = Key
editor-key-does = What it does
editor-key-arrows = Arrows
editor-key-enter = Enter
editor-key-pages = Page Up, Page Down
editor-key-delete = Delete
editor-key-history = Ctrl Z, Ctrl Y
editor-key-save = Ctrl S
editor-does-step = Next or previous question. With Shift, select it too.
editor-does-option = One option of the question
editor-does-move = Move. With Shift, faster. With Ctrl, resize.
editor-does-draw = With a drawing tool, put its shape down
editor-does-turn = Turn the page
editor-does-zoom = Zoom
editor-does-delete = Delete the selected boxes
editor-does-history = Undo, redo

## What is selected

editor-nothing-selected = Nothing is selected
editor-selected =
    { $count ->
        [one] { $count } question
       *[other] { $count } questions
    }
editor-scored-as = Scored as
editor-not-scored = Not scored
editor-in-order-from = In order, from…
editor-name = Short name
editor-wording = Wording
editor-kind = Kind of answer
editor-kind-choice = One option
editor-kind-multi = Any number of options
editor-kind-text = Text
editor-kind-number = Number
editor-kind-date = Date
editor-kind-comb = One character a box
editor-kind-barcode = Barcode or QR code
editor-kind-line = Mark on a line
editor-identifying = Identifies a person
editor-regroup = Regroup as
editor-one-question = One question
editor-delete =
    { $count ->
        [one] Delete this box
       *[other] Delete { $count } boxes
    }

## A question with options

editor-target = Marked
editor-target-box = In a box, ring or cell
editor-target-label = On a printed digit or word
editor-value = Value
editor-option-value = Value of option { $number }
editor-option-wording = Wording of option { $number }
editor-reverse = Reverse the values
editor-find-alike = Find others like it
editor-alike-needs-one = Select one question with options first. It is the example to look for.
editor-alike-looking = Looking…
editor-alike-none = Nothing else looks like it.
editor-alike-found =
    { $count ->
        [one] Found { $count } more question like it
       *[other] Found { $count } more questions like it
    }
editor-alike-here =
    { $count ->
        [0] None is on this page.
        [one] { $count } is outlined on this page.
       *[other] { $count } are outlined on this page.
    } Any that is wrong can be deleted afterwards.
editor-alike-add =
    { $count ->
        [one] Add it
       *[other] Add them
    }
editor-alike-refuse = No

## A written answer

editor-lowest = Lowest
editor-highest = Highest
editor-cells = Number of boxes
editor-date-order = Order
editor-earliest = Earliest
editor-latest = Latest
editor-examples = Examples
editor-examples-placeholder = such as H-0042, H-117
editor-examples-hint = Give one or several, with commas between them. An answer that looks different goes to a person.
editor-looks-like = Looks like { $example }
editor-looks-range = { $shortest } to { $longest }
editor-rule-none = It may look like anything.
editor-rule-own = It has a rule for what it looks like.
editor-rule-remove = Remove the rule
editor-format = Special number
editor-format-none = No
editor-format-cpr = Danish CPR number
editor-check-digit = Check digit
editor-check-digit-none = None
editor-check-digit-luhn = Luhn
editor-check-digit-mod11 = Modulus 11, as in NHS numbers
editor-check-digit-bsn = Dutch BSN
editor-role = It tells
editor-role-none = Only its own answer
editor-role-participant = Who the participant is
editor-role-visit = Which visit it is

## The questionnaire

editor-form = The form
editor-questionnaire = Questionnaire
editor-no-questionnaire = None: answers without scores
editor-own-scoring = Own scoring
editor-form-language = Printed in
editor-other-language = Another language ({ $code })
editor-all-placed =
    { $count ->
        [one] The questionnaire's question is on the form
       *[other] All { $count } questions are on the form
    }
editor-unplaced =
    { $left ->
        [one] { $left } of { $count } questions has no place yet
       *[other] { $left } of { $count } questions have no place yet
    }
editor-unplaced-hint = Select a question on the page, then click here which one it is.
editor-too-few-left =
    From { $name } on, the questionnaire has only { $count ->
        [one] { $count } question
       *[other] { $count } questions
    }. Select fewer, or start earlier.
editor-options-differ =
    In the questionnaire, { $name } has { $wanted ->
        [one] { $wanted } option
       *[other] { $wanted } options
    }, but { $selected } on the page has { $count }. Correct its boxes, or choose another question.

## Confirming each question beside its print

editor-confirm = Confirm questions
editor-confirm-nothing = No question is scored yet. Select one, and choose what it is scored as.
editor-confirm-progress = Question { $number } of { $count }. { $confirmed } confirmed.
editor-confirm-this-too = This one is confirmed.
editor-confirm-picture = Question { $name } as it is printed
editor-on-paper = On the paper
editor-option-number = Option { $number }
editor-confirm-right = It is right
editor-confirm-correct = Correct it…
editor-confirm-back = Back
editor-confirm-skip = Skip
editor-all-confirmed =
    { $count ->
        [one] The question is confirmed.
       *[other] All { $count } questions are confirmed.
    }
