-- A file now has a row for each of its flights. Those of one reading have successive ids, and part counts them from 0.
-- entry is a slash and the name within an archive, or blank. sha256 stays the whole file's, and content_key is the flight's.
-- Earlier results have no time in the air.
ALTER TABLE flight ADD (
    entry VARCHAR DEFAULT '' NOT NULL,
    part INTEGER DEFAULT 0 NOT NULL,
    airborne_from BIGINT,
    airborne_to BIGINT,
    cut_off BOOLEAN DEFAULT FALSE NOT NULL,
    in_download BOOLEAN DEFAULT FALSE NOT NULL
);
