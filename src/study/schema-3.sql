-- From format 2 to format 3.

-- Null unless the handwriting model read it: the other plausible values, joined with '|'.
ALTER TABLE readings ADD COLUMN rivals TEXT;
CREATE INDEX handwritten_readings ON readings (page) WHERE rivals IS NOT NULL;
-- Clear handwriting that the study vouches for. Rebuilt whenever pages are gathered.
CREATE TABLE vouched (page TEXT NOT NULL, field TEXT NOT NULL, PRIMARY KEY (page, field)) WITHOUT ROWID;
