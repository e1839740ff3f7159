-- Makes room for the current format in a store of format 3.

DROP TRIGGER decisions_stay;
DROP TRIGGER decisions_remain;
DROP TRIGGER values_stay;
DROP INDEX doubtful_readings;
DROP INDEX places_by_record;
DROP TABLE records;
DROP TABLE doubts;
DROP TABLE vouched;
ALTER TABLE files RENAME TO old_files;
ALTER TABLE readings RENAME TO old_readings;
ALTER TABLE crops RENAME TO old_crops;
ALTER TABLE places RENAME TO old_places;
ALTER TABLE verdicts RENAME TO old_verdicts;
ALTER TABLE withdrawn RENAME TO old_withdrawn;
CREATE INDEX old_places_by_record ON old_places (record);
