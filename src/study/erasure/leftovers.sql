-- What erased sightings leave behind. An image stays if somebody else's sheet has the same pixels.

DELETE FROM images
WHERE key NOT IN (SELECT image FROM sightings WHERE image IS NOT NULL)
    AND key NOT IN (
        SELECT 'placed-' || e.id FROM events e JOIN sightings s ON s.key = e.page
        WHERE e.action = 'place' AND s.state NOT IN ('erased', 'removed'));
UPDATE images SET twin = NULL, is_unique = NULL WHERE twin NOT IN (SELECT key FROM images);
UPDATE images SET presumed_twin = NULL WHERE presumed_twin NOT IN (SELECT key FROM images);

-- What says only which pages lay together stays, so that their neighbours do not close up.
UPDATE events SET old = '', new = '', details = '{}', salt = '', box_mm = NULL, homography = NULL
WHERE page IN (SELECT key FROM sightings WHERE state = 'erased') AND action NOT IN ('move', 'confirm')
    AND (old <> '' OR new <> '' OR details <> '{}' OR salt <> '' OR box_mm IS NOT NULL);
