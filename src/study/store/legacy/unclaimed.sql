-- Format 4 kept only where ink lay in no field.

INSERT INTO remarks (image, number, kind, box_mm, fields, text)
SELECT i.key, ink.key, 'ink', ink.value, '[]', '' FROM images i, json_each(i.unclaimed) ink;
ALTER TABLE images DROP COLUMN unclaimed;
