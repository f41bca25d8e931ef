-- Digests of stretches of the inbox's listing in which the last run found nothing to read. Only a short cut.
CREATE TABLE settled_listing (
    digest VARCHAR(64) PRIMARY KEY
);
