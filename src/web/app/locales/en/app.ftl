### The screens' words. In a help text, each line is a paragraph.

## Everywhere

apply = Apply
apply-first = One choice is not applied yet. Press “Apply” beside it, or put it back.
cancel = Cancel
close = Close
confirm = Confirm
save = Save
start = Start
stop = Stop
remove = Remove
undo = Undo
previous = Previous
next = Next
show-more = Show more
show-all = Show all { $count }
loading = Loading
progress = Progress
help = Help
language = Language
quit = Quit
studies = Studies
participant = Participant
visit = Visit
form = Form
record = Record
question = Question
answer = Answer
score = Score
status = Status
scan = Scan
file = File
pages = Pages
the-scan = The scan
the-scans = The scans
the-blank = The blank form
enlarge = Enlarge { $what }
that-is-right = Yes, that is right
page-number = Page { $number }
page-of = Page { $number } of { $form }
page-of-pages = Page { $number } of { $count }
scan-name = { $file }, page { $number }
erased-file = An erased file
so-many-of = { $count } of { $all }
record-count =
    { $count ->
        [one] { $count } record
       *[other] { $count } records
    }
file-count =
    { $count ->
        [one] { $count } file
       *[other] { $count } files
    }
doubt-count =
    { $count ->
        [one] { $count } doubt to check.
       *[other] { $count } doubts to check.
    }
status-final = final
status-provisional = not final yet
status-incomplete = incomplete
status-sure = read clearly
status-review = to check
status-checked = checked
value-none = no answer
value-unreadable = unreadable
page-broke-down = Something went wrong on this screen. Load it again, and check your last decision. In English: { $detail }
not-running = ticksheet is not running any more, so nothing can be saved. Start it again.
request-refused = ticksheet did not understand that. Load this screen again.
# The program shows this one without the app, so it must stay on one line.
stale-address = This address is no longer valid. Start ticksheet again from the menu, or open the whole address that it printed.
stopped = ticksheet has stopped
stopped-all-saved = Everything is saved. You can close this tab.

## Choosing a folder

folder = Folder
folder-go = Go
folder-up = Up
folder-holds = Files here: { $files }. Folders: { $folders }.
folder-choose = Choose this folder

## What is still open

all-done = Everything is done
still-open = Still open:
open-no-form = No form has been added
open-broken-forms =
    { $count ->
        [one] { $count } form cannot be used
       *[other] { $count } forms cannot be used
    }
open-unconfirmed-forms =
    { $count ->
        [one] { $count } form to confirm
       *[other] { $count } forms to confirm
    }
open-no-scans = No scans have been added
open-reading = Scans are being read
open-folders-away =
    { $count ->
        [one] { $count } folder cannot be reached
       *[other] { $count } folders cannot be reached
    }
open-new-files =
    { $count ->
        [one] { $count } file not read yet
       *[other] { $count } files not read yet
    }
open-unread-pages =
    { $count ->
        [one] { $count } page not read yet
       *[other] { $count } pages not read yet
    }
open-changed-forms =
    { $count ->
        [one] { $count } form changed since the scans were read
       *[other] { $count } forms changed since the scans were read
    }
open-doubts =
    { $count ->
        [one] { $count } doubt to check
       *[other] { $count } doubts to check
    }
open-unknown-pages =
    { $count ->
        [one] { $count } unknown or damaged page
       *[other] { $count } unknown or damaged pages
    }
open-incomplete-records =
    { $count ->
        [one] { $count } record with a problem
       *[other] { $count } records with a problem
    }
open-repeats =
    { $count ->
        [one] { $count } form filled in twice
       *[other] { $count } forms filled in twice
    }
open-nameless =
    { $count ->
        [one] { $count } record with no participant
       *[other] { $count } records with no participant
    }
open-visit-order = The order of the visits to confirm
open-erasure = An erasure is not finished
next-matter = Next: { $matter }
next-scans = Next: scans
next-results = Next: results

## Home

welcome = From paper questionnaires to scores
welcome-words = Give ticksheet your blank form and your scans. It reads the answers, asks you about the doubtful ones, and works out the scores.
your-studies = Your studies
new-study-name = Name of a new study
new-study-example = such as Hip study 2026
demonstration-open = Open a demonstration
demonstration-reading = Reading three sample forms…
study-from-folder = Open a study from another folder…
study-folder = The study's folder
studies-kept-in = Nothing leaves this computer. New studies are kept in { $folder }
help-home =
    A study holds your forms, your scans and every decision about them. Give a new one a name to begin, or open the demonstration to look around.
    Each study shows what is still open in it. Click a line to go to where it is settled.
    To use a backup, choose "Open a study from another folder".

## A study's frame

steps = Steps
step-forms = Forms
step-scans = Scans
step-queue = Review
step-results = Results
tab-queue = Doubts
tab-handwriting = Handwriting
tab-records = Records
tab-participants = Participants
tab-pages = Other pages
tab-spot = Spot check
tab-overview = Overview
tab-audit = History
who-is-checking = Who is checking?
your-name = Your name
name-is-kept = Your name is kept with each decision that you make.
change-checker = Change checker

## Forms

forms-in-order = In the order in which each person filled them in.
add-your-form = Add your form
add-another-form = Add another form, if people filled in several
form-language = The form's language
no-blank-left = No blank form is left
drop-blank = Drop the blank form here: the PDF that it was printed from, a scan or a photo
drop-filled = Drop filled-in forms here, ten if you can
choose-files = Choose files…
finding-questions = Looking for the questions…
or-take = Or take
form-used-before = A form used before…
form-from-study = { $form }, from { $study }
form-specimen = { $form }, a sample for trying out
form-from-folder = A form from a folder…
form-folder = The form's folder
found-questions =
    { $questions ->
        [one] Found { $questions } question
       *[other] Found { $questions } questions
    } { $pages ->
        [one] on { $pages } page.
       *[other] on { $pages } pages.
    }
found-room = There is room to write: { $names }.
check-every-box = Check that every box is coloured.
questionnaire = Questionnaire
questionnaire-of = Questionnaire of { $form }
this-looks-like = This looks like
section-pages =
    { $count ->
        [one] Page { $pages }: { $what }
       *[other] Pages { $pages }: { $what }
    }
own-questions = your own questions
until-confirmed = No record of this form is final until you have checked this:
check-and-confirm = Check and confirm
open-table = Table of questions
files-are-one-form = The PDFs together are one form
none-of-these = None of these
own-scoring = My own scoring
same-as = The same as { $form }
its-scores = Scores: { $scores }
no-scores-yet = Its answers are read, but it has no scores yet.
matching-questions = Matching the questions…
learnt-anew-words = The questions are looked for again, and your own changes to this form are lost.
learn-anew = Go on
questions-not-found = These questions were not found: { $items }. Choose another questionnaire, or add them in the editor.
things-to-check =
    { $count ->
        [one] { $count } thing to check
       *[other] { $count } things to check
    }
dates-are-written = People write dates as
date-order-ask = Ask me when it could be either
date-order-dmy = Day, month, year
date-order-mdy = Month, day, year
date-order-ymd = Year, month, day
set-up-scoring = Set up scoring
change-scoring = Change the scoring
open-editor = Correct in the editor
move-up = Move up
remove-form-words = Remove this form from the study?
help-forms =
    Add each blank form that people filled in. ticksheet finds its questions and colours them. Click a page to see it large.
    Check that every box is coloured, and that the questionnaire is the right one. If not, choose "Correct in the editor".
    If no blank form is left, tick that box and add about ten filled-in forms instead.

## Scoring

scoring-for = Scoring for { $form }
total = Total
score-number = Score { $number }
no-name = No name
add-score = Add a score
remove-score = Remove this score
save-scoring = Save the scoring
counts = Counts
reversed = Reversed
needs-attention = Needs attention
example = Example
points = Points
count-question = Count { $id }
reverse-question = Reverse { $id }
attention-for = Attention for { $id }
attention-never = never
attention-from = from { $answer }
example-answer = Example answer to { $id }
example-scores = The example's score
no-score = No score
worked-sum = The sum of { $points }.
worked-mean = The mean of { $points }.
worked-blanks = Each unanswered question is filled in from the rest.
worked-percent = That is put on a scale from 0 to 100.
worked-range = Scores run from { $low } to { $high }.
score-name = Name
options-count-as = Options count as
count-as-values = their values
count-from-0 = 0, 1, 2 and so on
count-from-1 = 1, 2, 3 and so on
score-is = The score is
the-sum = the sum
the-mean = the mean
blanks-allowed = Unanswered questions allowed
as-percent = Put it on a scale from 0 to 100
add-band = Add a named band
band-from = From
band-name = it is called
remove-band = Remove band { $number }
help-scoring =
    Tick the questions that count towards the score. Tick "Reversed" where a question's scale runs the other way.
    The example is scored as you go. Enter the answers of a form that you have scored by hand, and compare.
    An answer that needs attention is shown at the top of Results.

## Scans

no-form-yet = This study has no form yet.
filled-in-forms = The filled-in forms
drop-scans = Drop scans here: files, a folder or a ZIP
choose-scans-folder = Choose a folder on this computer…
scans-folder = The folder with the scans
copying = Copying…
copying-file = File { $number } of { $count }
not-added = Not added: { $files }.
files-copied =
    { $count ->
        [one] { $count } file copied into the study
       *[other] { $count } files copied into the study
    }
files-in =
    { $count ->
        [one] { $count } file in { $folder }
       *[other] { $count } files in { $folder }
    }
folder-cannot-be-reached = { $folder } cannot be reached. Connect it, or forget it if it has nothing new.
forget-folder = Forget this folder
own-settings = It has its own settings: { $settings }.
own-two-sided = both sides
own-form-per-file = one form in each file
own-packet = each person's forms together
own-ids = ids in the names
own-no-ids = no ids in the names
about-these-scans = About these scans
both-sides = Both sides of every sheet were scanned
form-per-file = Each file holds just one form
forms-lie-together = Each person's forms lie together: { $forms }
ids-in-names = Do the file names say whose form it is?
point-at-parts = Yes, show where…
point-again = Change…
names-say-nothing = No, they do not
point-after-adding = Add scans first. You can then point at the id in a name.
point-at-participant = Click the part that is the participant's id. If it has several pieces, click each.
point-at-visit = Click the part that is the visit. If it has several pieces, click each.
point-further = If the id has more pieces, click them. If the name also has the visit, press "Visit" above.
use-for-all-files = Use this for all files
another-example = Another example
names-do-not-fit = Names that do not fit this: { $count } of { $all }.
list-of-ids = Do you have a list of the participants' ids?
list-of-ids-words = It shows who is missing, and fewer handwritten ids need a look.
add-list = Add a list, from Excel or CSV…
replace-list = Replace the list…
ids-listed = On the list: { $count } ({ $ids })
read-the-scans = Read the scans
keep-watching = Keep watching, and read what the scanner adds
watching = Watching for new scans.
opening-files = Opening the files…
pages-done = Pages: { $done } of { $pages }.
minutes-left =
    { $count ->
        [0] Less than a minute left.
        [one] About { $count } minute left.
       *[other] About { $count } minutes left.
    }
review-meanwhile = Start reviewing meanwhile
help-scans =
    Scan at 200 or 300 dpi, in grey or colour. Keep each person's pages together, in order.
    Drop the files here, or choose the folder that they are in. Then answer the questions on the right, and press "Read the scans".
    You can add more scans at any time. Nothing is counted twice, and your decisions are kept.

## Doubts

reason = Reason
every-reason = Every reason
about-a-page = About a page
every-question = Every question
two-checkers = Two checkers
handwriting-at-once = Many at a time
left = { $count } left
skip = Skip
show-skipped = Show the { $count } that you skipped
show-all-doubts = Show all doubts
queue-empty = No doubts are left, but other things are still open
queue-filter-done = These doubts are settled
queue-waits-for-reading = Scans are still being read. New doubts will appear here
queue-waits-for-other = You have seen every doubt. Some wait for another checker
nothing-to-undo = There is nothing to undo here. Any answer can be corrected in its record.
saved-answer = Saved { $question }: { $answer }.
saved-rows = Saved { $count } rows.
saved-look = You looked at { $scan }.
saved-left-out = { $scan } is left out.
saved-ignored = That place is ignored from now on.
saved-same-form = These pages count now.
saved-other-form = Those pages are left out. Add their form under Forms.
undone = Your last decision is undone.
undone-answer = Your decision on { $question } is undone.
counts-once-two-agree = It counts once two checkers agree.
correct-an-answer = Correct an answer
accept = Accept: { $answer }
accept-line = Accept all { $count } rows on the line
no-answer = No answer
unreadable = Unreadable
whole-page = Whole page
two-marks = Two marks…
one-mark-after-all = One mark after all
both-meant-scored = Both are meant: score { $value }
both-meant-no-score =
    { $count ->
        [2] Both are meant: no score for this question
       *[other] All are meant: no score for this question
    }
option-marked = marked
option-suggested = suggested
option-present = now
listed-ids-like-it = Like it on your list:
which-is-on-paper = One of these was read, and the other entered by a person. Which is on the paper?
this-scan = This scan: { $answer }
other-scan = Another scan ({ $scan }): { $answer }
elsewhere = Elsewhere in this record
page-says = Page { $number } says: { $value }
file-name-says = The file's name says: { $value }
turn = Turn
key-from-paper = The scan cannot be shown, so enter this from the paper.
comment-in-file = Comment in the file:
comment-empty = (no text)
page-has-writing = Something else is written on this page
page-has-comment = This page has a comment
does-it-change-an-answer = Does it change any answer?
on-another-scan = On another scan of the same sheet
changes-no-answer = This changes no answer
correct-an-answer-more = Correct an answer…
which-answer-changes = Which answer does it change?
done-correcting = Done correcting
leave-page-out = Leave this page out
ink-recurs =
    { $count ->
        [one] { $count } form has writing or a mark at this place
       *[other] { $count } forms have writing or a mark at the same place
    }
ink-recurs-words = If people answer something here, add it to the form. If all of it is names, stamps or page numbers, ignore the place. Nobody is then asked about writing of this size there, on later forms either.
some-are-shown = { $count } of them are shown.
ignore-place = Ignore this place
add-question-here = Add a question here
add-option-here = Add an option
look-at-each = Look at each form
form-cannot-be-opened = This form cannot be opened. See what is wrong with it under Forms.
print-differs =
    { $count ->
        [one] Is this the same form? The printed words differ on { $count } page
       *[other] Is this the same form? The printed words differ on { $count } pages
    }
print-differs-words = One word can make it another questionnaire, such as knee for hip. These pages do not count until you say that it is the same form.
your-form-says = Your form says
the-scans-say = The scans say
is-same-form = It is the same form
is-other-form = It is another form
help-queue =
    Each card shows something that ticksheet is not sure of. Look at the picture, and press the key of what the person meant. Enter accepts the suggestion.
    Every decision is saved at once, and Z takes the last one back. In a text box, hold Alt with the letter.
    If you cannot tell, choose "Unreadable" rather than guess.
advice-two_marks = If one is clearly meant, choose it. Otherwise say that both are meant, and the questionnaire's own rule decides.
advice-corrected = The person changed their mind. Choose the mark that is not scribbled out.
advice-between = Choose the option that it is clearly nearest to. If it lies halfway, choose "Unreadable".
advice-faint = Compare it with this person's other marks on the whole page. If it is only a speck, choose "No answer".
advice-struck_through = The person has probably taken the answer back. Then choose "No answer".
advice-stray_ink = Read what is written. Accept the mark only if that changes nothing.

## Why something is in doubt: a short name, and a sentence

reason-two_marks = Two marks
doubt-two_marks = More than one option is marked. Choose the one that is meant, or say that both are.
reason-corrected = Corrected
doubt-corrected = One mark is scribbled out. The other is suggested.
reason-blacked_out = Blacked out
doubt-blacked_out = The mark is much heavier than this person's others, and may be cancelled.
reason-filled = Filled box
doubt-filled = A box is filled in, which may be an answer or a cancellation.
reason-between = Between options
doubt-between = A mark lies between or beside the options.
reason-erased = Rubbed out
doubt-erased = A fainter second mark may have been rubbed out.
reason-faint = Faint mark
doubt-faint = There is a faint or very small mark.
reason-struck_through = Struck through
doubt-struck_through = A long line runs through this question.
reason-column_line = Line down a column
doubt-column_line = One long line passes through this option and those of other questions.
reason-second_look = Darker option
doubt-second_look = One option is darker than the others, and no mark explains it.
reason-writing_beside = Writing beside it
doubt-writing_beside = Something is written beside the question, and may change the answer.
reason-stray_ink = Other ink
doubt-stray_ink = There is ink at this question that is no part of its answer.
reason-comment = Comment
doubt-comment = Somebody has commented on this question.
reason-odd_shape = Unusual mark
doubt-odd_shape = The mark is unlike this person's others. It may be writing, or struck out.
reason-cut_off = Cut off
doubt-cut_off = Part of the question lies outside the scan.
reason-vanished = Light pen
doubt-vanished = No mark shows, but this person's other marks barely do. Check the paper.
reason-covered = Covered
doubt-covered = Part of the question is covered, torn off or too dark to see.
reason-boxes_dropped_out = Boxes missing
doubt-boxes_dropped_out = The scanner has left out the boxes, so light marks may be gone too. Scan in grey or colour, with colour dropout off.
reason-misaligned = Shifted
doubt-misaligned = The print here does not line up with the blank form.
reason-handwriting = Handwriting
doubt-handwriting = This is handwritten, and the suggestion is only a guess.
reason-written = Handwriting to confirm
doubt-written = This is handwritten, and nothing else confirms it.
reason-unclear_text = Unclear text
doubt-unclear_text = The text could not be read with certainty.
reason-own_digits = Other digits
doubt-own_digits = The form's script has digits of its own, which can pass for different ones.
reason-bad_format = Unexpected text
doubt-bad_format = The text is not what is expected here.
reason-no_barcode = No barcode
doubt-no_barcode = There is ink here, but no barcode could be read.
reason-disagrees = Disagreement
doubt-disagrees = Another source gives a different answer.
reason-placed_by_hand = Placed by hand
doubt-placed_by_hand = A person placed this page, so each answer needs a look.
reason-to_key = Enter by hand
doubt-to_key = Enter what the scan or the paper shows.

## Handwriting

handwriting-words = Correct the wrong ones. Empty one to leave it for later.
accept-readings =
    { $count ->
        [0] Accept
        [one] Accept
       *[other] Accept these { $count }
    }
rest-come-next = Those that you have not scrolled to come next.
handwriting-empty = No handwriting is waiting here
handwriting-left-empty = Left empty, and waiting under Doubts: { $count }
help-handwriting =
    Under each handwritten number is what ticksheet read. Compare them. Click a wrong one and type over it.
    Then press Enter to accept all that you have had in view. Those in orange are the least certain.
    Empty a box if you want to see more of its page. It then waits under Doubts.

## Records

find-record = Find a record
find-by = Participant id or file name
only-with-problem = Only those with a problem
only-nameless = Only those with no participant
no-record-matches = No record matches.
first-scan = First scan
what-is-open = Still open
settle-its-doubts = Check this record's doubts
pages-belong-together = These pages belong together
form-of-its-own = This is a form of its own
lost-for-good = What is missing is lost for good
in-dispute = In dispute
according-to = According to
somebody-withdrawn = somebody who has withdrawn
source-path = the file's name
source-paper = the paper
source-checker = a checker
source-erased = an erased page
undo-page-decision = Undo the last decision on this page
move-page = Move to…
move-title = Which record does page { $number } belong to?
move-here = Move here
move-to-new = Make it a new record
scanned-before = Scanned just before
scanned-after = Scanned just after
has-pages = Has pages
help-records =
    A record is one person's filled-in form. It is final when all its pages are there and nothing about it is in doubt.
    Search for any part of a participant's id or a file's name. Click a record to see its pages and to settle its problem.
help-record =
    The scans are shown with what was read. Click any answer to correct it.
    If the record has a problem, the note beside the scans says what to do. If a page is somebody else's, move it to their record.

## Erasing

erase-record = Erase this record…
erase-record-title = Erase this record
take-out-file = Take out the file…
take-out-title = Take out { $file }
withdraw = Withdraw…
withdraw-title = Withdraw { $participant }
erase-words = This erases all answers, pictures and file names, also from the history. Reading the same scans again does not bring them back. Records: { $records }. Pages: { $pages }. Decisions: { $decisions }.
erase-guessed = Records on which the id is only a guess: { $count }. Confirm it first.
erase-unsettled = Other records have an id that is in doubt, and could be theirs too: { $count }.
erase-disputed = Other records may be theirs, as the id there is unclear or stands beside another: { $count }. They stay, without this id. Settle them first.
erase-beside = This erases only part of a record or a set of forms. Pages that stay, and may be somebody else's: { $count }. Settle that first.
erase-unmatched = Other pages in the same files are like no form, and stay: { $count }. Look at them under Other pages.
erase-scans-words = Scans that stay are for you to destroy with the paper. Copy this list, as the study will not keep it.
the-file = The file
file-deleted = Is deleted too
file-stays = Stays
file-stays-in-study = Stays among the study's scans, as it holds other pages too
erase-for-good = Erase for good
erase-is-final = This cannot be undone.
erased = Erased. Downloads, backups and copies that were made before still hold the data.

## Participants

find-id = Find an id
only-amiss = Only those with something amiss
only-repeated = Only those with a form twice
consent = Consent
not-on-list = not on the list
nobody-listed = Nobody is listed. Participants come from an id on the forms, from file names, or from you, in each record.
cell-complete = complete
cell-in-doubt = not final yet
cell-missing = missing
cell-repeated = twice
which-counts = { $place }: which form counts?
this-counts = This one counts
count-this-one = Count this one
visits-in-order = Visits in order:
is-this-their-order = Change is counted from the first visit. Is this their order?
put-before = Put { $visit } before { $other }
the-visit = The visit { $visit }
change-visit = Rename, merge or remove
new-name = New name
rename = Rename
merge-into = Merge into { $visit }
remove-visit-words = Its records stay, without a visit.
change-visit-words = This also holds for scans that come later. You can undo it under History.
help-participants =
    Each row is a participant, and each column a form at a visit. Click a cell to open its record.
    Where somebody has filled in a form twice, click it and choose which one counts.
    If somebody withdraws their consent, "Withdraw" erases them. You see first what will be erased.

## Other pages

which-pages = Which pages
pages-waiting = Unknown and damaged pages
pages-dismissed = Pages that were left out
pages-duplicate = Pages that were scanned twice
pages-blank = Empty pages
there-are-none = There are none.
pages-alike = { $count } pages that look alike
pages-unlike =
    { $count ->
        [one] { $count } page that is like no other
       *[other] { $count } pages that are like no other
    }
no-picture = No picture
select-these = Select these { $count }
select-none = Select none
leave-selected-out =
    { $count ->
        [one] Leave out { $count } page
       *[other] Leave out { $count } pages
    }
pages-left-out =
    { $count ->
        [one] { $count } page is left out.
       *[other] { $count } pages are left out.
    }
learn-from-selected = These are a form: add it
another-printing = another printing
rebuilding-blank = Rebuilding the blank form…
more-pages-follow = More pages follow when these are settled: { $count }.
not-a-duplicate = This is another sheet
add-its-form = Add its form
compare-the-words = Compare the words
place-or-key = Say which page it is…
this-is = This is
click-point = Click point { $number } on the scan. If it is torn off, first click another place for it on the blank form.
points-set = All four points are set.
start-again = Start again
key-by-hand = Enter by hand
read-it = Read it
help-pages =
    These pages fit none of your forms. Those that look alike lie together, so that you can select them at once.
    Leave out what is no questionnaire, such as a letter or a cover. If they are another printing of a form, select all of its pages and add it.
    If a page is torn or folded, scan it again, or say which page it is and enter its answers.

## Spot check

own-error-rate = This study's own error rate
own-error-rate-words = Enter a random sample of the answers that were read clearly, without seeing what was read. The same sample number gives the same sample.
sample-size = Answers
sample-number = Sample number
sample-start = Enter a sample
sample-handwriting = Only handwriting
sample-enter-what-you-see = Enter what you see.
sample-done = The sample is entered
sample-differences = Where you and ticksheet differ, the answer is now in doubt.
rate-marks = Marks and typed text: { $errors } wrong in { $fields }, which is { $rate } per 10,000 (95% interval { $low } to { $high }).
rate-handwriting = Handwriting: { $errors } wrong in { $fields }, which is { $rate } per 10,000 (95% interval { $low } to { $high }).
contact-sheet = The same answers side by side
contact-sheet-words = All of these were read as the same answer. Click any that looks different.
read-so = Read so: { $count }
help-spot =
    Here you check the answers that ticksheet was sure of.
    A sample gives an error rate for your report. The pictures side by side show a wrong one at a glance.
help-sample =
    Press the key of the answer that you see. What ticksheet read is hidden, so that it cannot sway you.
    You can stop at any time, and go on later with the same sample number.

## Overview

open-doubts-title = Doubts to check
answers-so-far = Read clearly: { $sure }. Checked: { $checked }.
final-records = Final records
other-records = Not final yet: { $provisional }. Incomplete: { $incomplete }.
pages-read = Pages read
other-pages = Empty: { $blank }. Scanned twice: { $duplicate }. Unknown: { $unknown }. Damaged: { $failed }. Not read yet: { $unread }.
errors-per-10000 = Errors per 10,000
against-the-list = Not on your list of participants: { $unknown }. On it, with no form: { $absent }.
missed-question = A question that may have been missed
missed-question-words = { $count } forms have ink on page { $number } of { $form } where no question is known. If it is one, add it in the editor and read the scans again.
doubts-by-reason = Doubts by reason
count-open = Open
count-settled = Settled
missing-answers = Missing answers
missing-unanswered = Unanswered
missing-not-applicable = Not applicable
missing-unreadable = Unreadable or two marks
missing-page = Page missing
no-answers-missing = No answers are missing.
help-overview =
    This counts the study's pages, records and doubts. Nothing here changes anything.
    If one question is often unanswered or in doubt, look at it under Forms: a box may be in the wrong place.

## History

needs-two-checkers = Each doubt needs two checkers
needs-two-checkers-words = They cannot see each other's choice. If they differ, a third checker decides.
confirm-all-handwriting = A person confirms all handwriting
latest-decisions = Latest decisions
download-history = Download the whole history
nothing-decided = Nothing has been decided yet.
when = When
who = Who
question-or-page = Question or page
decision = Decision
before = Before
after = After
was-undone = { $what } (undone)
gave-an-opinion = gave an opinion
hidden-until-settled = hidden until it is settled
action-value = decided
action-both = said that both marks are meant
action-unreadable = found it unreadable
action-flag = asked for a look
action-spot = entered it in a spot check
action-dismiss = left the page out
action-move = moved the page
action-place = said which page it is
action-distinct = said that it is another sheet
action-confirm = confirmed the record
action-participant = gave the participant
action-visit = gave the visit
action-choose = chose this record
action-lost = said that what is missing is lost
action-dispute = erased one of its ids
action-contest = found that two checkers had moved the page to different records
action-look = looked at a note
action-ignore = ignored a place
action-same_form = said that it is the same form
action-other_form = said that it is another form
action-rename_visit = renamed a visit
action-erase = erased
action-undo = undid a decision
help-audit =
    Every decision is listed here, with who made it and when. Any of them can be undone, except an erasure.
    With two checkers, each gives their own name with the button at the top.

## Results

no-results-yet = There are no results yet.
need-attention =
    { $count ->
        [one] { $count } record has an answer that needs attention
       *[other] { $count } records have an answer that needs attention
    }
rest-on-guesses = Not final yet, and shown with best guesses: { $count }.
score-count = n = { $count }
score-mean = mean { $mean }
score-sd = SD { $sd }
score-withheld = { $count } without a score
plot-counts = Counts from { $low } to { $high }: { $counts }
rows-of = { $first } to { $last } of { $all }
download = Download
file-format = Kind of file
format-xlsx = Excel
format-sav = SPSS
format-dta = Stata
format-csv = CSV
format-csv-semicolon = CSV with semicolons
format-redcap-events = REDCap, for a project that exists
format-redcap = REDCap, for a new project
format-jsonl = JSON Lines
format-ddi = DDI codebook
format-fhir = FHIR
rows = Rows
row-per-form = A row for each form
row-per-participant = A row for each participant
open-report = Open the report
save-report = Save the report
deidentify = Leave out names, file names and whatever else identifies a person
only-final = Only final records
passphrase = To replace the ids too, give a passphrase of 16 characters or more
map-words = If the project has other names, edit the table of names that comes with the download.
use-map = Use a table of names…
making-file = Making the file…
downloaded =
    { $count ->
        [one] Downloaded { $file }, with { $count } record.
       *[other] Downloaded { $file }, with { $count } records.
    }
not-final-left-out = Not final, and left out: { $count }.
not-final-included = Not final, and marked in the column "status": { $count }.
back-up = Back up…
back-up-words = Copies the study with its decisions, its forms and the scans that were dropped into it.
backup-folder = Where the backup goes, best of all on another disk
backing-up = Backing up…
backed-up = Backed up to { $folder }
help-results =
    The list at the top says what is still open. When it says that everything is done, every record is final.
    You can download at any time. Records that are not final hold best guesses, and are marked in the file. The files and the report are in English.
    Back up at the end of each day, to another disk.
