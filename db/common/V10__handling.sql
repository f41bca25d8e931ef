-- What has been done with a recommendation that its status does not say: the day until which it is deferred, the day of
-- a repair that did not end it, and the recommendation that its engine had on the wing before.
ALTER TABLE recommendation_change ADD COLUMN deferred_until DATE;
ALTER TABLE recommendation_change ADD COLUMN failed_repair DATE;
ALTER TABLE recommendation_change ADD COLUMN moved_from VARCHAR;
ALTER TABLE recommendation_change ADD COLUMN moved_from_raised DATE;
