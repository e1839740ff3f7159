-- Format 5 of a study, with remarks.sql. The tables that may exist already are as in the earlier formats.

CREATE TABLE IF NOT EXISTS settings (key TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS shards (number INTEGER NOT NULL, total INTEGER NOT NULL, PRIMARY KEY (number, total));
-- Every version of every template that the study was read with.
CREATE TABLE IF NOT EXISTS templates (digest TEXT PRIMARY KEY, layout TEXT NOT NULL, instrument TEXT, added INTEGER NOT NULL);
CREATE TABLE IF NOT EXISTS blanks (template TEXT NOT NULL, page INTEGER NOT NULL, image BLOB NOT NULL, PRIMARY KEY (template, page));

-- The participants who are expected, and the visits in their order.
CREATE TABLE listed (role TEXT NOT NULL, key TEXT NOT NULL, spelling TEXT NOT NULL, position INTEGER NOT NULL, PRIMARY KEY (role, key)) WITHOUT ROWID;
-- Salted digests of the ids of participants who have withdrawn.
CREATE TABLE withdrawn (
    salt TEXT NOT NULL,
    digest TEXT NOT NULL,
    is_applied INTEGER NOT NULL, -- it has been carried out on the pages that the study had then
    PRIMARY KEY (salt, digest)
) WITHOUT ROWID;
-- Dropped scans that an erasure has yet to delete.
CREATE TABLE doomed (path BLOB PRIMARY KEY, sha256 TEXT NOT NULL);

-- WHERE PAPER WAS SEEN. A path inside the study's folder is relative to it, and an erased one is null.

-- A folder or a single file, and how it was scanned. A file belongs to the nearest one above it.
CREATE TABLE sources (id TEXT PRIMARY KEY, path BLOB, options TEXT NOT NULL, is_listed INTEGER NOT NULL);
CREATE TABLE files (
    key TEXT PRIMARY KEY, -- from its first content and name, and never changed
    source TEXT NOT NULL,
    path BLOB,
    shown TEXT NOT NULL,
    relative TEXT NOT NULL,
    hidden TEXT, -- a digest of content and path, once the path is erased
    sha256 TEXT NOT NULL,
    stamp TEXT NOT NULL, -- size and times, which spare hashing it again
    page_count INTEGER NOT NULL,
    presence TEXT NOT NULL, -- present, away or gone
    changed_at INTEGER NOT NULL, -- when its path, ids or presence last changed
    rank INTEGER NOT NULL, -- the order of scanning, which renaming does not change
    stack INTEGER NOT NULL, -- rises when a folder's file names are used again for other scans
    folder TEXT NOT NULL, -- the same for files that were first found together
    is_renamed INTEGER NOT NULL,
    participant TEXT, -- what its path claims
    visit TEXT
);
CREATE INDEX files_by_content ON files (sha256);
-- One page of one file. The oldest sighting of a sheet gives the sheet its key.
CREATE TABLE sightings (
    key TEXT PRIMARY KEY,
    file TEXT NOT NULL,
    number INTEGER NOT NULL,
    part INTEGER NOT NULL DEFAULT 0, -- 1 for the second page of a spread
    wave INTEGER NOT NULL, -- rises each time that the study meets new pages
    state TEXT NOT NULL, -- pending, elsewhere (another shard's), failed, seen, erased, or removed (a copy that was taken out)
    reason TEXT NOT NULL DEFAULT '', -- why it failed: a message in JSON, or an earlier format's English
    version TEXT,
    digest TEXT, -- of its pixels
    image TEXT,
    names_record INTEGER NOT NULL DEFAULT 0,
    admitted INTEGER NOT NULL DEFAULT 0, -- a finished reading has let it stay: 1 as a page that was not read, 2 as one that was
    same_as TEXT, -- if erased or removed: another sighting of the same sheet
    erased_with TEXT, -- if erased: the same for the pages of one record
    erased_owner TEXT -- and what stands for the participant, if they have withdrawn
);
CREATE INDEX sightings_by_file ON sightings (file, number);
CREATE INDEX sightings_by_digest ON sightings (digest);
CREATE INDEX unread_sightings ON sightings (state) WHERE state IN ('pending', 'elsewhere');

-- WHAT THE MACHINE FOUND.

-- The key is a digest of pixels, 'placed-' and an event's id, 'erased-' and a sighting's key, or a page's key of format 3.
CREATE TABLE images (
    key TEXT PRIMARY KEY,
    outcome TEXT NOT NULL, -- read, blank or unknown
    reason TEXT NOT NULL DEFAULT '', -- as a sighting's
    tried TEXT, -- a digest of the layouts that it was compared with
    template TEXT,
    template_page INTEGER,
    homography TEXT,
    fills_boxes INTEGER,
    lacks_language INTEGER NOT NULL DEFAULT 0, -- it has text that was read without Tesseract's data for its language
    is_unique INTEGER, -- no other sheet could give these pixels; null until it has been compared with the others
    twin TEXT, -- an image whose strokes coincide with its own
    presumed_twin TEXT, -- what format 3 took it to repeat, on weaker proof
    has_old_sketch INTEGER NOT NULL DEFAULT 0,
    sketch BLOB
);
CREATE TABLE readings (
    image TEXT NOT NULL,
    field TEXT NOT NULL,
    value TEXT NOT NULL,
    reason TEXT, -- null when the value is vouched for
    degree REAL,
    words TEXT, -- what a message in JSON adds to the reason, or an earlier format's English for both
    rivals TEXT, -- null unless the handwriting model read it: the other plausible values, joined with '|'
    is_named INTEGER NOT NULL DEFAULT 0, -- a file's name has borne the value out
    PRIMARY KEY (image, field)
) WITHOUT ROWID;
CREATE INDEX doubtful_readings ON readings (image) WHERE reason IS NOT NULL;
CREATE TABLE crops (image TEXT NOT NULL, field TEXT NOT NULL, box_mm TEXT NOT NULL, jpeg BLOB NOT NULL, PRIMARY KEY (image, field));
CREATE TRIGGER images_go_whole AFTER DELETE ON images BEGIN
    DELETE FROM readings WHERE image = OLD.key;
    DELETE FROM crops WHERE image = OLD.key;
END;

-- WHAT PEOPLE DID. Rows are only ever added. Erasure blanks values and their salt, and leaves the commitment.

CREATE TABLE events (
    id TEXT PRIMARY KEY,
    at INTEGER NOT NULL, -- microseconds since 1970, UTC
    who TEXT NOT NULL,
    page TEXT NOT NULL, -- a sighting, or empty for an event about the study
    field TEXT NOT NULL, -- empty for an event about the page
    action TEXT NOT NULL,
    old TEXT NOT NULL,
    new TEXT NOT NULL,
    follows TEXT NOT NULL, -- the last event here that its author knew of
    undoes TEXT,
    needs INTEGER NOT NULL, -- how many checkers must agree
    box_mm TEXT, -- where on the form it pointed
    template TEXT, -- the template page that its field was on, and how that lay on the scan
    template_page INTEGER,
    homography TEXT,
    details TEXT NOT NULL, -- a JSON object: what its author had before them
    salt TEXT NOT NULL,
    commitment TEXT NOT NULL -- SHA-256 of salt, old and new
);
CREATE INDEX events_by_field ON events (page, field);
CREATE INDEX events_by_time ON events (at);
CREATE TRIGGER events_remain BEFORE DELETE ON events BEGIN SELECT RAISE(ABORT, 'events are never removed'); END;
CREATE TRIGGER events_stay BEFORE UPDATE OF id, at, who, page, field, action, follows, undoes, needs, commitment ON events
BEGIN SELECT RAISE(ABORT, 'events are never changed'); END;
CREATE TRIGGER values_stay BEFORE UPDATE OF old, new, details, salt ON events
WHEN NEW.old NOT IN ('', OLD.old) OR NEW.new NOT IN ('', OLD.new) OR NEW.details NOT IN ('{}', OLD.details) OR NEW.salt NOT IN ('', OLD.salt)
BEGIN SELECT RAISE(ABORT, 'an event''s values can be erased, but never changed'); END;

-- WHAT FOLLOWS from the tables above. Gathering rebuilds all of it.

CREATE TABLE places (
    page TEXT PRIMARY KEY,
    position INTEGER NOT NULL,
    sheet TEXT NOT NULL,
    shown_as TEXT NOT NULL, -- itself, or a copy whose file is still there
    image TEXT,
    outcome TEXT NOT NULL, -- as in pages.csv, or hidden
    dismissed_by TEXT,
    placed_by TEXT,
    placing TEXT, -- what the order of scanning says, if it stands for a sheet that was read
    record TEXT,
    excuses_fills INTEGER NOT NULL DEFAULT 0,
    owner TEXT, -- the key of the participant whose sheet it is
    owner_is_guess INTEGER NOT NULL DEFAULT 0
) WITHOUT ROWID;
CREATE INDEX places_by_record ON places (record, position);
CREATE INDEX places_by_sheet ON places (sheet);
CREATE INDEX unsettled_places ON places (outcome) WHERE outcome IN ('unknown', 'failed');
-- Sheets that share a tie bear on each other's records.
CREATE TABLE ties (tie TEXT NOT NULL, sheet TEXT NOT NULL, PRIMARY KEY (tie, sheet)) WITHOUT ROWID;
CREATE INDEX ties_by_sheet ON ties (sheet);
CREATE TABLE records (
    id TEXT PRIMARY KEY,
    position INTEGER NOT NULL,
    template TEXT NOT NULL,
    faults TEXT NOT NULL, -- a JSON list of codes
    has_problem INTEGER NOT NULL,
    claims TEXT NOT NULL, -- for each role, what path, paper and checker say
    participant TEXT,
    participant_key TEXT,
    visit TEXT,
    visit_key TEXT,
    is_identified INTEGER NOT NULL,
    chosen_at INTEGER,
    chosen_among TEXT
) WITHOUT ROWID;
CREATE INDEX records_in_order ON records (position);
CREATE INDEX records_by_participant ON records (participant_key, position);
CREATE INDEX records_by_visit ON records (visit_key, position);
CREATE TABLE verdicts (
    page TEXT NOT NULL,
    field TEXT NOT NULL,
    settled INTEGER NOT NULL,
    action TEXT, -- of the decision that last settled it
    value TEXT,
    who TEXT,
    reopened TEXT, -- why it is open again, as a code in JSON
    voters TEXT NOT NULL, -- who has looked in the open round, as a JSON list
    PRIMARY KEY (page, field)
) WITHOUT ROWID;
-- Clear handwriting that the study vouches for.
CREATE TABLE vouched (page TEXT NOT NULL, field TEXT NOT NULL, PRIMARY KEY (page, field)) WITHOUT ROWID;
CREATE TABLE doubts (
    page TEXT NOT NULL,
    field TEXT NOT NULL,
    record TEXT NOT NULL,
    position INTEGER NOT NULL,
    reason TEXT NOT NULL,
    degree REAL NOT NULL,
    voters TEXT NOT NULL,
    PRIMARY KEY (page, field)
) WITHOUT ROWID;
CREATE INDEX doubts_worst_first ON doubts (degree DESC, position, field);
