-- The files of flight-log/ that were read whole, as in load_sheet_file.
CREATE TABLE logged_flight_file (
    file VARCHAR PRIMARY KEY,
    file_bytes BIGINT NOT NULL,
    file_modified BIGINT NOT NULL,
    reading VARCHAR NOT NULL
);

-- Their rows. Of those for one departure, the one from the file that was saved last counts.
CREATE TABLE logged_flight (
    file VARCHAR NOT NULL,
    file_modified BIGINT NOT NULL,
    tail VARCHAR NOT NULL,
    departure BIGINT NOT NULL,
    city_pair VARCHAR NOT NULL,
    planned_fuel DOUBLE PRECISION NOT NULL,
    fuel DOUBLE PRECISION,
    planned_bias_pct DOUBLE PRECISION,
    mass_ratio DOUBLE PRECISION,
    time_ratio DOUBLE PRECISION
);
CREATE INDEX logged_flight_by_departure ON logged_flight (departure);
CREATE INDEX logged_flight_by_file ON logged_flight (file);

-- Every change of a phase's factor, with what the gate holds the next one to.
CREATE TABLE published_phase (
    id BIGINT PRIMARY KEY,
    business_date DATE NOT NULL,
    tail_key VARCHAR NOT NULL,
    phase VARCHAR NOT NULL,
    pct DOUBLE PRECISION NOT NULL,
    trusted_anchor_pct DOUBLE PRECISION NOT NULL,
    confirmed_pct DOUBLE PRECISION NOT NULL,
    held_pct DOUBLE PRECISION,
    accepted_from DATE
);
