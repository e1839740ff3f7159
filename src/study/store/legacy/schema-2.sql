-- From format 1 to format 2.

-- The template page that a decision's field was on, and how that lay on the scan.
ALTER TABLE decisions ADD COLUMN template TEXT;
ALTER TABLE decisions ADD COLUMN template_page INTEGER;
ALTER TABLE decisions ADD COLUMN homography TEXT;

-- The page has text that was read without Tesseract's data for its language.
ALTER TABLE pages ADD COLUMN lacks_language INTEGER NOT NULL DEFAULT 0;
UPDATE pages SET lacks_language = 1 WHERE key IN (SELECT page FROM readings WHERE words LIKE '%Tesseract lacks%');

-- Marks and writing that lie in no field, as a JSON list of boxes on the blank.
ALTER TABLE pages ADD COLUMN unclaimed TEXT;
