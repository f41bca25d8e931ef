-- Of the sheets for one departure, the highest edition counts, and then the highest run_id, which is the first id that
-- the run which read it gave out. Earlier sheets have none, and count in the order of their ids.
ALTER TABLE load_sheet ADD COLUMN edition INTEGER DEFAULT 0 NOT NULL;
ALTER TABLE load_sheet ADD COLUMN run_id BIGINT;

-- Why a sheet that has a flight is not used.
ALTER TABLE load_sheet ADD COLUMN objection VARCHAR DEFAULT '' NOT NULL;

-- A digest of the version and the settings that a file was read with. With any other, it is read again.
ALTER TABLE load_sheet_file ADD COLUMN reading VARCHAR DEFAULT '' NOT NULL;
