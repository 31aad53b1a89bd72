-- +goose Up
-- The log of changes to what a check reads. A server keeps such answers until their subject turns up here.
CREATE TABLE live_changes (
    turn    integer PRIMARY KEY,
    subject text NOT NULL
);

-- Only the lack of a wholesale application is ever kept, so no other new row can outdate an answer.
-- +goose StatementBegin
CREATE TRIGGER users_updated AFTER UPDATE ON users BEGIN INSERT INTO live_changes (subject) VALUES (old.id); END;
CREATE TRIGGER users_deleted AFTER DELETE ON users BEGIN INSERT INTO live_changes (subject) VALUES (old.id); END;
CREATE TRIGGER sessions_updated AFTER UPDATE ON sessions BEGIN INSERT INTO live_changes (subject) VALUES (old.id); END;
CREATE TRIGGER sessions_deleted AFTER DELETE ON sessions BEGIN INSERT INTO live_changes (subject) VALUES (old.id); END;
CREATE TRIGGER tenants_updated AFTER UPDATE ON tenants BEGIN INSERT INTO live_changes (subject) VALUES (old.id); END;
CREATE TRIGGER tenants_deleted AFTER DELETE ON tenants BEGIN INSERT INTO live_changes (subject) VALUES (old.id); END;
CREATE TRIGGER memberships_updated AFTER UPDATE ON memberships BEGIN INSERT INTO live_changes (subject) VALUES (old.user_id); END;
CREATE TRIGGER memberships_deleted AFTER DELETE ON memberships BEGIN INSERT INTO live_changes (subject) VALUES (old.user_id); END;
CREATE TRIGGER oauth_apps_updated AFTER UPDATE ON oauth_apps BEGIN INSERT INTO live_changes (subject) VALUES (old.id); END;
CREATE TRIGGER oauth_apps_deleted AFTER DELETE ON oauth_apps BEGIN INSERT INTO live_changes (subject) VALUES (old.id); END;
CREATE TRIGGER oauth_grants_updated AFTER UPDATE ON oauth_grants BEGIN INSERT INTO live_changes (subject) VALUES (old.id); END;
CREATE TRIGGER oauth_grants_deleted AFTER DELETE ON oauth_grants BEGIN INSERT INTO live_changes (subject) VALUES (old.id); END;
CREATE TRIGGER api_keys_updated AFTER UPDATE ON api_keys BEGIN INSERT INTO live_changes (subject) VALUES (old.id); END;
CREATE TRIGGER api_keys_deleted AFTER DELETE ON api_keys BEGIN INSERT INTO live_changes (subject) VALUES (old.id); END;
CREATE TRIGGER wholesale_applications_updated AFTER UPDATE ON wholesale_applications BEGIN INSERT INTO live_changes (subject) VALUES (old.user_id); END;
CREATE TRIGGER wholesale_applications_deleted AFTER DELETE ON wholesale_applications BEGIN INSERT INTO live_changes (subject) VALUES (old.user_id); END;
CREATE TRIGGER wholesale_applications_inserted AFTER INSERT ON wholesale_applications BEGIN INSERT INTO live_changes (subject) VALUES (new.user_id); END;
-- +goose StatementEnd
