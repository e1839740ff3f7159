-- Takes over what the attached study `other` has, apart from its files and sources.

INSERT OR IGNORE INTO main.settings SELECT * FROM other.settings;
INSERT OR IGNORE INTO main.shards SELECT * FROM other.shards;
INSERT OR IGNORE INTO main.templates
SELECT digest, layout, instrument, added + (SELECT coalesce(max(added), 0) FROM main.templates) FROM other.templates;
INSERT OR IGNORE INTO main.blanks SELECT * FROM other.blanks;
INSERT OR IGNORE INTO main.listed
SELECT role, key, spelling, position + (SELECT coalesce(max(position) + 1, 0) FROM main.listed) FROM other.listed;

-- A withdrawal that only one study knew of has yet to be carried out on the other's pages.
CREATE TEMP TABLE unknown_there AS SELECT salt, digest FROM main.withdrawn EXCEPT SELECT salt, digest FROM other.withdrawn;
INSERT OR IGNORE INTO main.withdrawn SELECT salt, digest, is_applied AND NOT EXISTS (SELECT 1 FROM main.sightings) FROM other.withdrawn;
INSERT OR IGNORE INTO main.events SELECT * FROM other.events;

-- Of two copies of a sighting or an image the further one is kept, and on a tie the one already here.
CREATE TEMP TABLE progress (state TEXT PRIMARY KEY, rank INTEGER);
INSERT INTO progress VALUES ('elsewhere', 0), ('pending', 0), ('failed', 1), ('seen', 2), ('removed', 3), ('erased', 4);
INSERT OR REPLACE INTO main.sightings
SELECT o.key, o.file, o.number, o.part,
    coalesce((SELECT wave FROM main.sightings WHERE file = o.file AND number = o.number),
        o.wave + (SELECT coalesce(max(wave) + 1, 0) FROM main.sightings)),
    iif(o.state = 'elsewhere', 'pending', o.state), o.reason, o.version, coalesce(o.digest, m.digest), o.image,
    max(o.names_record, coalesce(m.names_record, 0)), o.admitted * NOT EXISTS (SELECT 1 FROM unknown_there),
    o.same_as, o.erased_with, o.erased_owner
FROM other.sightings o LEFT JOIN main.sightings m USING (key)
WHERE (SELECT rank FROM progress WHERE state = o.state) > coalesce((SELECT rank FROM progress WHERE state = m.state), -1);
UPDATE main.sightings AS m SET digest = coalesce(m.digest, o.digest), names_record = max(m.names_record, o.names_record)
FROM other.sightings o WHERE o.key = m.key;
UPDATE main.sightings SET state = 'pending' WHERE state = 'elsewhere';
DROP TABLE progress;
DROP TABLE unknown_there;
-- A file that was renamed between two shards has a key in each.
CREATE TEMP TABLE contents AS SELECT key, sha256 FROM main.files UNION SELECT key, sha256 FROM other.files;
UPDATE main.sightings AS m SET state = 'seen', version = s.version, digest = s.digest, image = s.image
FROM contents own JOIN contents f ON f.sha256 = own.sha256 JOIN main.sightings s ON s.file = f.key
WHERE m.state = 'pending' AND own.key = m.file AND s.number = m.number AND s.state = 'seen'
    AND NOT EXISTS (SELECT 1 FROM main.sightings half WHERE half.file = s.file AND half.number = s.number AND half.part > 0);
DROP TABLE contents;

CREATE TEMP TABLE taken AS SELECT o.key FROM other.images o LEFT JOIN main.images m USING (key)
WHERE m.key IS NULL OR (o.outcome = 'read' AND m.outcome <> 'read')
    -- Here it was read by a release that made no remarks.
    OR (o.template = m.template AND o.key IN (SELECT image FROM other.remarks WHERE picture_mm IS NOT NULL)
        AND o.key NOT IN (SELECT image FROM main.remarks WHERE picture_mm IS NOT NULL))
    -- There it was read as the form that it really is.
    OR (o.key IN (SELECT image FROM main.remarks WHERE kind = 'print')
        AND o.key NOT IN (SELECT image FROM other.remarks WHERE kind = 'print')
        AND (SELECT layout ->> 'id' FROM main.templates WHERE digest = o.template)
            <> (SELECT layout ->> 'id' FROM main.templates WHERE digest = m.template));
DELETE FROM main.images WHERE key IN taken;
INSERT INTO main.images SELECT * FROM other.images WHERE key IN taken;
INSERT INTO main.readings SELECT * FROM other.readings WHERE image IN taken;
INSERT INTO main.crops SELECT * FROM other.crops WHERE image IN taken;
INSERT INTO main.remarks SELECT * FROM other.remarks WHERE image IN taken;
-- They have not been compared with the images here.
UPDATE main.images SET is_unique = NULL WHERE key IN taken AND sketch IS NOT NULL;
DROP TABLE taken;
