-- A type's baselines, detectors and recommendations at the end of a day. The flights and events can rebuild every row.
CREATE TABLE monitor_checkpoint (
    designator VARCHAR NOT NULL,
    business_date DATE NOT NULL,
    fingerprint VARCHAR(64) NOT NULL,
    snapshot BLOB NOT NULL,
    PRIMARY KEY (designator, business_date)
);
