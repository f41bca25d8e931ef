-- Quantities are in SI units and fractions; instants are milliseconds since 1970 in UTC; NULL is unknown.

-- The settings that results were made with.
CREATE TABLE settings (
    id VARCHAR(64) PRIMARY KEY,
    content VARCHAR NOT NULL
);

-- A row for each time that a file was read. A later reading retires the row, and never deletes it.
CREATE TABLE flight (
    id BIGINT PRIMARY KEY,
    file VARCHAR NOT NULL,
    file_bytes BIGINT NOT NULL,
    file_modified BIGINT NOT NULL,
    sha256 VARCHAR(64),
    -- The digest's first 64 bits. Its index is written at random places, so it is kept narrow.
    content_key BIGINT,
    retired BOOLEAN NOT NULL,
    duplicate_of VARCHAR,
    -- Run numbers, which decide the copy of a flight that counts. The last two are 0 for never.
    arrived_in BIGINT NOT NULL,
    corrected_in BIGINT NOT NULL,
    reprocessed_in BIGINT NOT NULL,
    read_on DATE NOT NULL,
    version VARCHAR NOT NULL,
    settings_id VARCHAR(64) NOT NULL,
    tail VARCHAR NOT NULL,
    tail_key VARCHAR NOT NULL,
    designator VARCHAR NOT NULL,
    started BIGINT,
    -- The file's own outcome. A row with duplicate_of is reported as a duplicate, whatever this says.
    status VARCHAR(16) NOT NULL,
    reason VARCHAR NOT NULL,
    notes VARCHAR NOT NULL,
    lost_seconds VARCHAR NOT NULL,
    fuel_burnt DOUBLE PRECISION,
    -- From here on, only for an accepted flight.
    cruise_seconds INTEGER,
    engines INTEGER,
    pressure_altitude DOUBLE PRECISION,
    mach DOUBLE PRECISION,
    temperature DOUBLE PRECISION,
    mass DOUBLE PRECISION,
    cl DOUBLE PRECISION,
    cd DOUBLE PRECISION,
    fuel_flow DOUBLE PRECISION,
    fuel_deviation DOUBLE PRECISION,
    longitudinal_offset DOUBLE PRECISION,
    normal_offset DOUBLE PRECISION,
    vane_offset DOUBLE PRECISION,
    vane_split DOUBLE PRECISION,
    fuel_mismatch DOUBLE PRECISION,
    corrected_fuel_flow_1 DOUBLE PRECISION,
    corrected_n1_1 DOUBLE PRECISION,
    epr_1 DOUBLE PRECISION,
    corrected_fuel_flow_2 DOUBLE PRECISION,
    corrected_n1_2 DOUBLE PRECISION,
    epr_2 DOUBLE PRECISION,
    corrected_fuel_flow_3 DOUBLE PRECISION,
    corrected_n1_3 DOUBLE PRECISION,
    epr_3 DOUBLE PRECISION,
    corrected_fuel_flow_4 DOUBLE PRECISION,
    corrected_n1_4 DOUBLE PRECISION,
    epr_4 DOUBLE PRECISION,
    cl0 DOUBLE PRECISION,
    cl_alpha DOUBLE PRECISION,
    cl_m DOUBLE PRECISION,
    cd0 DOUBLE PRECISION,
    cdl DOUBLE PRECISION,
    ctv DOUBLE PRECISION
);
CREATE INDEX flight_by_file ON flight (file);
CREATE INDEX flight_by_content ON flight (content_key);
CREATE INDEX flight_by_reading ON flight (read_on);
CREATE INDEX flight_by_type ON flight (designator, started);
CREATE INDEX flight_by_tail ON flight (tail_key, started);

CREATE TABLE segment (
    flight_id BIGINT NOT NULL,
    start_s INTEGER NOT NULL,
    end_s INTEGER NOT NULL,
    converged BOOLEAN NOT NULL,
    cl DOUBLE PRECISION,
    cd DOUBLE PRECISION,
    fuel_deviation DOUBLE PRECISION,
    cl0 DOUBLE PRECISION,
    cl_alpha DOUBLE PRECISION,
    cl_m DOUBLE PRECISION,
    cd0 DOUBLE PRECISION,
    cdl DOUBLE PRECISION,
    ctv DOUBLE PRECISION,
    cv_cl0 DOUBLE PRECISION,
    cv_cl_alpha DOUBLE PRECISION,
    cv_cl_m DOUBLE PRECISION,
    cv_cd0 DOUBLE PRECISION,
    cv_cdl DOUBLE PRECISION,
    cv_ctv DOUBLE PRECISION,
    PRIMARY KEY (flight_id, start_s)
);

-- The files of the run in hand. Rows outlive a killed run, and go when a run completes. A stored result takes the id.
CREATE TABLE pending_file (
    id BIGINT PRIMARY KEY,
    file VARCHAR NOT NULL UNIQUE,
    file_bytes BIGINT NOT NULL,
    file_modified BIGINT NOT NULL,
    forced BOOLEAN NOT NULL,
    state VARCHAR(16) NOT NULL
);

CREATE TABLE completed_run (
    run_number BIGINT PRIMARY KEY,
    business_date DATE NOT NULL,
    last_flight_id BIGINT NOT NULL,
    settings_id VARCHAR(64) NOT NULL
);

-- The business dates whose factors went to the fuel system.
CREATE TABLE publication (
    business_date DATE PRIMARY KEY
);

-- A row each time that a tail's published factor changes. Rows are only ever added.
CREATE TABLE published_factor (
    id BIGINT PRIMARY KEY,
    business_date DATE NOT NULL,
    tail VARCHAR NOT NULL,
    tail_key VARCHAR NOT NULL,
    designator VARCHAR NOT NULL,
    drag_pct DOUBLE PRECISION NOT NULL,
    fuel_flow_pct DOUBLE PRECISION NOT NULL,
    bias_pct DOUBLE PRECISION NOT NULL,
    effective DATE NOT NULL,
    flights INTEGER NOT NULL,
    basis VARCHAR NOT NULL,
    warning VARCHAR NOT NULL,
    evidence VARCHAR NOT NULL
);
CREATE INDEX factor_by_tail ON published_factor (tail_key, id);
