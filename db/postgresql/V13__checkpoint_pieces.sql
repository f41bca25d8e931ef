-- A type's monitor at the end of a day, in pieces, so that a large fleet's is never in memory twice.
-- The flights and events can rebuild every row.
DROP TABLE monitor_checkpoint;
CREATE TABLE monitor_checkpoint (
    designator VARCHAR NOT NULL,
    business_date DATE NOT NULL,
    piece INTEGER NOT NULL,
    fingerprint VARCHAR(64) NOT NULL,
    snapshot BYTEA NOT NULL,
    PRIMARY KEY (designator, business_date, piece)
);
