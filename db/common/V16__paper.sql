-- The day on which the flights gave a factor. It is NULL where an earlier release kept that day in effective.
ALTER TABLE published_factor ADD COLUMN shown DATE;

-- What the tail's latest flights gave, or any higher factor since. Paper alone cannot take a factor far under this.
ALTER TABLE published_factor ADD COLUMN confirmed_bias_pct DOUBLE PRECISION;
ALTER TABLE published_factor ADD COLUMN confirmed_drag_pct DOUBLE PRECISION;
ALTER TABLE published_factor ADD COLUMN confirmed_fuel_flow_pct DOUBLE PRECISION;

-- The dates of the blank acceptances that were written before a hold's values were reported, parted by spaces.
ALTER TABLE published_factor ADD COLUMN earlier_accepts VARCHAR DEFAULT '' NOT NULL;

-- The flights that each tail's published factors have rested on: the last one's day, and their number.
CREATE TABLE flights_seen (
    tail_key VARCHAR PRIMARY KEY,
    last_flight DATE NOT NULL,
    flights INTEGER NOT NULL
);

-- A line for each finding, job and known item that may be behind a factor which changed on that date.
ALTER TABLE factor_explanation ADD COLUMN behind VARCHAR DEFAULT '' NOT NULL;
