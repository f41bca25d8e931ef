-- Results of release 1.0.0 say in a note that their weight is not recorded, and the text of their settings has the
-- zero-fuel mass on the tail's line. Its first six characters give it to the kilogram.
UPDATE flight SET nominal_zero_fuel_mass = (
    SELECT CAST(TRIM(SUBSTRING(SUBSTRING(content FROM POSITION('tail ' || flight.tail_key || ': ' IN content))
        FROM POSITION('-kg=' IN SUBSTRING(content FROM POSITION('tail ' || flight.tail_key || ': ' IN content))) + 4 FOR 6)) AS DOUBLE PRECISION)
    FROM settings WHERE settings.id = flight.settings_id)
WHERE status = 'ACCEPTED' AND notes LIKE '%Gross mass is the fuel on board plus the zero-fuel mass%';

-- The files of load sheets that have been read whole.
CREATE TABLE load_sheet_file (
    file VARCHAR PRIMARY KEY,
    file_bytes BIGINT NOT NULL,
    file_modified BIGINT NOT NULL
);

-- A file's rows stay when it is archived, and are replaced when it changes.
CREATE TABLE load_sheet (
    id BIGINT PRIMARY KEY,
    file VARCHAR NOT NULL,
    line BIGINT NOT NULL,
    read_on DATE NOT NULL,
    tail VARCHAR NOT NULL,
    tail_key VARCHAR NOT NULL,
    departure BIGINT NOT NULL,
    zero_fuel_mass DOUBLE PRECISION NOT NULL,
    matched BOOLEAN NOT NULL
);
CREATE INDEX sheet_by_file ON load_sheet (file);
CREATE INDEX sheet_by_tail ON load_sheet (tail_key, departure);
CREATE INDEX sheet_by_match ON load_sheet (matched);

-- Each tail's healthy level at the last publication, and a digest of what may rightly have moved it since.
CREATE TABLE healthy_level (
    tail_key VARCHAR PRIMARY KEY,
    business_date DATE NOT NULL,
    level_pct DOUBLE PRECISION NOT NULL,
    inputs VARCHAR NOT NULL
);
