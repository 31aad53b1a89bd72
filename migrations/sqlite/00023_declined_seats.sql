-- +goose Up

-- Access depends on whether added seats were paid, so that is read with the organization.
ALTER TABLE tenants ADD COLUMN seats_declined boolean NOT NULL DEFAULT false;
UPDATE tenants SET seats_declined = true WHERE id IN (SELECT id FROM seat_updates WHERE declined);
ALTER TABLE seat_updates DROP COLUMN declined;
