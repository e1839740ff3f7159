-- The pages of format 3 become sightings and images. Their keys stay, and so do the ids of records.

INSERT INTO withdrawn SELECT salt, digest, 1 FROM old_withdrawn;

-- A duplicate counts as having come later, so that the page which stood for its sheet still does.
INSERT INTO sightings (key, file, number, part, wave, state, reason, version, image, names_record, erased_with, admitted)
SELECT g.key, file, number, part, p.outcome IS 'duplicate',
    CASE WHEN g.outcome IN ('read', 'blank', 'unknown') THEN 'seen' WHEN g.outcome = 'withdrawn' THEN 'erased' ELSE g.outcome END,
    iif(g.outcome = 'failed', g.reason, ''), version,
    CASE WHEN g.outcome IN ('read', 'blank', 'unknown') THEN g.key WHEN g.outcome = 'withdrawn' THEN 'erased-' || g.key END,
    names_record, iif(g.outcome = 'withdrawn', g.reason, NULL),
    (g.outcome NOT IN ('pending', 'elsewhere')) + (g.template IS NOT NULL)
FROM pages g LEFT JOIN old_places p ON p.page = g.key;

INSERT INTO images (key, outcome, reason, tried) SELECT key, outcome, reason, tried FROM pages WHERE outcome IN ('blank', 'unknown');
INSERT INTO images (key, outcome, template, template_page, is_unique)
SELECT 'erased-' || key, iif(template IS NULL, 'blank', 'read'), template, template_page, 0 FROM pages WHERE outcome = 'withdrawn';

-- What was read where a checker had put the page belongs to that decision.
CREATE TEMP TABLE homes AS SELECT key AS page,
    iif(outcome = 'read', key, 'placed-' || (
        SELECT id FROM decisions d WHERE d.page = g.key AND action = 'place'
            AND NOT EXISTS (SELECT 1 FROM decisions u WHERE u.page = d.page AND u.undoes = d.id)
        ORDER BY at DESC LIMIT 1)) AS image
FROM pages g WHERE template IS NOT NULL AND outcome <> 'withdrawn';
DELETE FROM homes WHERE image IS NULL;
INSERT INTO images (key, outcome, tried, template, template_page, homography, fills_boxes, lacks_language, sketch)
SELECT image, 'read', tried, template, template_page, homography, fills_boxes, lacks_language, sketch
FROM homes JOIN pages ON key = page;
INSERT INTO remarks (image, number, kind, box_mm, fields, text)
SELECT image, ink.key, 'ink', ink.value, '[]', '' FROM homes JOIN pages g ON g.key = page, json_each(g.unclaimed) ink;
INSERT INTO readings SELECT image, field, value, reason, degree, words, rivals, 0 FROM homes JOIN old_readings USING (page);
INSERT INTO crops SELECT image, field, box_mm, jpeg FROM homes JOIN old_crops USING (page);
UPDATE images SET has_old_sketch = 1 WHERE key IN (SELECT page FROM homes WHERE page = image);
-- Formats 1 and 2 named the first scan only in words.
UPDATE images SET presumed_twin = (
    SELECT coalesce(p.twin, (
        SELECT g.key FROM pages g JOIN old_files f ON f.key = g.file JOIN old_places first ON first.page = g.key
        WHERE first.outcome = 'read' AND g.template_page = images.template_page
            AND p.reason = 'it is the same sheet as ' || f.shown || ', page ' || g.number))
    FROM old_places p WHERE p.page = images.key)
WHERE key IN (SELECT page FROM old_places WHERE outcome = 'duplicate');
DROP TABLE homes;
