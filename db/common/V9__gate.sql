-- What the last gate knew of each factor. The source is GATE, LIVE_FILE for a value that was found there and that the
-- audit lacked, or EARLIER_RELEASE. The trusted level is the one that stood after the row, and the held values are those
-- that the flights gave during a hold.
ALTER TABLE published_factor ADD COLUMN source VARCHAR DEFAULT 'EARLIER_RELEASE' NOT NULL;
ALTER TABLE published_factor ADD COLUMN trusted_bias_pct DOUBLE PRECISION;
ALTER TABLE published_factor ADD COLUMN trusted_drag_pct DOUBLE PRECISION;
ALTER TABLE published_factor ADD COLUMN trusted_fuel_flow_pct DOUBLE PRECISION;
ALTER TABLE published_factor ADD COLUMN held_bias_pct DOUBLE PRECISION;
ALTER TABLE published_factor ADD COLUMN held_drag_pct DOUBLE PRECISION;
ALTER TABLE published_factor ADD COLUMN held_fuel_flow_pct DOUBLE PRECISION;
CREATE INDEX factor_by_date ON published_factor (business_date);

-- The live file's rows before a date was published, where they were not the audit's for the day before. The values
-- are NULL for a tail that the file lacked.
CREATE TABLE replaced_factor (
    business_date DATE NOT NULL,
    tail_key VARCHAR NOT NULL,
    tail VARCHAR NOT NULL,
    designator VARCHAR NOT NULL,
    bias_pct DOUBLE PRECISION,
    drag_pct DOUBLE PRECISION,
    fuel_flow_pct DOUBLE PRECISION,
    PRIMARY KEY (business_date, tail_key)
);

-- A digest of each input of the factors, with a row each time that it changes. The scope is a type, a tail's key, or
-- blank for the whole home. The first sight of an input is no change.
CREATE TABLE factor_input (
    id BIGINT PRIMARY KEY,
    business_date DATE NOT NULL,
    input VARCHAR NOT NULL,
    scope VARCHAR NOT NULL,
    digest VARCHAR NOT NULL,
    changed BOOLEAN NOT NULL
);

-- The anchor that each subfleet's planning table gave, on each date that was published.
CREATE TABLE measured_anchor (
    subfleet VARCHAR NOT NULL,
    business_date DATE NOT NULL,
    anchor_pct DOUBLE PRECISION NOT NULL,
    PRIMARY KEY (subfleet, business_date)
);

-- The gate takes its level from the audit.
DROP TABLE healthy_level;
