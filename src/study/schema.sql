-- Format 1 of a study. It never changes: each later format is a file of changes beside it.

CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE shards (number INTEGER NOT NULL, total INTEGER NOT NULL, PRIMARY KEY (number, total));

-- Every version of every template that the study was read with.
CREATE TABLE templates (digest TEXT PRIMARY KEY, layout TEXT NOT NULL, instrument TEXT, added INTEGER NOT NULL);
CREATE TABLE blanks (template TEXT NOT NULL, page INTEGER NOT NULL, image BLOB NOT NULL, PRIMARY KEY (template, page));

CREATE TABLE files (
    key TEXT PRIMARY KEY,
    shown TEXT NOT NULL,
    absolute BLOB NOT NULL,
    relative TEXT NOT NULL,
    sha256 TEXT NOT NULL,
    stack INTEGER NOT NULL, -- rises when a folder's file names are used again for other scans
    page_count INTEGER NOT NULL,
    two_sided INTEGER NOT NULL DEFAULT 0,
    form_per_file INTEGER NOT NULL DEFAULT 0,
    participant TEXT, -- from the path
    visit TEXT
);

-- What the machine found.
CREATE TABLE pages (
    key TEXT PRIMARY KEY,
    file TEXT NOT NULL,
    number INTEGER NOT NULL,
    part INTEGER NOT NULL DEFAULT 0, -- 1 for the second page of a spread
    outcome TEXT NOT NULL, -- read, blank, unknown, failed, pending, or elsewhere (another shard's)
    reason TEXT NOT NULL DEFAULT '',
    template TEXT,
    template_page INTEGER,
    homography TEXT,
    sketch BLOB,
    fills_boxes INTEGER,
    version TEXT,
    tried TEXT, -- a digest of the templates that it was compared with
    names_record INTEGER NOT NULL DEFAULT 0
);
CREATE INDEX pages_by_file ON pages (file, number);
CREATE TABLE readings (
    page TEXT NOT NULL,
    field TEXT NOT NULL,
    value TEXT NOT NULL,
    reason TEXT, -- null when the value is vouched for
    degree REAL,
    words TEXT,
    PRIMARY KEY (page, field)
) WITHOUT ROWID;
CREATE INDEX doubtful_readings ON readings (page) WHERE reason IS NOT NULL;
CREATE TABLE crops (page TEXT NOT NULL, field TEXT NOT NULL, box_mm TEXT NOT NULL, jpeg BLOB NOT NULL, PRIMARY KEY (page, field));

-- What people decided. Rows are only ever added.
CREATE TABLE decisions (
    id TEXT PRIMARY KEY,
    at INTEGER NOT NULL, -- microseconds since 1970, UTC
    who TEXT NOT NULL,
    page TEXT NOT NULL,
    field TEXT NOT NULL, -- empty for a decision about the page
    action TEXT NOT NULL,
    old TEXT NOT NULL,
    new TEXT NOT NULL,
    follows TEXT NOT NULL, -- the last decision here that its author knew of
    undoes TEXT,
    needs INTEGER NOT NULL, -- how many checkers must agree
    box_mm TEXT -- where on the form the decision pointed
);
CREATE INDEX decisions_by_field ON decisions (page, field);
CREATE INDEX decisions_by_time ON decisions (at);
CREATE TRIGGER decisions_stay BEFORE UPDATE ON decisions BEGIN SELECT RAISE(ABORT, 'decisions are never changed'); END;
CREATE TRIGGER decisions_remain BEFORE DELETE ON decisions BEGIN SELECT RAISE(ABORT, 'decisions are never removed'); END;

-- Worked out from the tables above, and rebuilt whenever pages are gathered.
CREATE TABLE places (
    page TEXT PRIMARY KEY,
    position INTEGER NOT NULL,
    outcome TEXT NOT NULL,
    record TEXT,
    reason TEXT NOT NULL,
    dismissed INTEGER NOT NULL,
    excuses_fills INTEGER NOT NULL
) WITHOUT ROWID;
CREATE INDEX places_by_record ON places (record, position);
CREATE TABLE records (id TEXT PRIMARY KEY, position INTEGER NOT NULL, template TEXT NOT NULL, problem TEXT) WITHOUT ROWID;
CREATE INDEX records_in_order ON records (position);
CREATE TABLE verdicts (
    page TEXT NOT NULL,
    field TEXT NOT NULL,
    settled INTEGER NOT NULL,
    action TEXT, -- of the decision that last settled it
    value TEXT,
    who TEXT,
    reopened TEXT, -- why a field is open again
    voters TEXT NOT NULL, -- who has looked in the open round, as a JSON list
    PRIMARY KEY (page, field)
) WITHOUT ROWID;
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
