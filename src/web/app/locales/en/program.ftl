### What the program says, by the codes of `message!` in the Rust source. Each is one or more whole sentences.

## Frames around other messages

just = { $problem }
in-english = { $text }
about-file = { $file }: { $problem }
on-page = Page { $number }: { $problem }
in-field = Page { $number }, { $field }: { $problem }
in-score = { $score }: { $problem }
in-attachment = In the attachment { $name }: { $reason }
in-unnamed-attachment = In an attachment: { $reason }
of-items = { $items }: { $what }
of-all-items = All questions: { $what }
page-of-form = page { $number } of { $form }

## The disk and the study

out-of-date = Something has changed meanwhile, so this was not done. Load the screen again.
request-broke-program = ticksheet broke down on this. Nothing was changed.
store-failed = The study could not be read or saved. Check that the disk has room and that you may write there, and try again. Finished work is kept.
file-held-open = If this is open in Excel or another program, close it there and try again. Otherwise check that you may change it.
file-not-found = This file or folder was not found. Check its spelling.
file-forbidden = You are not allowed to use this file or folder. Choose another place, or ask for access.
disk-full = The disk is full. Make room and try again. Finished work is kept.
disk-trouble = The disk did not answer as it should. Check that it is connected, and try again.
file-too-large = The file is larger than { $megabytes } MB. Is it the right one?
needs-newer-program = This was made by a newer ticksheet, and has been left untouched. Install the newer one.
study-name-taken = Give the study a name that no other study has.
study-not-in-folder = There is no study in that folder. Choose the folder that bears the study's name.
study-gone = That study has been moved or removed. Go back to the list of studies.
study-being-read = Scans are being read into this study by another ticksheet. Wait for that, or stop it.
study-moved = This study was moved, or replaced by a copy, while it was open. Nothing was saved. Start ticksheet again, and check your last decisions.
study-replaced = This study was replaced by a copy while it was open. You now see that copy, without what was decided after it was made. If somebody withdrew since then, erase them again. Start ticksheet again to clear this notice.
study-open-elsewhere = This study is open on the computer { $machine }, and two computers at once would damage it. Quit ticksheet there. If that computer is off, wait two minutes.
study-read-only = Nothing can be saved in this study's folder. Copy it to a place where you may write.
study-being-changed = Somebody else is changing this study, and you may only read it. Try again when they pause.
study-damaged = This study is damaged. Open your latest backup instead.
stored-form-unusable = A form in this study is damaged. Open your latest backup instead.
store-in-use = Another program has the study open. Close it.
files-behind = Your decisions are saved, but the tables in the study's folder are not up to date. { $problem }
backup-inside-study = Choose a folder outside the study, best of all on another disk.
backup-just-made = A backup was made there just now.
erasure-unfinished = An erasure is not finished, so erased data may still be in the study's folder.
erasure-held-up = { $unfinished } { $problem } It is finished as soon as that is possible.
erasure-is-final = An erasure cannot be undone.
no-such-participant = This study has no participant with that id.
participant-withdrawn = That participant has withdrawn. If this form is theirs, open its record and erase it.

## Taking in scans

form-needed = Add the form first, under Forms.
scans-needed = Add scans first.
no-files = There are no files there.
names-unusable = The ids cannot be taken from the file names in that way. Point at the parts again.
upload-cut-short = The file did not arrive whole. Add it again.
upload-too-large = A dropped file may have { $gigabytes } GB at most. Choose its folder instead.
zip-unusable = { $file } could not be unpacked. Unpack it yourself, and add the folder.
folder-away = The folder { $folder } cannot be reached.
read-when-back = { $problem } Read again when it is back.
still-watched = { $problem } The folder is still watched.
reading-broke-down = The reading broke down. Finished pages are kept, so read again.
language-missing = Text recognition for the form's language is not installed, so all typed text goes to a person. Ask whoever installed ticksheet to add the language.
language-damaged = Text recognition does not start, so all typed text goes to a person. Install ticksheet again, and read again.

## Why a file or a page was not read

file-empty = The file is empty. Copy it again from where it came from, or scan the page again.
file-damaged = The file is damaged or cut short. Copy it again from where it came from, or scan the page again.
file-unopenable = The file cannot be opened. Check that it is there, and that you may read it.
file-unreadable-kind = ticksheet cannot read this kind of file. If it is a scan, save it as PDF or JPEG. If not, leave it out.
file-several-pictures = The file holds several pictures. Save them as a PDF, or each as a JPEG.
file-too-many-pages = The file has more than { $most } pages. Split it.
file-changed-meanwhile = The file changed while it was being read. Wait until it is whole, and read again.
image-empty = The picture is empty. Scan the page again.
image-too-large = The picture is too large. Scan the page at 200 or 300 dpi.
pdf-locked = The PDF is locked with a password. Open it with the password, and save a copy without one.
pdf-undrawable = Part of this PDF page cannot be shown, and may be an answer. Open it, print it to a new PDF, and add that.
attachment-too-deep = It lies too deep inside other attachments. Save it on its own.
attachment-too-large = It is larger than { $megabytes } MB. Save it on its own.
page-broke-program = ticksheet broke down on this page. Scan it again, or enter it by hand.
page-matches-none = This page is like none of the study's forms.
page-only-resembles = This looks like { $page }, but does not fit it. It may be another printing, or be torn or folded.
page-boxes-dropped-out = This has the words of { $page }, but the scanner has left out its boxes. Scan it again in grey or colour, with colour dropout off.
page-fits-two = This page fits two of the study's forms equally well. Say which it is.
page-fed-together = Two sheets went through the scanner together, and one hides part of the other. Scan both again, one at a time.
page-more-paper = The scan shows more paper, beside the page that was read. { $reason }
page-only-comment = The page is empty, but has a comment. Open the PDF to read it.
page-erased = This page has been erased.
page-dismissed = Left out by { $who }.
page-duplicate = This is the same sheet as { $file }, page { $number }.
page-held = Its printed words differ from the form's, so it may be another form.
page-refused = Its printed words differ from the form's, and { $who } said that it is another form. Add that form, and read again.
page-placed = Placed by { $who }.
page-not-read-yet = This page has not been read yet.
page-gone-unread = This page has not been read yet, and its file is gone. Put the file back, or take it out of the study.
original-missing = The scan { $file } is no longer where it was. Put it back, or choose its folder under Scans and read again.
original-changed = The scan { $file } has changed since it was read. Put the original back, or read again under Scans.
points-outline-nothing = Those points do not outline the page. Click the four places again, in their order.

## Why a record is not final

record-pages-missing =
    { $count ->
        [one] Page { $numbers } is missing.
       *[other] Pages { $numbers } are missing.
    }
record-page-twice = It has the same page of the form twice. Move one, or leave it out.
record-ink = Page { $number } has writing or a mark that is no part of an answer.
record-comment = Page { $number } has a comment.
record-beside-erased = A page that was scanned with it has been erased. If this is that person's too, erase it.
record-mixed-versions = Its pages were read with different versions of the form. Read the scans again.
record-unfit-scoring = It was read with an earlier version of the form, which was scored differently. Read the scans again.
record-two-names = One sheet lies under two participants' names. Say whose it is, or take out the wrong file.
record-participants = Its pages, its file's name or a checker give different participants. Say whose it is.
record-visits = Its pages, its file's name or a checker give different visits. Say which it is.
record-names-withdrawn = It now has the id of somebody who has withdrawn. If it is theirs, erase it. If not, correct its file's name.
record-lookalike = It looks just like an earlier form, and may be a copy. Say that it is a form of its own, or leave its pages out.
record-order = The order of the scans does not show that these pages are one person's. Check that they belong together.
record-unread-between = Unread pages lie between its pages, so these may be two people's. Check that they belong together.
record-fronts-then-backs = All fronts seem to be scanned first and all backs after them, so its pages may be different people's. Check that they belong together.
record-latecomer = One page came later, and could be somebody else's. Check that these pages belong together.
record-worked-apart = Two checkers gave one page to different people. Check that these pages belong together.
record-rescan = Two scans of the same paper put its pages together differently. Check that they belong together.
record-packet-lacks = This person's set of forms lacks { $forms }.
record-packet-has-twice = This person's set of forms has { $form } twice, or the next set lacks a form.
record-packet-ids = The forms in this person's set give different participants or visits.
record-packet-erased = A form in this person's set has been erased.
record-packet-order = The forms seem to be scanned in another order than the one under Forms.
record-packet-unread-inside = Unread pages lie inside this set of forms, so it may be two people's. Say whose form this is.
record-packet-rescan = Two scans of the same paper put it in different people's sets. Say whose form this is.
record-gone = This record no longer exists. Its pages may have been moved to another.
record-of-other-form = That record is of another form.

## More about a doubt

text-no-engine = Text recognition does not start.
text-no-language = Text recognition lacks the form's language.
text-runs-out = It runs out of its box.
text-unsure = Part of it is unclear.
text-more-ink = There is more ink than was read.
text-letter-or-digit = A letter could be a digit, or a digit a letter.
text-struck-out = It may be struck out or written over.
text-ink-beside = There is other ink beside it.
text-odd-size = It is very small or very large.
text-gap = There is a gap in it.
text-prefix = Its first character could be the letter that all ids begin with.
text-not-digits = It holds more than digits.
text-may-be-withdrawn = It could be the id of somebody who has withdrawn.
reopened-flagged = A table that was typed in by hand has another answer.
reopened-spot-differs = In a spot check, somebody saw another answer.
reopened-worked-apart = Two checkers decided differently.
reopened-needs-third = Two checkers disagree, so a third decides.
reopened-look-again = A checker wants it looked at again.
reopened-rescanned = This sheet was scanned twice, and the scans differ here. The paper may have been corrected.
reopened-form-changed = The form was changed here while this was being checked.
reopened-form-changed-after = The form was changed here after it had been checked. { $earlier }
earlier-unreadable = { $who } found { $field } unreadable.
earlier-unanswered = { $who } found { $field } unanswered.
earlier-value = { $who } gave { $field } the answer { $value }.

## Decisions

name-needed = Give your name, in up to { $most } characters.
one-line-needed = Give one line of up to { $most } characters.
one-or-both = Choose one answer, or say that both marks are meant.
changed-by-other = { $who } has just changed this, perhaps in another tab. Nothing was saved, so look at it again.
settled-meanwhile = This has been settled meanwhile, or more scans have been read. Nothing was saved, so look at it again.
undone-already = That decision has been undone already.
type-date = A date, such as 2024-12-31.
type-number = A number.
type-millimetres = Millimetres along the line, from 0 to { $length }.
type-on-scale = The place on the line, from { $start } to { $end }.
type-cpr = A CPR number, as DDMMYY-SSSS.
type-at-least = At least { $min }.
type-at-most = At most { $max }.
type-from = Not before { $day }.
type-until = Not after { $day }.
type-like = It looks like { $example }.
value-too-long = It is longer than { $most } characters.
value-more-than-boxes = It has more characters than there are boxes.
value-check-digit = Its check digit is wrong.
value-unlike-example = It should look like { $example }.
value-no-option = The possible answers are { $values }.
value-no-number = It is not a number.
value-separator = Its point or comma could mark thousands or decimals. Leave it out of thousands, or add a 0 to the decimals.
value-below = It is below { $min }.
value-above = It is above { $max }.
value-before = It is before { $day }.
value-after = It is after { $day }.
value-day-or-month = Its day and month could be either way round. Type the year first, as in 2024-12-31. To be spared this, say under Forms how people write dates.
value-no-date = It is not a date with a whole year. Type it as in 2024-12-31.
value-no-cpr = It is not a CPR number, which has ten digits and begins with a date.

## Scores

attention-marked = { $note } ({ $item }: { $marks })
attention-unconfirmed = Perhaps: { $note } ({ $item }: { $marks }). The form has not been confirmed, so look at the paper
attention-in-doubt = { $note } ({ $item } has not been checked yet)
attention-unreadable = { $note } ({ $item } is unreadable, so ask the participant)
withheld-invalid = { $item } has no valid answer.
withheld-unanswered = No question is answered.
withheld-blanks = Unanswered: { $blank } of { $applicable }. Allowed: { $allowed }.
withheld-part = A score that it is made from is missing.
score-needs-questions = Give each score a name, and tick the questions that count towards it.
score-too-many-blanks = { $score } needs at least one answer. Allow fewer unanswered questions.
score-never-varies = Its lowest and highest values are the same, so it cannot be put on a scale.
score-bands = Each band needs a name, and must begin above the one before.

## Forms

form-not-in-folder = There is no form in that folder. Choose one form's own folder.
form-there-already = This study has a form of that name already.
form-name-twice = Two forms have the name { $form }. Remove one.
form-in-use = Scans have been read with this form, so it cannot be removed. You can still edit it.
form-lacks-items = The form { $form } has no place for { $items }, which will count as unanswered. Add them in the editor.
form-changed-elsewhere = The form was changed elsewhere since you opened it, so nothing was saved. Load this screen again to see it.
not-saved = Correct this first. { $problem }
field-name-twice = Page { $other_page } has a question of this name already. Rename one of them.
field-name-empty = Its name is empty, or has spaces around it.
field-off-page = A box has no size, or lies off the page.
field-range-out-of-order = Its lowest value is above its highest.
field-dates-out-of-order = Its earliest date is after its latest.
field-needs-cells = Say how many boxes it has, from 1 to { $most }.
field-value-twice = The value "{ $value }" is empty, is used twice, or has "|" in it. Give each option its own value.
field-value-not-of-item = The questionnaire has no value "{ $value }" for this question. Use { $values }.
tried-read = Read as page { $number }. Answers: { $fields }, of which in doubt: { $doubts }.
tried-blank = An empty page.
blank-unusable = The picture of the blank form cannot be used. { $problem }
blank-too-small = The picture is too small to find the questions in. Scan the blank form at 200 or 300 dpi.
blank-too-long = A form may have { $most } pages at most. If these are filled-in forms, tick "No blank form is left".
blank-empty = Nothing is printed on these pages. Add the blank form.
too-few-forms = These are too few to rebuild a blank form from. It takes at least { $least } filled-in forms of the same printing, and better { $better }.
learnt-from-few = Only { $count } forms were found. With fewer than { $better }, traces of marks may remain in the blank form.
learnt-pages-left-out = Pages that were like too few others were left out: { $count } of { $all }.
learnt-some-unopened = Some pages could not be opened, and were left out. You will see which when the scans are read.
learnt-trace = Page { $number }, { $field }: nearly everybody marked the same option, so a trace of it may remain. Look at it in the picture.
learnt-twin-page = Page { $number } looks the same as a page of another form in this study, so scans of neither can be read. Remove this form, and give it a study of its own.
learnt-other-order = Printed in another order than usual, and matched by their wording.
learnt-options-reordered = The options are printed in another order than usual. Their values follow the paper.
form-unconfirmed = The form { $form } has not been confirmed. Check it under Forms.
form-recognised = This was recognised as { $name }. Is that right?
form-looks-like = { $problem } It looks like { $other }.
form-lacks-questions = This may be another questionnaire than { $name }. These questions were not found: { $items }. They count as unanswered.
form-other-options = This may be another questionnaire than { $name }, where { $item } has { $own } options. The paper has { $printed }.
form-other-joint =
    This form is about { $printed ->
        [hip] the hip
        [knee] the knee
        [shoulder] the shoulder
        [neck] the neck
        [elbow] the elbow
       *[ankle] the ankle
    }, and { $name } is about { $own ->
        [hip] the hip
        [knee] the knee
        [shoulder] the shoulder
        [neck] the neck
        [elbow] the elbow
       *[ankle] the ankle
    }.
form-other-wording = The wording does not show that this is { $name }. Is the form's language right?
form-changed-instrument = The form was edited, and is now scored as { $name }.
item-changed = This question was edited. Check its values.
item-wording-unchecked = Its wording does not show that it is this question of the questionnaire.
item-other-wording = Its wording is more like another question's.
item-direction-unchecked = Nothing shows which way its scale runs. Check the values.
item-out-of-step = It seems to be printed the other way round from the rest. Check the values.
item-out-of-order = Its options seem to be printed in another order. Check the value of each.
item-against-codes = The printed numbers run against the options' words. The values follow the words.
item-contrary = People's answers here run against their other answers, so the values may be the wrong way round.
gap-wording = "{ $text }" looks like a question, but no boxes were found for it.
gap-boxes = These boxes belong to no question.
gap-numbers = The printed numbering skips { $numbers }. A question may have been missed.
gap-everything = Nothing to tick or circle was found. Draw the questions in the editor.
part-name-unusable = Give the questionnaire "{ $name }" a short name of its own, of letters and digits.
field-ends-alike = Its two ends have the same value.
question-is-scored = { $question } is used in this form's scoring. Take it out of the scoring first.
score-band-out-of-reach = { $score } runs from { $low } to { $high }, so it can never be "{ $band }".

## Lists and tables

table-unreadable = This cannot be read as a table. If it has a password, remove that. Otherwise save it as CSV or as an Excel file.
table-several-sheets = Several sheets have these columns. Save the one that you mean as a file of its own.
table-row-too-long = Row { $row } has more cells than the heading, so its values may have shifted. Look for a stray comma or semicolon.
table-row-too-short = Row { $row } has fewer cells than the heading. The rest count as empty.
table-column-twice = Two columns are named "{ $name }". Rename or remove one.
table-old-encoding = If accents look wrong, save the table as "CSV UTF-8" and add it again.
table-open-quote = A quotation mark in row { $row } is never closed, which hides the rows after it. Remove it.
list-has-no-ids = No ids were found. Give one id on each line, or head their column "participant".
list-two-columns = Several columns could hold the ids: { $names }. Head the right one "participant".
list-heading-assumed = Row { $row } is unlike the ids below it, and was taken for a heading. If it is an id, head the column "participant".
list-id-assumed = Row { $row } is unlike the ids below it, and was taken for an id. If it is a heading, remove it.

## Downloads

gap-unread = Forms may be missing from the file, because pages have not been read yet: { $count }.
gap-unknown = Forms may be missing from the file, because pages could not be read: { $count }.
gap-page-doubts = Doubts about whole pages are still open, and may change answers: { $count }.
export-own-shape = That kind of file cannot have a row for each participant. Choose Excel, for example.
export-no-participants = No record has a participant, so there can be no row for each. Take the ids from the file names under Scans, or give them in each record.
export-needs-ids = This table needs the participant and the visit, and one of them identifies a person. Give a passphrase to replace the ids, or choose a row for each form.
export-repeats-left-out = Forms that were filled in twice are left out: { $count }. Choose which counts, under Participants.
export-nameless-left-out = Records with no participant are left out: { $count }.
export-unused-visits = No record is of the visit { $visits }. Check its spelling.
export-no-visit = Some records have no visit. Give them one.
export-visit-order = The visits were taken to be in this order: { $visits }. Check that under Participants.
export-short-key = The passphrase needs at least { $least } characters. Use a long one, and keep it secret.
export-too-large = The study does not fit in an Excel file. Choose CSV.
map-needs-columns = The table of names needs the columns "kind", "ours" and "theirs". Start from the one that comes with the download.
map-row-twice = Row { $row } of the table of names repeats an earlier row. Remove one.
map-name-refused = REDCap does not allow "{ $theirs }" for { $ours }. Copy the name from the project's codebook.
map-name-twice = The name "{ $name }" would be empty or used twice in REDCap. Give each its own in the table of names.
map-name-unknown = The table of names has { $ours }, which this study does not have. Check its spelling.
