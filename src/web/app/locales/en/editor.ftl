help-editor =
    The boxes show where ticksheet looks for answers. Each should lie on its printed box.
    Click a box to select it, or a question's name for all of its boxes. Drag to move them.
    If a question is missing, choose "Row or grid" and drag over its boxes. An orange question is not scored: select it, and say which question of the questionnaire it is.
    Try the form on a scan, and then save it. Undo takes back any step.
    "Table" lists all questions with their names and values. You can paste from Excel there, and confirm the form.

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

## The table of variables

editor-views = View
editor-view-page = Page
editor-view-table = Table
editor-table-title = The form's variables
editor-table-hint = Type in the cells, or copy rows from Excel and paste them in the first cell to fill. Write codes as 0=never; 1=sometimes.
editor-codes = Values and their wording
editor-notes = Notes
editor-on-paper = On the paper
editor-picture = Question { $name } as it is printed
editor-picture-headings = The headings over its columns
editor-picture-place = The place on page { $number }
editor-item-is = In the questionnaire: { $label }
editor-show-on-page = Show on the page
editor-end-first = Left or lower end
editor-end-last = Right or upper end
editor-ends-none = Without values for its ends, the answer is in millimetres.

## Changes that are refused

editor-name-is-scored = { $name } is scored, so it has its name from the questionnaire. To change that, choose something else under "Scored as".
editor-name-would-score = { $name } is a question of the questionnaire. If this is that question, choose it under "Scored as".
editor-name-taken = The name { $name } is already in use.
editor-kind-is-scored = { $name } is scored, so people choose one option. For another kind of answer, first choose "Not scored".
editor-values-are-scored = { $name } is scored, so its values are { $values }. If the paper runs the other way, use "Reverse the values".
editor-codes-differ = Codes pasted: { $given }. Options on the page: { $count }.
editor-codes-repeated = Each option needs a value of its own.
editor-misfit = The number of options of { $name } is { $count } here, but { $wanted } in the questionnaire, so its score would be wrong. Add or delete boxes, or choose "Not scored".
editor-not-saved = Nothing was saved. { $problem }
editor-ousted = The question that was { $before } is no longer scored. It is now called { $name }.

## Pasting from a spreadsheet

editor-pasted = Pasted. Undo takes all of it back.
editor-paste-partly = Not everything could be pasted
editor-paste-partly-words = What is listed here changed nothing. Anything else was pasted, and Undo takes it back.
editor-paste-left-over = Cells that fell outside the table: { $count }. Check that the rows are beside the right questions.
editor-paste-not-understood = "{ $text }" is not one of the choices here.
editor-paste-other-boxes = "{ $text }" does not fit its boxes on the page. If it is right, choose it from the list.
editor-paste-two-ends = A line needs two different numbers, one for each end, such as 0; 10.
editor-paste-filtered = Nothing was pasted, since some questions are hidden. Turn off "Only those to check" first.
editor-question = Question
editor-column = Column
editor-why = Why

## Confirming the form

editor-only-to-check = Only those to check
editor-check-hint = Compare each with its picture, and correct what is wrong. Then confirm the form.
editor-to-check = To check: { $count }. Until the form is confirmed, none of its records is final.
editor-to-check-short = { $count } to check
editor-look-first = Look at this first. Scroll through all that is to check, and then confirm.
editor-save-first = Save first
editor-save-first-words = Save your changes before you confirm. That shows what is still to check.
editor-confirm = Confirm the form
editor-confirmed = The form is confirmed.

## A booklet of several questionnaires

editor-add-part = Add a questionnaire
editor-choose = Choose…
editor-part-name = Short name of { $title }
editor-part-name-unfit = A short name begins with a letter, and has only the letters a to z, digits and _.

## Unsaved changes to a form that was changed elsewhere

editor-draft-collides = Your unsaved changes are back. Meanwhile, some of the same things were changed elsewhere; there, yours were kept. Check the form before you save. Undo drops your changes.
editor-draft-lost = The form has other pages now, so the changes that you had not saved could not be brought back.
