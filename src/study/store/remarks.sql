-- What format 5 adds to schema.sql.

-- What the machine found on an image that its readings do not account for.
CREATE TABLE remarks (
    image TEXT NOT NULL,
    number INTEGER NOT NULL,
    kind TEXT NOT NULL, -- ink, print or comment
    box_mm TEXT NOT NULL,
    fields TEXT NOT NULL, -- those that it puts in doubt, as a JSON list
    text TEXT NOT NULL, -- of a comment, or the printed words that the blank lacks
    picture_mm TEXT, -- null for ink that an earlier format noted. That gives a warning, and holds no record back
    jpeg BLOB,
    PRIMARY KEY (image, number)
);
CREATE INDEX print_remarks ON remarks (image) WHERE kind = 'print';
CREATE TRIGGER remarks_go_with_images AFTER DELETE ON images BEGIN DELETE FROM remarks WHERE image = OLD.key; END;

-- WHAT FOLLOWS from them. Gathering rebuilds all of it.

-- Images whose printed words differ from the blank's, and that nobody has called the same form.
CREATE TABLE held (image TEXT PRIMARY KEY, refused_by TEXT) WITHOUT ROWID;
-- Remarks that many sheets have at one place, which are put to a person once.
CREATE TABLE shared_doubts (
    id TEXT PRIMARY KEY,
    kind TEXT NOT NULL,
    template TEXT NOT NULL,
    template_page INTEGER NOT NULL,
    zone TEXT NOT NULL, -- the blank and the areas on it, in JSON
    position INTEGER NOT NULL
) WITHOUT ROWID;
-- The remarks that count, on any scan of a sheet. Those at ignored places are not here.
CREATE TABLE live_remarks (
    sheet TEXT NOT NULL,
    page TEXT NOT NULL,
    number INTEGER NOT NULL,
    position INTEGER NOT NULL,
    shared TEXT,
    shared_area INTEGER,
    waits TEXT, -- for a decision about its page, field or form; or it is a warning. Null once a person has seen it
    PRIMARY KEY (sheet, page, number)
) WITHOUT ROWID;
CREATE INDEX waiting_remarks ON live_remarks (shared, waits, position) WHERE waits IS NOT NULL;
-- The fields that remarks name. One is lifted if all of those lie at ignored places.
CREATE TABLE remarked (page TEXT NOT NULL, field TEXT NOT NULL, is_lifted INTEGER NOT NULL, PRIMARY KEY (page, field)) WITHOUT ROWID;
