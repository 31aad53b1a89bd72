-- +goose Up

-- The ids of the sandbox and of Stripe's checkouts say which mode made them. For any other, the next answer of the provider does.
ALTER TABLE tenants ADD COLUMN mode text NOT NULL DEFAULT '';
UPDATE tenants SET mode = 'dev' WHERE substr(provider_id, 1, 12) = 'sub_sandbox_';
UPDATE tenants SET mode = 'test' WHERE provider_id <> ''
    AND provider_id IN (SELECT subscription_id FROM checkouts WHERE substr(id, 1, 8) = 'cs_test_');
UPDATE tenants SET mode = 'live' WHERE provider_id <> ''
    AND provider_id IN (SELECT subscription_id FROM checkouts WHERE substr(id, 1, 8) = 'cs_live_');

CREATE INDEX tenants_closed ON tenants (id)
    WHERE realm = 'platform' AND free_plan_id = '' AND standing IN ('suspended', 'archived') AND deleted_at IS NULL;

-- A refusal was announced as if the quota were used up, and then nothing came when it was.
UPDATE usage_counters SET told = 90 WHERE told = 100 AND used < told_of;
