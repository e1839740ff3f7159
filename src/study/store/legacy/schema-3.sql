-- From format 2 to format 3.

-- Null unless the handwriting model read it: the other plausible values, joined with '|'.
ALTER TABLE readings ADD COLUMN rivals TEXT;
CREATE INDEX handwritten_readings ON readings (page) WHERE rivals IS NOT NULL;
-- Clear handwriting that the study vouches for. Rebuilt whenever pages are gathered.
CREATE TABLE vouched (page TEXT NOT NULL, field TEXT NOT NULL, PRIMARY KEY (page, field)) WITHOUT ROWID;

-- The forms that each respondent filled in, as a JSON list. Each entry lists the ids of that form's printings.
ALTER TABLE files ADD COLUMN packet TEXT;
-- Set once the file's path is erased: the key of the file before it, and a digest of its folder.
ALTER TABLE files ADD COLUMN follows TEXT;
ALTER TABLE files ADD COLUMN folder TEXT;
-- The page that a duplicate repeats.
ALTER TABLE places ADD COLUMN twin TEXT;
-- Who a record is by a checker's word and by its packet, and whether that rests on another form's open doubt.
ALTER TABLE records ADD COLUMN given_participant TEXT;
ALTER TABLE records ADD COLUMN given_visit TEXT;
ALTER TABLE records ADD COLUMN packet_participant TEXT;
ALTER TABLE records ADD COLUMN packet_visit TEXT;
ALTER TABLE records ADD COLUMN borrows_doubt INTEGER NOT NULL DEFAULT 0;
-- The records that it was chosen among, and that choice's place among all choices.
ALTER TABLE records ADD COLUMN chosen_among TEXT;
ALTER TABLE records ADD COLUMN chosen_rank INTEGER;

-- Salted digests of the ids of participants who have withdrawn. Their pages have the outcome 'withdrawn'.
CREATE TABLE withdrawn (salt TEXT PRIMARY KEY, digest TEXT NOT NULL);
DROP TRIGGER decisions_stay;
CREATE TRIGGER decisions_stay BEFORE UPDATE OF id, at, who, page, field, action, follows, undoes, needs ON decisions
BEGIN SELECT RAISE(ABORT, 'decisions are never changed'); END;
CREATE TRIGGER values_stay BEFORE UPDATE OF old, new ON decisions WHEN NEW.old NOT IN ('', OLD.old) OR NEW.new NOT IN ('', OLD.new)
BEGIN SELECT RAISE(ABORT, 'a decision''s values can be erased, but never changed'); END;
