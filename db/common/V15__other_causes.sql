-- The causes that the flights had not ruled out, with their probabilities.
ALTER TABLE recommendation_change ADD COLUMN other_causes VARCHAR DEFAULT '' NOT NULL;
