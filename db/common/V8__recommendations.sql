-- Every state in which a recommendation was published. Rows are only added, and an id's last row is its present state.
-- A row that is not published reserves an id for a report of a past date.
CREATE TABLE recommendation_change (
    id BIGINT PRIMARY KEY,
    business_date DATE NOT NULL,
    recommendation VARCHAR NOT NULL,
    tail VARCHAR NOT NULL,
    tail_key VARCHAR NOT NULL,
    published BOOLEAN NOT NULL,
    -- When the replay raised it, and digests of the settings and events that it was judged on.
    found DATE NOT NULL,
    settings VARCHAR NOT NULL,
    events VARCHAR NOT NULL,
    status VARCHAR NOT NULL,
    closure VARCHAR,
    subject VARCHAR NOT NULL,
    engines VARCHAR NOT NULL,
    sensor VARCHAR,
    pattern VARCHAR,
    priority VARCHAR NOT NULL,
    onset DATE,
    raised DATE NOT NULL,
    ended DATE,
    still_burning BOOLEAN NOT NULL,
    first_action VARCHAR NOT NULL,
    -- A line for each: its ATA chapters parted by commas, a tab, and the check.
    inspections VARCHAR NOT NULL,
    headline VARCHAR NOT NULL,
    detail VARCHAR NOT NULL,
    currency VARCHAR,
    change_pct DOUBLE PRECISION,
    change_low_pct DOUBLE PRECISION,
    change_high_pct DOUBLE PRECISION,
    recovery_pct DOUBLE PRECISION,
    recovery_low_pct DOUBLE PRECISION,
    recovery_high_pct DOUBLE PRECISION,
    yearly_fuel DOUBLE PRECISION,
    yearly_cost DOUBLE PRECISION,
    yearly_co2 DOUBLE PRECISION
);
CREATE INDEX change_by_recommendation ON recommendation_change (recommendation, id);
CREATE INDEX change_by_tail ON recommendation_change (tail_key);
