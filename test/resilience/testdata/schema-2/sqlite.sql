PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE foyer_migrations (
		id INTEGER PRIMARY KEY AUTOINCREMENT,
		version_id INTEGER NOT NULL,
		is_applied INTEGER NOT NULL,
		tstamp TIMESTAMP DEFAULT (datetime('now'))
	);
INSERT INTO foyer_migrations VALUES(1,0,1,'2026-12-24 22:16:40');
INSERT INTO foyer_migrations VALUES(2,1,1,'2026-12-24 22:16:40');
INSERT INTO foyer_migrations VALUES(3,2,1,'2026-12-24 22:16:40');
INSERT INTO foyer_migrations VALUES(4,3,1,'2026-12-24 22:16:40');
INSERT INTO foyer_migrations VALUES(5,4,1,'2026-12-24 22:16:40');
INSERT INTO foyer_migrations VALUES(6,5,1,'2026-12-24 22:16:40');
INSERT INTO foyer_migrations VALUES(7,6,1,'2026-12-24 22:16:40');
INSERT INTO foyer_migrations VALUES(8,7,1,'2026-12-24 22:16:40');
INSERT INTO foyer_migrations VALUES(9,8,1,'2026-12-24 22:16:40');
INSERT INTO foyer_migrations VALUES(10,9,1,'2026-12-24 22:16:40');
INSERT INTO foyer_migrations VALUES(11,10,1,'2026-12-24 22:16:40');
INSERT INTO foyer_migrations VALUES(12,11,1,'2026-12-24 22:16:40');
INSERT INTO foyer_migrations VALUES(13,12,1,'2026-12-24 22:16:40');
INSERT INTO foyer_migrations VALUES(14,13,1,'2026-12-24 22:16:40');
INSERT INTO foyer_migrations VALUES(15,14,1,'2026-12-24 22:16:40');
INSERT INTO foyer_migrations VALUES(16,15,1,'2026-12-24 22:16:40');
CREATE TABLE users (
    id                 text NOT NULL PRIMARY KEY,
    realm              text NOT NULL,
    email              text NOT NULL,
    password_hash      text NOT NULL,
    first_name         text NOT NULL,
    last_name          text NOT NULL,
    phone              text NOT NULL,
    contact_channels   text,
    email_verified     boolean NOT NULL,
    contested          boolean NOT NULL,
    welcomed           boolean NOT NULL,
    disabled           boolean NOT NULL,
    admin              boolean NOT NULL,
    totp_enabled       boolean NOT NULL,
    mail_codes_enabled boolean NOT NULL,
    last_sign_in_at    timestamp,
    created_at         timestamp,
    deleted_at         timestamp,
    -- The address and the full name, case-folded by Foyer because SQLite folds only ASCII.
    search_text        text NOT NULL, external_id text NOT NULL DEFAULT '', last_org_id text NOT NULL DEFAULT '', sign_up text, metadata text NOT NULL DEFAULT '', private_metadata text NOT NULL DEFAULT '', terms_agreed_at timestamp,
    UNIQUE (realm, id)
);
INSERT INTO users VALUES('01a2aa20-b9dd-763a-98c8-76ccb551612b','platform','owner@example.com','$argon2id$v=19$m=19456,t=2,p=1$BZUsbZ9I9Z02GgJPC5vZXg$V/ZYEjzahbZu3KhGSEFvq69rya0fGFlsjPaGe7w/hAQ','Test','Buyer','','[{"Type":"PHONE","Label":"Büro","Value":"+14155550132"}]',1,0,1,0,0,1,0,'2026-12-24 22:16:40+00:00','2026-12-24 22:16:40+00:00',NULL,replace('owner@example.com\ntest buyer','\n',char(10)),'','01a2aa20-b9de-7add-96b3-27725d10db07',NULL,'','',NULL);
INSERT INTO users VALUES('01a2aa20-bb7b-7639-b1ae-352158805132','01a2aa20-b9de-7add-96b3-27725d10db07','owner@example.com','$argon2id$v=19$m=19456,t=2,p=1$5e6vMuuKBWfwG4cFmKDacA$rz/p09PhmzLLmwEpYeRkrhhuN4NDQGkc0SIq8C8X9dY','Test','User','',NULL,1,0,1,0,0,0,0,'2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00',NULL,replace('owner@example.com\ntest user','\n',char(10)),'','01a2aa20-bb89-74fe-82ee-8e7ce7d87fa0',NULL,'','',NULL);
INSERT INTO users VALUES('01a2aa20-bbf2-7abb-9d54-f8124a1f5ae3','platform','books@example.com','$argon2id$v=19$m=19456,t=2,p=1$ghjZLg2paR5WDhjDJ8kq5A$buXPoqyBtSuIVg3trRr1v1AMPDfREfKx4lxZAyh2S/0','Test','Colleague','',NULL,1,0,1,0,0,0,0,'2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00',NULL,replace('books@example.com\ntest colleague','\n',char(10)),'','01a2aa20-b9de-7add-96b3-27725d10db07',NULL,'','',NULL);
INSERT INTO users VALUES('01a2aa20-bc55-7453-a1da-eadf0f2ec461','platform','buyer@example.com','','Test','Buyer','',NULL,0,0,0,0,0,0,0,NULL,'2026-12-24 22:17:10+00:00',NULL,replace('buyer@example.com\ntest buyer','\n',char(10)),'','01a2aa20-bc55-7ef3-a9a9-8090bfa06c4f',NULL,'','',NULL);
INSERT INTO users VALUES('01a2aa20-bcde-75a7-b729-defa32ce216a','platform','it@acme.example','$argon2id$v=19$m=19456,t=2,p=1$pHPvYRprHvsC+FTwKgz/VQ$bkZ76jreGQvqvzrXKaXAvtyJBILaI8IZGLlE/ll5fzU','Test','User','',NULL,1,0,1,0,0,0,0,'2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00',NULL,replace('it@acme.example\ntest user','\n',char(10)),'','01a2aa20-bcf2-7be5-b376-58e6c745bd59',NULL,'','',NULL);
INSERT INTO users VALUES('01a2aa20-bd71-777d-806a-68149c94c0d5','platform','employee@acme.example','','','','',NULL,1,0,1,0,0,0,0,'2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00',NULL,replace('employee@acme.example\n','\n',char(10)),'crm-1','01a2aa20-bcf2-7be5-b376-58e6c745bd59',NULL,'{"desk":"Büro 4"}','',NULL);
INSERT INTO users VALUES('01a2aa20-bdd3-7d52-bbb4-b6c651d0c695','platform','listed@acme.example','','','','',NULL,0,0,0,0,0,0,0,NULL,'2026-12-24 22:17:10+00:00',NULL,replace('listed@acme.example\n','\n',char(10)),'','',NULL,'','',NULL);
CREATE TABLE wholesale_applications (
    user_id       text NOT NULL PRIMARY KEY,
    realm         text NOT NULL,
    status        text NOT NULL,
    company_name  text NOT NULL,
    business_type text NOT NULL,
    tax_id        text NOT NULL,
    payment_terms text NOT NULL,
    price_list    text NOT NULL,
    reason        text NOT NULL,
    applied_at    timestamp,
    decided_at    timestamp,
    FOREIGN KEY (realm, user_id) REFERENCES users (realm, id)
);
INSERT INTO wholesale_applications VALUES('01a2aa20-bb7b-7639-b1ae-352158805132','01a2aa20-b9de-7add-96b3-27725d10db07','approved','Corner Shop','Grocer','','Net 30','Trade','','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
CREATE TABLE tenants (
    id                 text NOT NULL PRIMARY KEY,
    realm              text NOT NULL,
    name               text NOT NULL,
    slug               text NOT NULL,
    country            text NOT NULL,
    currency           text NOT NULL,
    avatar_key         text NOT NULL,
    require_mfa        boolean NOT NULL,
    awaiting_owner     boolean NOT NULL,
    suspended_by_admin boolean NOT NULL,
    storage_name       text NOT NULL,
    created_at         timestamp,
    deleted_at         timestamp,
    standing           text NOT NULL,
    plan_id            text NOT NULL,
    price_id           text NOT NULL,
    customer_id        text NOT NULL,
    provider_id        text NOT NULL,
    trial_ends_at      timestamp,
    grace_ends_at      timestamp,
    current_period_end timestamp,
    cancel_at          timestamp,
    remind_at          timestamp,
    synced_at          timestamp,
    revision           bigint NOT NULL,
    -- Derived at each write: when access ends, the earlier of that and remind_at, and the
    -- case-folded name and slug.
    deadline           timestamp,
    due_at             timestamp,
    search_text        text NOT NULL, stalled boolean NOT NULL DEFAULT false, lost boolean NOT NULL DEFAULT false, collection_paused boolean NOT NULL DEFAULT false, collection_resumes_at timestamp, external_id text NOT NULL DEFAULT '', metadata text NOT NULL DEFAULT '', private_metadata text NOT NULL DEFAULT '', quantity bigint NOT NULL DEFAULT 0, per_seat boolean NOT NULL DEFAULT false, next_price_id text NOT NULL DEFAULT '', next_quantity bigint NOT NULL DEFAULT 0, free_plan_id text NOT NULL DEFAULT '', grant_plan_id text NOT NULL DEFAULT '', grant_ends_at timestamp, trial_user_id text NOT NULL DEFAULT '', required_sso text,
    UNIQUE (realm, id),
    UNIQUE (realm, slug)
);
INSERT INTO tenants VALUES('01a2aa20-b9de-7add-96b3-27725d10db07','platform','Café Münster','cafe-munster','US','USD','',0,0,0,'','2026-12-24 22:16:40+00:00',NULL,'active','professional','price_professional','cus_56SOIVNYD3YBZ76MDPWBEBO6LG','sub_GO5DVFOUWPEOHJKCZZNRDBH2BU',NULL,NULL,'2027-01-24 22:16:40+00:00',NULL,NULL,'2026-12-24 22:16:40+00:00',2,NULL,NULL,replace('café münster\ncafe-munster','\n',char(10)),0,0,0,NULL,'','','',1,0,'',0,'free','',NULL,'',NULL);
INSERT INTO tenants VALUES('01a2aa20-bb89-74fe-82ee-8e7ce7d87fa0','01a2aa20-b9de-7add-96b3-27725d10db07','Corner Shop','corner-shop','','','',0,0,0,'','2026-12-24 22:17:10+00:00',NULL,'active','','','','',NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,replace('corner shop\ncorner-shop','\n',char(10)),0,0,0,NULL,'','','',0,0,'',0,'','',NULL,'',NULL);
INSERT INTO tenants VALUES('01a2aa20-bc55-7ef3-a9a9-8090bfa06c4f','platform','Waiting','waiting','US','USD','',0,1,0,'','2026-12-24 22:17:10+00:00',NULL,'active','starter','price_starter','cus_MA2GAJ5HUWA46KDJMEZ4J5CVAQ','sub_AWGK7PED3UYOPFULDZU5XW7PWW',NULL,NULL,'2027-01-24 22:17:10+00:00',NULL,NULL,'2026-12-24 22:17:10+00:00',2,NULL,NULL,replace('waiting\nwaiting','\n',char(10)),0,0,0,NULL,'','','',1,0,'',0,'free','',NULL,'',NULL);
INSERT INTO tenants VALUES('01a2aa20-bcf2-7be5-b376-58e6c745bd59','platform','Acme','acme','','','',0,0,0,'','2026-12-24 22:17:10+00:00',NULL,'trialing','starter','','','','2027-01-07 22:17:10+00:00',NULL,NULL,NULL,'2027-01-04 22:17:10+00:00',NULL,0,'2027-01-07 22:17:10+00:00','2027-01-04 22:17:10+00:00',replace('acme\nacme','\n',char(10)),0,0,0,NULL,'','','',0,0,'',0,'free','enterprise',NULL,'01a2aa20-bcde-75a7-b729-defa32ce216a','{"connectionId":"01a2aa20-bd56-7cc5-8e5c-e10481695b4a","domains":["acme.example"]}');
CREATE TABLE memberships (
    org_id     text NOT NULL REFERENCES tenants (id),
    user_id    text NOT NULL REFERENCES users (id),
    role       text NOT NULL,
    created_at timestamp,
    PRIMARY KEY (org_id, user_id)
) WITHOUT ROWID;
INSERT INTO memberships VALUES('01a2aa20-b9de-7add-96b3-27725d10db07','01a2aa20-b9dd-763a-98c8-76ccb551612b','owner','2026-12-24 22:16:40+00:00');
INSERT INTO memberships VALUES('01a2aa20-b9de-7add-96b3-27725d10db07','01a2aa20-bbf2-7abb-9d54-f8124a1f5ae3','accountant','2026-12-24 22:17:10+00:00');
INSERT INTO memberships VALUES('01a2aa20-bb89-74fe-82ee-8e7ce7d87fa0','01a2aa20-bb7b-7639-b1ae-352158805132','owner','2026-12-24 22:17:10+00:00');
INSERT INTO memberships VALUES('01a2aa20-bc55-7ef3-a9a9-8090bfa06c4f','01a2aa20-bc55-7453-a1da-eadf0f2ec461','owner','2026-12-24 22:17:10+00:00');
INSERT INTO memberships VALUES('01a2aa20-bcf2-7be5-b376-58e6c745bd59','01a2aa20-bcde-75a7-b729-defa32ce216a','owner','2026-12-24 22:17:10+00:00');
INSERT INTO memberships VALUES('01a2aa20-bcf2-7be5-b376-58e6c745bd59','01a2aa20-bd71-777d-806a-68149c94c0d5','accountant','2026-12-24 22:17:10+00:00');
INSERT INTO memberships VALUES('01a2aa20-bcf2-7be5-b376-58e6c745bd59','01a2aa20-bdd3-7d52-bbb4-b6c651d0c695','accountant','2026-12-24 22:17:10+00:00');
CREATE TABLE invites (
    id          text NOT NULL PRIMARY KEY,
    realm       text NOT NULL,
    org_id      text NOT NULL,
    email       text NOT NULL,
    role        text NOT NULL,
    inviter_id  text REFERENCES users (id),
    digest      text NOT NULL,
    created_at  timestamp,
    expires_at  timestamp NOT NULL,
    accepted_at timestamp,
    UNIQUE (realm, digest),
    FOREIGN KEY (realm, org_id) REFERENCES tenants (realm, id)
);
INSERT INTO invites VALUES('01a2aa20-bb9c-78c3-974b-2be7aa6468e2','platform','01a2aa20-b9de-7add-96b3-27725d10db07','books@example.com','accountant','01a2aa20-b9dd-763a-98c8-76ccb551612b','y2DCfoZXCC6KR0G3ZFEskLkIwDVdY6_yiexSoQzs2Tc','2026-12-24 22:17:10+00:00','2026-12-31 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO invites VALUES('01a2aa20-bc1f-7d80-9d0a-b0691d3cf637','platform','01a2aa20-b9de-7add-96b3-27725d10db07','invited@example.com','viewer','01a2aa20-b9dd-763a-98c8-76ccb551612b','0g1waCv5CAuK5-BAmghWoXMJnTFiWwoteAcOjTTbwVY','2026-12-24 22:17:10+00:00','2026-12-31 22:17:10+00:00',NULL);
INSERT INTO invites VALUES('01a2aa20-be1d-777b-b00c-b3cb9dc3e648','platform','01a2aa20-b9de-7add-96b3-27725d10db07','queued@example.com','viewer','01a2aa20-b9dd-763a-98c8-76ccb551612b','zQpiwas7n5L6e9kJcErT1KrRSPFuxbUqSq860esUkvg','2026-12-24 22:17:10+00:00','2026-12-31 22:17:10+00:00',NULL);
CREATE TABLE onboarding (
    org_id       text NOT NULL PRIMARY KEY REFERENCES tenants (id),
    completed    text,
    completed_at timestamp
);
INSERT INTO onboarding VALUES('01a2aa20-b9de-7add-96b3-27725d10db07','["profile","invite_member"]',NULL);
CREATE TABLE sessions (
    id           text NOT NULL PRIMARY KEY,
    realm        text NOT NULL,
    user_id      text NOT NULL,
    org_id       text REFERENCES tenants (id),
    device       text NOT NULL,
    ip           text NOT NULL,
    browser      text NOT NULL,
    os           text NOT NULL,
    salt         text NOT NULL,
    epoch        bigint NOT NULL,
    counter      bigint NOT NULL,
    remember     boolean NOT NULL,
    created_at   timestamp,
    rotated_at   timestamp,
    last_seen_at timestamp,
    expires_at   timestamp NOT NULL,
    revoked_at   timestamp, agent text NOT NULL DEFAULT '', single_factor boolean NOT NULL DEFAULT false, earlier_rotations text, impersonator_id text NOT NULL DEFAULT '', impersonator_name text NOT NULL DEFAULT '', connection_id text NOT NULL DEFAULT '',
    FOREIGN KEY (realm, user_id) REFERENCES users (realm, id)
);
INSERT INTO sessions VALUES('01a2aa20-ba6b-7431-a12c-931e86bf7286','platform','01a2aa20-b9dd-763a-98c8-76ccb551612b','01a2aa20-b9de-7add-96b3-27725d10db07','7GelInYz0CQzlSa_aKENtatu','127.0.0.1','Firefox','macOS','LoLVocgRvLXtdFtQnIaWfJ_mALwZlEspQef2EyCf2GQ',0,0,0,'2026-12-24 22:16:40+00:00','2026-12-24 22:16:40+00:00','2026-12-24 22:16:40+00:00','2026-12-31 22:16:40+00:00','2026-12-24 22:16:40+00:00','dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa20-ba9d-78dd-9337-9ce6e463421f','platform','01a2aa20-b9dd-763a-98c8-76ccb551612b','01a2aa20-b9de-7add-96b3-27725d10db07','7GelInYz0CQzlSa_aKENtatu','127.0.0.1','Firefox','macOS','nx-pBK_F14-OPzWSPSWwb9XMIdEA5CkqCuzSwojiQG0',0,0,0,'2026-12-24 22:16:40+00:00','2026-12-24 22:16:40+00:00','2026-12-24 22:16:40+00:00','2026-12-31 22:16:40+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',0,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa20-bb18-7c0f-89f7-d7c4bb19b75b','platform','01a2aa20-b9dd-763a-98c8-76ccb551612b','01a2aa20-b9de-7add-96b3-27725d10db07','9zE4bNnktuiebOhVJ7V5IOaL','127.0.0.1','Firefox','macOS','_Abxd7mJOdxd5dnDyf-iUZbZKv2v2HXw9BMAUrKzn9Y',0,0,0,'2026-12-24 22:16:40+00:00','2026-12-24 22:16:40+00:00','2026-12-24 22:16:40+00:00','2026-12-31 22:16:40+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa20-bb8b-7722-99b6-23290dbbc451','01a2aa20-b9de-7add-96b3-27725d10db07','01a2aa20-bb7b-7639-b1ae-352158805132','01a2aa20-bb89-74fe-82ee-8e7ce7d87fa0','pzg8Yct0OasujZaNeVOgmznI','127.0.0.1','Firefox','macOS','N_bj3OBby7yUl7nqZ0rqhH2rBUdmCcDYUsKWB0jBN5o',0,0,0,'2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00','2026-12-31 22:17:10+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa20-bbf6-7376-bced-c15f733421ae','platform','01a2aa20-bbf2-7abb-9d54-f8124a1f5ae3','01a2aa20-b9de-7add-96b3-27725d10db07','9fLf6Yhr4YeJ82dSW5dEhYvZ','127.0.0.1','Firefox','macOS','FwIlkD0juBtwekqNJoZyOtWN9oTn_tQExutOy6JRys4',0,0,0,'2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00','2026-12-31 22:17:10+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa20-bcf5-7228-bfde-048e80450a4a','platform','01a2aa20-bcde-75a7-b729-defa32ce216a','01a2aa20-bcf2-7be5-b376-58e6c745bd59','a6ynnnIoJS0YaBdY1TK7zkOJ','127.0.0.1','Firefox','macOS','J584NnteMMyksSek5GfIPldwe2zmiOI3XqqD0PsWAMc',0,0,0,'2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00','2026-12-31 22:17:10+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa20-bd74-7e92-90b8-68d0db554622','platform','01a2aa20-bd71-777d-806a-68149c94c0d5','01a2aa20-bcf2-7be5-b376-58e6c745bd59','ivskQsXFK3FZhaop89C9KiXF','127.0.0.1','Firefox','macOS','5f_8WA0DgQB9Wteo5uzRm9xa_3PqmHZKAIQqpPMMlu4',0,1,0,'2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00','2026-12-31 22:17:10+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','01a2aa20-bd56-7cc5-8e5c-e10481695b4a');
CREATE TABLE signing_keys (
    id         text NOT NULL PRIMARY KEY,
    sealed     text NOT NULL,
    created_at timestamp
);
INSERT INTO signing_keys VALUES('01a2aa20-ba71-7917-9dc6-2c672d36a49e','v1.6iklNwMhdPAEH2Z9bcc6gD3S0gK20Z2XKzEpzJJ3VykhXtR1FW7m7BaQuRbWS_clG2OhwPrZoJcTIcTCt3wV67k-YCKUXkKnpo9BX03ic00jDV1FjBryXVX-gfvESocoCrjmePrXs4XLWcLTNOoe4ZuhePin0z3Hqrh-WHoqN5qWCOFYcKCDGS43CfLs2q8IqU8N4UQ','2026-12-24 22:16:40+00:00');
CREATE TABLE challenges (
    id         text NOT NULL PRIMARY KEY,
    realm      text NOT NULL,
    purpose    text NOT NULL,
    subject    text NOT NULL,
    digest     text NOT NULL,
    payload    text NOT NULL,
    attempts   integer NOT NULL,
    created_at timestamp,
    expires_at timestamp NOT NULL,
    used_at    timestamp
, session_id text NOT NULL DEFAULT '');
INSERT INTO challenges VALUES('01a2aa20-b9ed-7603-b626-c018bc86c35b','platform','activation','01a2aa20-b9dd-763a-98c8-76ccb551612b','a0vS0bKDT5FQXnKJfZWjhONtVqgGE6EN2aWQRbcItjg','01a2aa20-b9de-7add-96b3-27725d10db07',0,'2026-12-24 22:16:40+00:00','2026-12-27 22:16:40+00:00','2026-12-24 22:16:40+00:00','');
INSERT INTO challenges VALUES('01a2aa20-baac-779f-b5f4-c95a3dc6fbbd','platform','passkey_register','01a2aa20-b9dd-763a-98c8-76ccb551612b','BfxCs9FBt6xF4cej6d9W6hth-lHzO34vTttEzFldwys','{"challenge":"nngB3HTPtqg6mMbVPNqhcTdpku5hN7_CYMyw5bEc3R4","rpId":"localhost","user_id":"MDFhMmFhMjAtYjlkZC03NjNhLTk4YzgtNzZjY2I1NTE2MTJi","expires":"0001-01-01T00:00:00Z","userVerification":"preferred","credParams":[{"type":"public-key","alg":-7},{"type":"public-key","alg":-35},{"type":"public-key","alg":-36},{"type":"public-key","alg":-257},{"type":"public-key","alg":-258},{"type":"public-key","alg":-259},{"type":"public-key","alg":-37},{"type":"public-key","alg":-38},{"type":"public-key","alg":-39},{"type":"public-key","alg":-8}]}',0,'2026-12-24 22:16:40+00:00','2026-12-24 22:21:40+00:00','2026-12-24 22:16:40+00:00','01a2aa20-ba9d-78dd-9337-9ce6e463421f');
INSERT INTO challenges VALUES('01a2aa20-bb1c-7bca-a549-f7fbf8f32088','platform','authorization','','VMhEyW7mzotGdKVyn4bsM9qpSBEJuMaqo6s2SWjKjLk','{"ClientID":"app_94wkyfjve3nk4zx16nspwis4","RedirectURI":"https://app.example.com/callback","State":"a state","Nonce":"","Challenge":"KaCww7dSwoPf2pQC82epHFxUqP8Fsrx7O7lxyaR-Krg","Scopes":["email","offline_access","openid","profile"],"Resource":"","Org":"","LoginHint":"","UserID":"","Silent":false,"SignUp":false,"AskConsent":false,"AskOrg":false,"SignedInSince":"0001-01-01T00:00:00Z","Before":"01a2aa20-bb18-7c0f-89f7-d7c4bb19b75b","Anew":false}',0,'2026-12-24 22:16:40+00:00','2026-12-31 22:16:40+00:00',NULL,'');
INSERT INTO challenges VALUES('01a2aa20-bb24-7506-b69d-dd886dd7d647','platform','app_code','01a2aa20-b9dd-763a-98c8-76ccb551612b','DbLhIzcOBrTImGAgBvnkaV-DCwDEAGnRlPUZL7Wmda0','{"Grant":{"ID":"","Realm":"platform","AppID":"01a2aa20-babd-7c5d-9888-fff9987126d0","UserID":"01a2aa20-b9dd-763a-98c8-76ccb551612b","SessionID":"","Epoch":0,"OrgID":"01a2aa20-b9de-7add-96b3-27725d10db07","Resource":"","Scopes":["email","offline_access","openid","profile"],"SignedInAt":"2026-12-24T22:16:40Z","SingleFactor":true,"ConnectionID":"","Salt":"","Counter":0,"RotatedAt":"0001-01-01T00:00:00Z","EarlierRotations":null,"CreatedAt":"0001-01-01T00:00:00Z","ExpiresAt":"0001-01-01T00:00:00Z"},"RedirectURI":"https://app.example.com/callback","Challenge":"KaCww7dSwoPf2pQC82epHFxUqP8Fsrx7O7lxyaR-Krg","Nonce":""}',0,'2026-12-24 22:16:40+00:00','2026-12-24 22:17:40+00:00','2026-12-24 22:16:40+00:00','01a2aa20-bb18-7c0f-89f7-d7c4bb19b75b');
INSERT INTO challenges VALUES('01a2aa20-bb7c-72f1-8927-f784adfbb43d','01a2aa20-b9de-7add-96b3-27725d10db07','verify_link','01a2aa20-bb7b-7639-b1ae-352158805132','bf523Aw7rI5JHvM_0wGn9efsS0TfAsytAxh5SO_q2Dw','',0,'2026-12-24 22:17:10+00:00','2026-12-25 22:17:10+00:00','2026-12-24 22:17:10+00:00','');
INSERT INTO challenges VALUES('01a2aa20-bbfe-7718-9ecc-0272cfc7eaa9','platform','reset','01a2aa20-bbf2-7abb-9d54-f8124a1f5ae3','c1i0SHYdtCWd_EqGVH718bemmptOLjQfKUvoTCcdmoI','',0,'2026-12-24 22:17:10+00:00','2026-12-24 23:02:10+00:00',NULL,'');
INSERT INTO challenges VALUES('01a2aa20-bc5c-7ac2-8882-95143c940946','platform','activation','01a2aa20-bc55-7453-a1da-eadf0f2ec461','Bh1mP3o69-AUP2J37egDNyLPZqrT1ZTadxue1i8ttVA','01a2aa20-bc55-7ef3-a9a9-8090bfa06c4f',0,'2026-12-24 22:17:10+00:00','2026-12-27 22:17:10+00:00',NULL,'');
INSERT INTO challenges VALUES('01a2aa20-bcdf-700d-9835-9d99fbd603bd','platform','verify_link','01a2aa20-bcde-75a7-b729-defa32ce216a','jO6LatgByWX_qWpE9o3JAl3joZlIt3ZxK9J_NkFsPtE','',0,'2026-12-24 22:17:10+00:00','2026-12-25 22:17:10+00:00','2026-12-24 22:17:10+00:00','');
INSERT INTO challenges VALUES('01a2aa20-bd5e-7307-93f2-23cde2c0ab6f','platform','connection_trip','01a2aa20-bd56-7cc5-8e5c-e10481695b4a','rfhFCdXZ_nYg2xaYTWzTSLwg_P-D_dW3rufSEfk8L0o','{"connectionId":"01a2aa20-bd56-7cc5-8e5c-e10481695b4a","nonce":"u36opuBm_0gU-f0Vp6MrTOEkV487EB9SaikZWiMbqKc","verifier":"4noZIjviE8OEt4zUiNrsnyMQmtVV6oypzM5tWtauI2k","browser":"jvhhZSLJbOhOzzPB57SadpBl5eLXsherV4oZwO_10VE"}',0,'2026-12-24 22:17:10+00:00','2026-12-24 22:32:10+00:00','2026-12-24 22:17:10+00:00','');
INSERT INTO challenges VALUES('01a2aa20-bd6c-75a0-a8b7-3d63265da73b','platform','connection_arrival','01a2aa20-bd56-7cc5-8e5c-e10481695b4a','rVZV5KqzeaZboFlIjAISszbT-H1eG5Myjk2Kb5nZ7nA','{"connectionId":"01a2aa20-bd56-7cc5-8e5c-e10481695b4a","nonce":"u36opuBm_0gU-f0Vp6MrTOEkV487EB9SaikZWiMbqKc","verifier":"4noZIjviE8OEt4zUiNrsnyMQmtVV6oypzM5tWtauI2k","browser":"jvhhZSLJbOhOzzPB57SadpBl5eLXsherV4oZwO_10VE","claim":{"subject":"employee@acme.example","email":"employee@acme.example","groups":["Finance"],"attributes":["email","firstName","lastName","groups"]}}',0,'2026-12-24 22:17:10+00:00','2026-12-24 22:22:10+00:00','2026-12-24 22:17:10+00:00','');
CREATE TABLE rate_limits (
    id             text NOT NULL PRIMARY KEY,
    attempts       integer NOT NULL,
    window_ends_at timestamp NOT NULL,
    ends_at        timestamp NOT NULL
) WITHOUT ROWID;
CREATE TABLE authenticators (
    user_id       text NOT NULL PRIMARY KEY REFERENCES users (id),
    sealed_secret text NOT NULL,
    last_step     bigint NOT NULL
, set_up_elsewhere boolean NOT NULL DEFAULT false);
INSERT INTO authenticators VALUES('01a2aa20-b9dd-763a-98c8-76ccb551612b','v1.8zEYeFR7oUtraL8evvkFyeoCjpA34vSBKAHnZhechFQd5LRuORGelr0uKBq8ajBH3VUOSFyt5Hjk-xIk',59938354,0);
CREATE TABLE recovery_codes (
    user_id text NOT NULL REFERENCES users (id),
    digest  text NOT NULL,
    PRIMARY KEY (user_id, digest)
) WITHOUT ROWID;
INSERT INTO recovery_codes VALUES('01a2aa20-b9dd-763a-98c8-76ccb551612b','-xMHW0OsXrBm7W3BZdxE4fF-1NgP5pmDFFtfLngqzc8');
INSERT INTO recovery_codes VALUES('01a2aa20-b9dd-763a-98c8-76ccb551612b','1K8Q-ZkYTciBq_XQ6yqC014t9JcrvVbsEaj6dPMD7yk');
INSERT INTO recovery_codes VALUES('01a2aa20-b9dd-763a-98c8-76ccb551612b','C8G0scI5RisKIBUrWQM3pW2sR_8nKAfVQjaz-wK1r1o');
INSERT INTO recovery_codes VALUES('01a2aa20-b9dd-763a-98c8-76ccb551612b','EzOkQXrS-7XaLDgKkH6XyiAzIBlviwrS38FNQpDd_Xw');
INSERT INTO recovery_codes VALUES('01a2aa20-b9dd-763a-98c8-76ccb551612b','PwY59pU6QX-rwVihrTRhycORs4LVESOOL4VBg30fzns');
INSERT INTO recovery_codes VALUES('01a2aa20-b9dd-763a-98c8-76ccb551612b','Qc97JvIDkYN3JpS7mTzllzdpb165NM0eNnldReuTqQA');
INSERT INTO recovery_codes VALUES('01a2aa20-b9dd-763a-98c8-76ccb551612b','RAoIhxl2rLmuGUZh3FTGhVXYsj-li-e_mlDxAgbN80g');
INSERT INTO recovery_codes VALUES('01a2aa20-b9dd-763a-98c8-76ccb551612b','WuePxCqBNRxPsOiRr7P552lNYTQqa9aCYiX_jCwTk6M');
INSERT INTO recovery_codes VALUES('01a2aa20-b9dd-763a-98c8-76ccb551612b','ZCwaE4h38raY5kX4K5wC0sTTbiuvjZquTu7VnFQeLyc');
INSERT INTO recovery_codes VALUES('01a2aa20-b9dd-763a-98c8-76ccb551612b','da4xRDkTeSkUKhZ6Ej2d6E-VxMeWhwiv4RLamSWfkj0');
CREATE TABLE passkeys (
    id            text NOT NULL PRIMARY KEY,
    realm         text NOT NULL,
    user_id       text NOT NULL,
    credential_id text NOT NULL,
    record        text NOT NULL,
    name          text NOT NULL,
    created_at    timestamp,
    last_used_at  timestamp,
    UNIQUE (realm, credential_id),
    FOREIGN KEY (realm, user_id) REFERENCES users (realm, id)
);
INSERT INTO passkeys VALUES('01a2aa20-bab8-7c66-8021-b8f72acc578b','platform','01a2aa20-b9dd-763a-98c8-76ccb551612b','Q1ZZRFpSRVdRR0M3TUtDWlBLMlhHQkpUTkU','{"id":"Q1ZZRFpSRVdRR0M3TUtDWlBLMlhHQkpUTkU=","publicKey":"pQECAyYgASFYIDxU5lwW9OuvjJ44laffxJCGI/TwWzncms4DJMv4c21qIlgg+IQNvxefN+PV9tq6jml2wySZbrJgUDyt1MnQtEX6J1g=","attestationType":"none","attestationFormat":"none","transport":["internal","hybrid"],"flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA==","attachment":"platform"},"attestation":{"clientDataJSON":"eyJjaGFsbGVuZ2UiOiJubmdCM0hUUHRxZzZtTWJWUE5xaGNUZHBrdTVoTjdfQ1lNeXc1YkVjM1I0Iiwib3JpZ2luIjoiaHR0cDovL2xvY2FsaG9zdDo4MDgwIiwidHlwZSI6IndlYmF1dGhuLmNyZWF0ZSJ9","clientDataHash":"2n12a8QzF1CBhAe0p8LrSIw/kvtXqs8+d4o1EXqmnD8=","object":"o2NmbXRkbm9uZWdhdHRTdG10oGhhdXRoRGF0YVieSZYN5YgOjGh0NBcPZHZgW4/krrmihjLHmVzzuoMdl2NFAAAAAAAAAAAAAAAAAAAAAAAAAAAAGkNWWURaUkVXUUdDN01LQ1pQSzJYR0JKVE5FpQECAyYgASFYIDxU5lwW9OuvjJ44laffxJCGI/TwWzncms4DJMv4c21qIlgg+IQNvxefN+PV9tq6jml2wySZbrJgUDyt1MnQtEX6J1g="}}','Firefox on macOS','2026-12-24 22:16:40+00:00',NULL);
CREATE TABLE identities (
    id         text NOT NULL PRIMARY KEY,
    realm      text NOT NULL,
    user_id    text NOT NULL,
    provider   text NOT NULL,
    issuer     text NOT NULL,
    subject    text NOT NULL,
    email      text NOT NULL,
    created_at timestamp,
    UNIQUE (realm, issuer, subject),
    UNIQUE (user_id, provider),
    FOREIGN KEY (realm, user_id) REFERENCES users (realm, id)
);
CREATE TABLE checkouts (
    id            text NOT NULL PRIMARY KEY,
    plan_id       text NOT NULL,
    email         text NOT NULL,
    business_name text NOT NULL,
    upgrade       boolean NOT NULL,
    org_id        text REFERENCES tenants (id),
    user_id       text REFERENCES users (id),
    state         text NOT NULL,
    created_at    timestamp,
    check_at      timestamp
, return_to text NOT NULL DEFAULT '', payer text NOT NULL DEFAULT '', subscription_id text NOT NULL DEFAULT '', refusal text NOT NULL DEFAULT '', refund_id text NOT NULL DEFAULT '', refund_owed boolean NOT NULL DEFAULT false);
INSERT INTO checkouts VALUES('cs_test_MKD5D7PVU2C3PR6WEK3BCJTILY','professional','owner@example.com','Café Münster',0,'01a2aa20-b9de-7add-96b3-27725d10db07','01a2aa20-b9dd-763a-98c8-76ccb551612b','done','2026-12-24 22:16:40+00:00',NULL,'','owner@example.com','sub_GO5DVFOUWPEOHJKCZZNRDBH2BU','','',0);
INSERT INTO checkouts VALUES('cs_test_5FETIU6QON5NX6PXHH27YKYENY','starter','buyer@example.com','Waiting',0,'01a2aa20-bc55-7ef3-a9a9-8090bfa06c4f','01a2aa20-bc55-7453-a1da-eadf0f2ec461','done','2026-12-24 22:17:10+00:00',NULL,'','buyer@example.com','sub_AWGK7PED3UYOPFULDZU5XW7PWW','','',0);
CREATE TABLE provider_events (
    id         text NOT NULL PRIMARY KEY,
    type       text NOT NULL,
    created_at timestamp NOT NULL
) WITHOUT ROWID;
INSERT INTO provider_events VALUES('evt_4YZ6PBCDL7HD6RPQZN2NBHHCXX','customer.subscription.created','2026-12-24 22:16:40+00:00');
INSERT INTO provider_events VALUES('evt_C4SOFNUCJBKTLQOPUQORY57ONX','customer.subscription.created','2026-12-24 22:17:10+00:00');
INSERT INTO provider_events VALUES('evt_C564PRBFXMRXH2HX6CKZMXYUQJ','invoice.paid','2026-12-24 22:17:10+00:00');
INSERT INTO provider_events VALUES('evt_FF7O6TFQJ5NLVVMNGPRRSSSJXF','invoice.paid','2026-12-24 22:16:40+00:00');
INSERT INTO provider_events VALUES('evt_JY2W6OWV2HWD6HBZWRZNCJUNTN','checkout.session.completed','2026-12-24 22:17:10+00:00');
INSERT INTO provider_events VALUES('evt_PICMXUUAMNO42ZG6TVOA23HMWB','checkout.session.completed','2026-12-24 22:16:40+00:00');
CREATE TABLE river_leader (
    elected_at timestamp NOT NULL,
    expires_at timestamp NOT NULL,
    leader_id text NOT NULL,
    name text PRIMARY KEY NOT NULL DEFAULT 'default' CHECK (name = 'default'),
    CONSTRAINT name_length CHECK (length(name) > 0 AND length(name) < 128),
    CONSTRAINT leader_id_length CHECK (length(leader_id) > 0 AND length(leader_id) < 128)
);
CREATE TABLE river_migration (
    line text NOT NULL,
    version integer NOT NULL,
    created_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT line_length CHECK (length(line) > 0 AND length(line) < 128),
    CONSTRAINT version_gte_1 CHECK (version >= 1),
    PRIMARY KEY (line, version)
);
INSERT INTO river_migration VALUES('main',1,'2026-12-24 22:16:40');
INSERT INTO river_migration VALUES('main',2,'2026-12-24 22:16:40');
INSERT INTO river_migration VALUES('main',3,'2026-12-24 22:16:40');
INSERT INTO river_migration VALUES('main',4,'2026-12-24 22:16:40');
INSERT INTO river_migration VALUES('main',5,'2026-12-24 22:16:40');
INSERT INTO river_migration VALUES('main',6,'2026-12-24 22:16:40');
INSERT INTO river_migration VALUES('main',7,'2026-12-24 22:16:40');
INSERT INTO river_migration VALUES('main',8,'2026-12-24 22:16:40');
CREATE TABLE river_notification (
    id integer PRIMARY KEY AUTOINCREMENT,
    created_at timestamp NOT NULL DEFAULT (datetime('now', 'subsec')),
    payload text NOT NULL,
    topic text NOT NULL,
    CONSTRAINT topic_length CHECK (length(topic) > 0 AND length(topic) < 128)
);
INSERT INTO river_notification VALUES(1,'2026-12-24 22:16:41.123','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(2,'2026-12-24 22:16:41.129','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(3,'2026-12-24 22:16:41.131','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(4,'2026-12-24 22:16:41.182','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(5,'2026-12-24 22:16:41.199','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(6,'2026-12-24 22:16:41.322','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(7,'2026-12-24 22:16:41.402','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(8,'2026-12-24 22:16:41.511','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(9,'2026-12-24 22:16:41.561','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(10,'2026-12-24 22:16:41.597','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(11,'2026-12-24 22:16:41.610','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(12,'2026-12-24 22:16:41.621','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(13,'2026-12-24 22:16:41.625','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(14,'2026-12-24 22:16:41.629','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(15,'2026-12-24 22:16:41.716','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(16,'2026-12-24 22:16:41.728','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(17,'2026-12-24 22:16:41.761','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(18,'2026-12-24 22:16:41.776','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(19,'2026-12-24 22:16:41.782','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(20,'2026-12-24 22:16:41.783','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(21,'2026-12-24 22:16:41.813','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(22,'2026-12-24 22:16:41.821','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(23,'2026-12-24 22:16:41.951','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(24,'2026-12-24 22:16:41.972','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(25,'2026-12-24 22:16:42.072','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(26,'2026-12-24 22:16:42.099','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(27,'2026-12-24 22:16:42.130','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(28,'2026-12-24 22:16:42.152','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(29,'2026-12-24 22:16:42.170','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(30,'2026-12-24 22:16:42.270','{"queue": "mail"}','river_insert');
CREATE TABLE river_queue (
    name text PRIMARY KEY NOT NULL,
    created_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
    metadata blob NOT NULL DEFAULT (jsonb('{}')),
    paused_at timestamp,
    updated_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP
);
INSERT INTO river_queue VALUES('billing','2026-12-24 22:16:40.853',X'0c',NULL,'2026-12-24 22:16:42.244');
INSERT INTO river_queue VALUES('schedules','2026-12-24 22:16:40.854',X'0c',NULL,'2026-12-24 22:16:42.244');
INSERT INTO river_queue VALUES('events','2026-12-24 22:16:40.856',X'0c',NULL,'2026-12-24 22:16:42.253');
INSERT INTO river_queue VALUES('mail','2026-12-24 22:16:40.858',X'0c',NULL,'2026-12-24 22:16:42.247');
INSERT INTO river_queue VALUES('storage','2026-12-24 22:16:40.860',X'0c',NULL,'2026-12-24 22:16:42.244');
CREATE TABLE river_job (
    id integer PRIMARY KEY AUTOINCREMENT,
    args blob NOT NULL DEFAULT (jsonb('{}')),
    attempt integer NOT NULL DEFAULT 0,
    attempted_at timestamp,
    attempted_by blob, -- json
    created_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
    errors blob, -- json
    finalized_at timestamp,
    kind text NOT NULL,
    max_attempts integer NOT NULL DEFAULT 25,
    metadata blob NOT NULL DEFAULT (jsonb('{}')),
    priority integer NOT NULL DEFAULT 1,
    queue text NOT NULL DEFAULT 'default',
    state text NOT NULL DEFAULT 'available',
    scheduled_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
    tags blob NOT NULL DEFAULT (jsonb('[]')),
    unique_key blob,
    unique_states integer,
    CONSTRAINT finalized_or_finalized_at_null CHECK (
        (finalized_at IS NULL AND state NOT IN ('cancelled', 'completed', 'discarded')) OR
        (finalized_at IS NOT NULL AND state IN ('cancelled', 'completed', 'discarded'))
    ),
    CONSTRAINT priority_in_range CHECK (priority >= 1 AND priority <= 4),
    CONSTRAINT queue_length CHECK (length(queue) > 0 AND length(queue) < 128),
    CONSTRAINT kind_length CHECK (length(kind) > 0 AND length(kind) < 128),
    CONSTRAINT state_valid CHECK (state IN ('available', 'cancelled', 'completed', 'discarded', 'pending', 'retryable', 'running', 'scheduled'))
);
INSERT INTO river_job VALUES(1,X'cc28777375626a656374c71e7375625f474f354456464f555750454f484a4b435a5a4e52444248324255',1,'2026-12-24 22:16:41.126',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.122',NULL,'2026-12-24 22:16:41.131','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71065313263396434373738623362323766',1,'billing','completed','2026-12-24 22:16:41.122',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(2,X'cc28777375626a656374c71e7375625f474f354456464f555750454f484a4b435a5a4e52444248324255',1,'2026-12-24 22:16:41.176',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.128',NULL,'2026-12-24 22:16:41.179','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71031363038373836613436383162643330',1,'billing','completed','2026-12-24 22:16:41.128',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(3,X'cc2c777375626a656374c72263735f746573745f4d4b4435443750565532433350523657454b3342434a54494c59',1,'2026-12-24 22:16:41.176',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.131',NULL,'2026-12-24 22:16:41.200','settle_checkout',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71031326434386533386337636561323831',1,'billing','completed','2026-12-24 22:16:41.131',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(4,X'cc28777375626a656374c71e7375625f474f354456464f555750454f484a4b435a5a4e52444248324255',1,'2026-12-24 22:16:41.194',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.182',NULL,'2026-12-24 22:16:41.203','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71063346662353032343934666535393532',1,'billing','completed','2026-12-24 22:16:41.182',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(5,X'cc2e777375626a656374c72430316132616132302d623965642d376232352d386364622d663062636230376334623337',1,'2026-12-24 22:16:41.231',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.198',NULL,'2026-12-24 22:16:41.242','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71035333062363138653539303266326262',1,'mail','completed','2026-12-24 22:16:41.198',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(6,X'cc2e777375626a656374c72430316132616132302d626136392d376237372d393861362d666261353162386430373437',1,'2026-12-24 22:16:41.334',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.322',NULL,'2026-12-24 22:16:41.347','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71030343130323166313531333963396631',1,'mail','completed','2026-12-24 22:16:41.322',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(7,X'cc2e777375626a656374c72430316132616132302d626162392d373635382d623765342d373661376532306562623335',1,'2026-12-24 22:16:41.441',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.401',NULL,'2026-12-24 22:16:41.467','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71036623439366465653632613962636466',1,'mail','completed','2026-12-24 22:16:41.401',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(8,X'cc2e777375626a656374c72430316132616132302d626232372d373165362d623537372d333061383634303265623039',1,'2026-12-24 22:16:41.548',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.511',NULL,'2026-12-24 22:16:41.556','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71061663034336234636661663331643530',1,'mail','completed','2026-12-24 22:16:41.511',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(9,X'cc2e777375626a656374c72430316132616132302d626235382d373335342d613530362d396563336139613235666632',1,'2026-12-24 22:16:41.599',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.560',NULL,'2026-12-24 22:16:41.604','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71037633933643737613763343963356563',1,'mail','completed','2026-12-24 22:16:41.560',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(10,X'cc2e777375626a656374c72430316132616132302d626237632d373634332d386133392d326364306461373630313535',1,'2026-12-24 22:16:41.599',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.596',NULL,'2026-12-24 22:16:41.606','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71030323665383238623839656662363638',1,'mail','completed','2026-12-24 22:16:41.596',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(11,X'cc2e777375626a656374c72430316132616132302d626238612d373130312d393135332d363862313735613839353231',1,'2026-12-24 22:16:41.616',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.610',NULL,'2026-12-24 22:16:41.623','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71065656263633032383864663437656462',1,'mail','completed','2026-12-24 22:16:41.610',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(12,X'cc2e777375626a656374c72430316132616132302d626239342d373632622d383136642d306665646432653538306432',1,'2026-12-24 22:16:41.651',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.620',NULL,'2026-12-24 22:16:41.660','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71061363161613965643832623163636133',1,'mail','completed','2026-12-24 22:16:41.620',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(13,X'cc2e777375626a656374c72430316132616132302d626239382d376533652d393461352d363738366364636361306162',1,'2026-12-24 22:16:41.651',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.625',NULL,'2026-12-24 22:16:41.662','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71063326638616165656330313565363532',1,'mail','completed','2026-12-24 22:16:41.625',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(14,X'cc2e777375626a656374c72430316132616132302d626239632d376431372d396139332d336435316630353662613861',1,'2026-12-24 22:16:41.651',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.629',NULL,'2026-12-24 22:16:41.661','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71037633666373337666239323432383561',1,'mail','completed','2026-12-24 22:16:41.629',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(15,X'cc2e777375626a656374c72430316132616132302d626266332d376134392d393437382d386230633461383336303134',1,'2026-12-24 22:16:41.753',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.716',NULL,'2026-12-24 22:16:41.759','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71063353261393833343232643634343833',1,'mail','completed','2026-12-24 22:16:41.716',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(16,X'cc2e777375626a656374c72430316132616132302d626266652d373938342d616665622d303963313330633931643962',1,'2026-12-24 22:16:41.753',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.727',NULL,'2026-12-24 22:16:41.764','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71036626230613339646263366431623038',1,'mail','completed','2026-12-24 22:16:41.727',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(17,X'cc2e777375626a656374c72430316132616132302d626332302d373531652d613566662d353339393764333264333538',1,'2026-12-24 22:16:41.764',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.761',NULL,'2026-12-24 22:16:41.772','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71033336537623734663031303739363833',1,'mail','completed','2026-12-24 22:16:41.761',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(18,X'cc28777375626a656374c71e7375625f4157474b375045443355594f5046554c445a5535585737505757',1,'2026-12-24 22:16:41.803',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.775',NULL,'2026-12-24 22:16:41.816','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71037613461323236353163613038333439',1,'billing','completed','2026-12-24 22:16:41.775',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(19,X'cc28777375626a656374c71e7375625f4157474b375045443355594f5046554c445a5535585737505757',1,'2026-12-24 22:16:41.803',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.781',NULL,'2026-12-24 22:16:41.813','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71037633435623531333334363765346133',1,'billing','completed','2026-12-24 22:16:41.781',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(20,X'cc2c777375626a656374c72263735f746573745f35464554495536514f4e354e5836505848483237594b59454e59',1,'2026-12-24 22:16:41.803',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.783',NULL,'2026-12-24 22:16:41.822','settle_checkout',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71035366331386163326538613039396532',1,'billing','completed','2026-12-24 22:16:41.783',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(21,X'cc28777375626a656374c71e7375625f4157474b375045443355594f5046554c445a5535585737505757',1,'2026-12-24 22:16:41.819',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.813',NULL,'2026-12-24 22:16:41.823','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71063616461356132383830356230626336',1,'billing','completed','2026-12-24 22:16:41.813',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(22,X'cc2e777375626a656374c72430316132616132302d626335632d376337332d626562662d366162643232636261626362',1,'2026-12-24 22:16:41.856',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.821',NULL,'2026-12-24 22:16:41.860','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71030653333323130666537613166636632',1,'mail','completed','2026-12-24 22:16:41.821',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(23,X'cc2e777375626a656374c72430316132616132302d626364662d373232652d396334382d613330363134666164666164',1,'2026-12-24 22:16:41.963',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.951',NULL,'2026-12-24 22:16:41.969','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71062393934323363393664353833333934',1,'mail','completed','2026-12-24 22:16:41.951',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(24,X'cc2e777375626a656374c72430316132616132302d626366332d376531612d393663362d383866636238343135313632',1,'2026-12-24 22:16:42.015',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:41.972',NULL,'2026-12-24 22:16:42.023','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71033343339633831366137303139353739',1,'mail','completed','2026-12-24 22:16:41.972',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(25,X'cc2e777375626a656374c72430316132616132302d626435372d376462392d616566622d376636633461626366346533',1,'2026-12-24 22:16:42.118',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:42.072',NULL,'2026-12-24 22:16:42.135','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71061313166643639363235326537383365',1,'mail','completed','2026-12-24 22:16:42.072',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(26,X'cc2e777375626a656374c72430316132616132302d626437322d373961642d626633392d366564356230626432643264',1,'2026-12-24 22:16:42.118',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:42.099',NULL,'2026-12-24 22:16:42.137','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71036653661623439373439376437633766',1,'mail','completed','2026-12-24 22:16:42.099',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(27,X'cc2e777375626a656374c72430316132616132302d626439312d376531662d393837622d643835363231636537666330',1,'2026-12-24 22:16:42.135',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:42.130',NULL,'2026-12-24 22:16:42.162','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71037396266656532656664643031323539',1,'mail','completed','2026-12-24 22:16:42.130',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(28,X'cc2e777375626a656374c72430316132616132302d626461382d373131612d613161612d366230656334663932336566',1,'2026-12-24 22:16:42.183',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:42.152',NULL,'2026-12-24 22:16:42.195','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71031303737336266373030363638346363',1,'mail','completed','2026-12-24 22:16:42.152',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(29,X'cc2e777375626a656374c72430316132616132302d626462392d373632382d613334612d623937656535643038666361',1,'2026-12-24 22:16:42.183',X'cb1fc71d766d5f323032365f31325f32345432325f31365f34305f383532343039','2026-12-24 22:16:42.170',NULL,'2026-12-24 22:16:42.202','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71037663534366236636431633737386165',1,'mail','completed','2026-12-24 22:16:42.170',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(30,X'cc2e777375626a656374c72430316132616132302d626531642d376135662d626263622d393339316431613564376163',0,NULL,NULL,'2026-12-24 22:16:42.269',NULL,NULL,'send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71033623466663164343038326364383532',1,'mail','available','2026-12-24 22:16:42.269',X'0b',NULL,NULL);
CREATE TABLE events (
    id          text NOT NULL PRIMARY KEY,
    realm       text NOT NULL,
    type        text NOT NULL,
    actor_id    text NOT NULL,
    actor_email text NOT NULL,
    org_id      text,
    user_id     text,
    ip          text NOT NULL,
    detail      text,
    created_at  timestamp
);
INSERT INTO events VALUES('01a2aa20-b9dd-7b45-ac42-98b12b5b1006','platform','user.created','','',NULL,'01a2aa20-b9dd-763a-98c8-76ccb551612b','','{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}','2026-12-24 22:16:40+00:00');
INSERT INTO events VALUES('01a2aa20-b9e7-74bb-a371-9a993016ad69','platform','organization.created','','','01a2aa20-b9de-7add-96b3-27725d10db07',NULL,'','{"name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","slug":"cafe-munster","status":"pending"}','2026-12-24 22:16:40+00:00');
INSERT INTO events VALUES('01a2aa20-b9e8-7153-a5f9-62d518b96e5d','platform','membership.created','','','01a2aa20-b9de-7add-96b3-27725d10db07','01a2aa20-b9dd-763a-98c8-76ccb551612b','','{"email":"owner@example.com","role":"owner"}','2026-12-24 22:16:40+00:00');
INSERT INTO events VALUES('01a2aa20-b9e8-738a-b666-2ab9308d1e60','platform','subscription.updated','','','01a2aa20-b9de-7add-96b3-27725d10db07',NULL,'','{"currentPeriodEnd":"2027-01-24T22:16:40Z","name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","previousPaid":"false","previousPlanSource":"none","slug":"cafe-munster","status":"pending"}','2026-12-24 22:16:40+00:00');
INSERT INTO events VALUES('01a2aa20-ba67-7e96-af74-40c3723d0309','platform','user.verified','01a2aa20-b9dd-763a-98c8-76ccb551612b','owner@example.com',NULL,'01a2aa20-b9dd-763a-98c8-76ccb551612b','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2026-12-24 22:16:40+00:00');
INSERT INTO events VALUES('01a2aa20-ba69-774b-8fd5-42fbe4eb65c5','platform','organization.activated','01a2aa20-b9dd-763a-98c8-76ccb551612b','owner@example.com','01a2aa20-b9de-7add-96b3-27725d10db07',NULL,'127.0.0.1','{"name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","slug":"cafe-munster","status":"active"}','2026-12-24 22:16:40+00:00');
INSERT INTO events VALUES('01a2aa20-ba6b-7b21-90d0-5292c953f187','platform','session.created','01a2aa20-b9dd-763a-98c8-76ccb551612b','owner@example.com','01a2aa20-b9de-7add-96b3-27725d10db07','01a2aa20-b9dd-763a-98c8-76ccb551612b','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"activation"}','2026-12-24 22:16:40+00:00');
INSERT INTO events VALUES('01a2aa20-ba79-743e-9708-1633f603e72e','platform','user.updated','01a2aa20-b9dd-763a-98c8-76ccb551612b','owner@example.com','01a2aa20-b9de-7add-96b3-27725d10db07','01a2aa20-b9dd-763a-98c8-76ccb551612b','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2026-12-24 22:16:40+00:00');
INSERT INTO events VALUES('01a2aa20-ba9d-7ebe-a4a6-fba658b1907d','platform','session.created','01a2aa20-b9dd-763a-98c8-76ccb551612b','owner@example.com','01a2aa20-b9de-7add-96b3-27725d10db07','01a2aa20-b9dd-763a-98c8-76ccb551612b','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}','2026-12-24 22:16:40+00:00');
INSERT INTO events VALUES('01a2aa20-bab9-7484-9d5b-4807e865ca8a','platform','passkey.added','01a2aa20-b9dd-763a-98c8-76ccb551612b','owner@example.com','01a2aa20-b9de-7add-96b3-27725d10db07','01a2aa20-b9dd-763a-98c8-76ccb551612b','127.0.0.1','{"change":"The passkey “Firefox on macOS” was added to your account.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2026-12-24 22:16:40+00:00');
INSERT INTO events VALUES('01a2aa20-bac1-759d-891b-1c4bf90deb94','platform','admin.app_created','','admin key',NULL,NULL,'127.0.0.1','{"app":"Ledger","clientId":"app_94wkyfjve3nk4zx16nspwis4"}','2026-12-24 22:16:40+00:00');
INSERT INTO events VALUES('01a2aa20-bb19-7521-86ae-506ccaa67809','platform','session.created','01a2aa20-b9dd-763a-98c8-76ccb551612b','owner@example.com','01a2aa20-b9de-7add-96b3-27725d10db07','01a2aa20-b9dd-763a-98c8-76ccb551612b','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}','2026-12-24 22:16:40+00:00');
INSERT INTO events VALUES('01a2aa20-bb26-7ef4-9086-606e3b45f1d4','platform','consent.granted','01a2aa20-b9dd-763a-98c8-76ccb551612b','owner@example.com','01a2aa20-b9de-7add-96b3-27725d10db07','01a2aa20-b9dd-763a-98c8-76ccb551612b','127.0.0.1','{"app":"Ledger","clientId":"app_94wkyfjve3nk4zx16nspwis4","email":"owner@example.com","firstName":"Test","lastName":"Buyer","scope":"email offline_access openid profile","state":"active"}','2026-12-24 22:16:40+00:00');
INSERT INTO events VALUES('01a2aa20-bb58-7059-9140-3307b3944ea7','platform','mfa.enabled','01a2aa20-b9dd-763a-98c8-76ccb551612b','owner@example.com','01a2aa20-b9de-7add-96b3-27725d10db07','01a2aa20-b9dd-763a-98c8-76ccb551612b','127.0.0.1','{"change":"An authenticator app was turned on as your second factor.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bb7b-7d12-8e6d-e3444dc19bf9','01a2aa20-b9de-7add-96b3-27725d10db07','user.created','','',NULL,'01a2aa20-bb7b-7639-b1ae-352158805132','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"unverified"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bb88-7f2e-9776-571a9dea64c1','01a2aa20-b9de-7add-96b3-27725d10db07','user.verified','01a2aa20-bb7b-7639-b1ae-352158805132','owner@example.com',NULL,'01a2aa20-bb7b-7639-b1ae-352158805132','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bb89-79af-a69d-6f8280cb9f7c','01a2aa20-b9de-7add-96b3-27725d10db07','organization.created','01a2aa20-bb7b-7639-b1ae-352158805132','owner@example.com','01a2aa20-bb89-74fe-82ee-8e7ce7d87fa0',NULL,'127.0.0.1','{"name":"Corner Shop","slug":"corner-shop","status":"active"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bb89-7c89-973a-dd24019bea60','01a2aa20-b9de-7add-96b3-27725d10db07','membership.created','01a2aa20-bb7b-7639-b1ae-352158805132','owner@example.com','01a2aa20-bb89-74fe-82ee-8e7ce7d87fa0','01a2aa20-bb7b-7639-b1ae-352158805132','127.0.0.1','{"email":"owner@example.com","role":"owner"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bb8b-7963-8a92-f341dbf986ac','01a2aa20-b9de-7add-96b3-27725d10db07','session.created','01a2aa20-bb7b-7639-b1ae-352158805132','owner@example.com','01a2aa20-bb89-74fe-82ee-8e7ce7d87fa0','01a2aa20-bb7b-7639-b1ae-352158805132','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active","way":"verification"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bb94-7194-8afd-7785b57df14a','01a2aa20-b9de-7add-96b3-27725d10db07','wholesale.applied','01a2aa20-bb7b-7639-b1ae-352158805132','owner@example.com','01a2aa20-b9de-7add-96b3-27725d10db07','01a2aa20-bb7b-7639-b1ae-352158805132','127.0.0.1','{"accountType":"retail","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bb98-7ba2-afe9-a1a51e4206ff','01a2aa20-b9de-7add-96b3-27725d10db07','wholesale.approved','01a2aa20-b9dd-763a-98c8-76ccb551612b','owner@example.com','01a2aa20-b9de-7add-96b3-27725d10db07','01a2aa20-bb7b-7639-b1ae-352158805132','127.0.0.1','{"accountType":"wholesale","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","paymentTerms":"Net 30","priceList":"Trade","state":"active"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bb9c-7b9f-a2a6-ade8b07d1295','platform','invite.sent','01a2aa20-b9dd-763a-98c8-76ccb551612b','owner@example.com','01a2aa20-b9de-7add-96b3-27725d10db07',NULL,'127.0.0.1','{"email":"books@example.com","role":"accountant"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bbf2-7f0f-b2d4-7909d083100d','platform','user.created','','',NULL,'01a2aa20-bbf2-7abb-9d54-f8124a1f5ae3','127.0.0.1','{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"unverified"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bbf3-7827-a686-6ccee4647386','platform','user.verified','01a2aa20-bbf2-7abb-9d54-f8124a1f5ae3','books@example.com',NULL,'01a2aa20-bbf2-7abb-9d54-f8124a1f5ae3','127.0.0.1','{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bbf5-7e4e-a801-e01015b4600d','platform','membership.created','01a2aa20-bbf2-7abb-9d54-f8124a1f5ae3','books@example.com','01a2aa20-b9de-7add-96b3-27725d10db07','01a2aa20-bbf2-7abb-9d54-f8124a1f5ae3','127.0.0.1','{"email":"books@example.com","role":"accountant"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bbf7-7d5d-9e1e-ff32e88921d6','platform','session.created','01a2aa20-bbf2-7abb-9d54-f8124a1f5ae3','books@example.com','01a2aa20-b9de-7add-96b3-27725d10db07','01a2aa20-bbf2-7abb-9d54-f8124a1f5ae3','127.0.0.1','{"device":"Firefox on macOS","email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active","way":"invitation"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bc20-707f-bc25-05d68c07e29c','platform','invite.sent','01a2aa20-b9dd-763a-98c8-76ccb551612b','owner@example.com','01a2aa20-b9de-7add-96b3-27725d10db07',NULL,'127.0.0.1','{"email":"invited@example.com","role":"viewer"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bc55-774a-aa0e-b821d8732c51','platform','user.created','','',NULL,'01a2aa20-bc55-7453-a1da-eadf0f2ec461','','{"email":"buyer@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bc56-72ee-9c4e-cb928bcbd37e','platform','organization.created','','','01a2aa20-bc55-7ef3-a9a9-8090bfa06c4f',NULL,'','{"name":"Waiting","paid":"true","plan":"starter","planSource":"subscription","slug":"waiting","status":"pending"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bc56-7f26-a82d-745849927057','platform','membership.created','','','01a2aa20-bc55-7ef3-a9a9-8090bfa06c4f','01a2aa20-bc55-7453-a1da-eadf0f2ec461','','{"email":"buyer@example.com","role":"owner"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bc57-71a5-9f86-e9b42e33fe80','platform','subscription.updated','','','01a2aa20-bc55-7ef3-a9a9-8090bfa06c4f',NULL,'','{"currentPeriodEnd":"2027-01-24T22:17:10Z","name":"Waiting","paid":"true","plan":"starter","planSource":"subscription","previousPaid":"false","previousPlanSource":"none","slug":"waiting","status":"pending"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bcde-7a48-860e-5841db911eab','platform','user.created','','',NULL,'01a2aa20-bcde-75a7-b729-defa32ce216a','127.0.0.1','{"email":"it@acme.example","firstName":"Test","lastName":"User","state":"unverified"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bcf2-793a-9a26-13885caebc6b','platform','user.verified','01a2aa20-bcde-75a7-b729-defa32ce216a','it@acme.example',NULL,'01a2aa20-bcde-75a7-b729-defa32ce216a','127.0.0.1','{"email":"it@acme.example","firstName":"Test","lastName":"User","state":"active"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bcf3-7177-9418-162bb75b4fc8','platform','organization.created','01a2aa20-bcde-75a7-b729-defa32ce216a','it@acme.example','01a2aa20-bcf2-7be5-b376-58e6c745bd59',NULL,'127.0.0.1','{"name":"Acme","paid":"false","plan":"starter","planSource":"trial","slug":"acme","status":"trialing"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bcf3-783d-a326-f2fa81c3b910','platform','membership.created','01a2aa20-bcde-75a7-b729-defa32ce216a','it@acme.example','01a2aa20-bcf2-7be5-b376-58e6c745bd59','01a2aa20-bcde-75a7-b729-defa32ce216a','127.0.0.1','{"email":"it@acme.example","role":"owner"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bcf5-7456-9fb2-a994f608e93e','platform','session.created','01a2aa20-bcde-75a7-b729-defa32ce216a','it@acme.example','01a2aa20-bcf2-7be5-b376-58e6c745bd59','01a2aa20-bcde-75a7-b729-defa32ce216a','127.0.0.1','{"device":"Firefox on macOS","email":"it@acme.example","firstName":"Test","lastName":"User","state":"active","way":"verification"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bcfa-713f-ad62-4cd1d5dae61d','platform','admin.key_created','','admin key',NULL,NULL,'127.0.0.1','{"keyId":"01a2aa20-bcf9-7f08-a191-39491f414466","name":"Backend","scope":"read write usage"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bcfc-751e-a3ea-c57f2e51b8a1','platform','admin.plan_granted','','admin key','01a2aa20-bcf2-7be5-b376-58e6c745bd59',NULL,'127.0.0.1','{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active","trialEndsAt":"2027-01-07T22:17:10Z"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bcfc-76e9-ad68-ce4b5467ac26','platform','subscription.updated','','admin key','01a2aa20-bcf2-7be5-b376-58e6c745bd59',NULL,'127.0.0.1','{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","previousPaid":"false","previousPlan":"starter","previousPlanSource":"trial","previousStatus":"trialing","slug":"acme","status":"active","trialEndsAt":"2027-01-07T22:17:10Z"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bd01-7704-8f3f-d9a237f0db11','platform','domain.added','01a2aa20-bcde-75a7-b729-defa32ce216a','it@acme.example','01a2aa20-bcf2-7be5-b376-58e6c745bd59',NULL,'127.0.0.1','{"domain":"acme.example","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bd09-70a2-b1cc-5cac5fe437a7','platform','organization.domain_verified','','admin key','01a2aa20-bcf2-7be5-b376-58e6c745bd59',NULL,'127.0.0.1','{"domain":"acme.example","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bd57-7a6f-94de-e306e017b6b2','platform','organization.sso_updated','01a2aa20-bcde-75a7-b729-defa32ce216a','it@acme.example','01a2aa20-bcf2-7be5-b376-58e6c745bd59',NULL,'127.0.0.1','{"enabled":"true","enforce":"false","issuer":"https://idp.example/acme","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","protocol":"saml","slug":"acme","status":"active"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bd71-7b4d-933b-1103d009bac7','platform','user.created','','',NULL,'01a2aa20-bd71-777d-806a-68149c94c0d5','127.0.0.1','{"email":"employee@acme.example","firstName":"","lastName":"","state":"unverified"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bd72-76c6-9712-303b63d088b8','platform','user.verified','01a2aa20-bd71-777d-806a-68149c94c0d5','employee@acme.example',NULL,'01a2aa20-bd71-777d-806a-68149c94c0d5','127.0.0.1','{"email":"employee@acme.example","firstName":"","lastName":"","state":"active"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bd74-7ad2-bfbf-93440a3cb407','platform','membership.created','','single sign-on','01a2aa20-bcf2-7be5-b376-58e6c745bd59','01a2aa20-bd71-777d-806a-68149c94c0d5','127.0.0.1','{"email":"employee@acme.example","role":"accountant"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bd75-7251-8133-dbb5309f6829','platform','session.created','01a2aa20-bd71-777d-806a-68149c94c0d5','employee@acme.example','01a2aa20-bcf2-7be5-b376-58e6c745bd59','01a2aa20-bd71-777d-806a-68149c94c0d5','127.0.0.1','{"device":"Firefox on macOS","email":"employee@acme.example","firstName":"","lastName":"","state":"active","way":"single_sign_on"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bd91-7aa2-a543-aa69806c4b46','platform','organization.sso_updated','01a2aa20-bcde-75a7-b729-defa32ce216a','it@acme.example','01a2aa20-bcf2-7be5-b376-58e6c745bd59',NULL,'127.0.0.1','{"enabled":"true","enforce":"true","issuer":"https://idp.example/acme","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","protocol":"saml","slug":"acme","status":"active"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bd9a-782d-8851-9b103917ce27','platform','user.updated','','key Backend',NULL,'01a2aa20-bd71-777d-806a-68149c94c0d5','127.0.0.1','{"actorKeyId":"01a2aa20-bcf9-7f08-a191-39491f414466","email":"employee@acme.example","externalId":"crm-1","firstName":"","lastName":"","state":"active"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bda7-7d95-83e1-d64a0d3cfd94','platform','key.created','01a2aa20-bcde-75a7-b729-defa32ce216a','it@acme.example','01a2aa20-bcf2-7be5-b376-58e6c745bd59',NULL,'127.0.0.1','{"keyId":"01a2aa20-bda6-7e87-9aab-f6ba81d67611","name":"Program","scope":"report:view"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bdb8-7cf8-afe1-eb698961a479','platform','organization.scim_token_created','01a2aa20-bcde-75a7-b729-defa32ce216a','it@acme.example','01a2aa20-bcf2-7be5-b376-58e6c745bd59',NULL,'127.0.0.1','{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bdd4-7135-af71-8fb37a3c1789','platform','user.created','','directory sync',NULL,'01a2aa20-bdd3-7d52-bbb4-b6c651d0c695','127.0.0.1','{"email":"listed@acme.example","firstName":"","lastName":"","state":"unverified"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-bdd5-78b5-8bf0-b52db2a7e1df','platform','membership.created','','directory sync','01a2aa20-bcf2-7be5-b376-58e6c745bd59','01a2aa20-bdd3-7d52-bbb4-b6c651d0c695','127.0.0.1','{"email":"listed@acme.example","role":"viewer"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-be19-76ff-8e0a-8c338a649988','platform','scim.group_created','','directory sync','01a2aa20-bcf2-7be5-b376-58e6c745bd59',NULL,'127.0.0.1','{"group":"Finance","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-be1a-7bde-a80f-aa618b6b8c33','platform','membership.updated','','directory sync','01a2aa20-bcf2-7be5-b376-58e6c745bd59','01a2aa20-bdd3-7d52-bbb4-b6c651d0c695','127.0.0.1','{"email":"listed@acme.example","previousRole":"viewer","role":"accountant"}','2026-12-24 22:17:10+00:00');
INSERT INTO events VALUES('01a2aa20-be1d-78aa-820d-8c0ebe288bc9','platform','invite.sent','01a2aa20-b9dd-763a-98c8-76ccb551612b','owner@example.com','01a2aa20-b9de-7add-96b3-27725d10db07',NULL,'127.0.0.1','{"email":"queued@example.com","role":"viewer"}','2026-12-24 22:17:10+00:00');
CREATE TABLE mails (
    id         text NOT NULL PRIMARY KEY,
    realm      text NOT NULL,
    recipient  text NOT NULL,
    template   text NOT NULL,
    sealed     text NOT NULL,
    state      text NOT NULL,
    attempts   integer NOT NULL,
    last_error text NOT NULL,
    created_at timestamp,
    sent_at    timestamp
);
INSERT INTO mails VALUES('01a2aa20-b9ed-7b25-8cdb-f0bcb07c4b37','platform','owner@example.com','activation','','sent',1,'','2026-12-24 22:16:40+00:00','2026-12-24 22:16:40+00:00');
INSERT INTO mails VALUES('01a2aa20-ba69-7b77-98a6-fba51b8d0747','platform','owner@example.com','welcome','','sent',1,'','2026-12-24 22:16:40+00:00','2026-12-24 22:16:40+00:00');
INSERT INTO mails VALUES('01a2aa20-bab9-7658-b7e4-76a7e20ebb35','platform','owner@example.com','security_notice','','sent',1,'','2026-12-24 22:16:40+00:00','2026-12-24 22:16:40+00:00');
INSERT INTO mails VALUES('01a2aa20-bb27-71e6-b577-30a86402eb09','platform','owner@example.com','security_notice','','sent',1,'','2026-12-24 22:16:40+00:00','2026-12-24 22:16:40+00:00');
INSERT INTO mails VALUES('01a2aa20-bb58-7354-a506-9ec3a9a25ff2','platform','owner@example.com','security_notice','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-bb7c-7643-8a39-2cd0da760155','01a2aa20-b9de-7add-96b3-27725d10db07','owner@example.com','verification','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-bb8a-7101-9153-68b175a89521','01a2aa20-b9de-7add-96b3-27725d10db07','owner@example.com','welcome','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-bb94-762b-816d-0fedd2e580d2','platform','owner@example.com','wholesale_applied','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-bb98-7e3e-94a5-6786cdcca0ab','01a2aa20-b9de-7add-96b3-27725d10db07','owner@example.com','wholesale_approved','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-bb9c-7d17-9a93-3d51f056ba8a','platform','books@example.com','invite','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-bbf3-7a49-9478-8b0c4a836014','platform','books@example.com','welcome','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-bbfe-7984-afeb-09c130c91d9b','platform','books@example.com','reset','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-bc20-751e-a5ff-53997d32d358','platform','invited@example.com','invite','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-bc5c-7c73-bebf-6abd22cbabcb','platform','buyer@example.com','activation','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-bcdf-722e-9c48-a30614fadfad','platform','it@acme.example','verification','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-bcf3-7e1a-96c6-88fcb8415162','platform','it@acme.example','welcome','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-bd57-7db9-aefb-7f6c4abcf4e3','platform','it@acme.example','sso_notice','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-bd72-79ad-bf39-6ed5b0bd2d2d','platform','employee@acme.example','welcome','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-bd91-7e1f-987b-d85621ce7fc0','platform','it@acme.example','sso_notice','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-bda8-711a-a1aa-6b0ec4f923ef','platform','it@acme.example','security_notice','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-bdb9-7628-a34a-b97ee5d08fca','platform','it@acme.example','sso_notice','','sent',1,'','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
INSERT INTO mails VALUES('01a2aa20-be1d-7a5f-bbcb-9391d1a5d7ac','platform','queued@example.com','invite','v1.ujsmxk-_j5D1tDbPHrVhcW5sLaIi6HjeWp4dCR4TzGF8hKboA0dMRAsD-s4LMzq_p-2_MdiUJ4KLOdTC1SUy38SevHzdtgbYa4Q0FQAy1qS_vS3LGtuxKcVgCcZ07Kf0YV8NipL7nXAzdtd_7ID-d49ajAU__ei-5yRRKECa9DJQh7hb-EfxeSgENETogQ4n-OHTbk8cEpKzcbTQjaPmtAi50_SHoM82xtYVGrqUIE8qg55MKTc0gnbI-AnzNLqRueL9UosHkW3tG_kKuGMroGwSzUqOsnytvbOWgESwSTnaybQdzF9R7hm-WOw-m1Yzt0EVW1pwWJUKfWMtW-60Qq5Uz1RSh5hC1TgHb5dSe0WSZ5FPYuWQVf_X0d9qpc0KX04TRH9EazPq7m8znWeXcgo','queued',0,'','2026-12-24 22:17:10+00:00',NULL);
CREATE TABLE known_plans (
    id    text NOT NULL PRIMARY KEY,
    terms text NOT NULL
);
INSERT INTO known_plans VALUES('starter','{"ID":"starter","Name":"Starter","Description":"For small teams that are getting going.","Amount":2900,"Currency":"USD","Interval":"month","PriceID":"price_starter","Limits":{"units":50},"Prices":null,"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":null,"Labels":null}');
INSERT INTO known_plans VALUES('professional','{"ID":"professional","Name":"Professional","Description":"For growing teams that need more room.","Amount":7900,"Currency":"USD","Interval":"month","PriceID":"price_professional","Limits":{"units":200},"Prices":null,"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":null,"Labels":null}');
INSERT INTO known_plans VALUES('enterprise','{"ID":"enterprise","Name":"Enterprise","Description":"On your own terms.","Amount":0,"Currency":"USD","Interval":"month","PriceID":"","Limits":null,"Prices":null,"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"mailto:sales@example.com","Features":["api","sso"],"Highlights":["Invoicing","A named contact"],"Quotas":{"api_calls":-1},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO known_plans VALUES('free','{"ID":"free","Name":"Free","Description":"For trying things out.","Amount":0,"Currency":"USD","Interval":"month","PriceID":"","Limits":{"projects":3,"seats":2},"Prices":null,"PerSeat":false,"Free":true,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":{"api_calls":1000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO known_plans VALUES('team','{"ID":"team","Name":"Team","Description":"For one office.","Amount":1200,"Currency":"USD","Interval":"month","PriceID":"price_team_month","Limits":{"projects":20,"seats":5},"Prices":[{"ID":"price_team_month","Interval":"month","Amount":1200},{"ID":"price_team_year","Interval":"year","Amount":12000}],"PerSeat":true,"Free":false,"Trial":true,"Recommended":true,"Retired":false,"ContactURL":"","Features":["api"],"Highlights":null,"Quotas":{"api_calls":100000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO known_plans VALUES('business','{"ID":"business","Name":"Business","Description":"For all of them.","Amount":19900,"Currency":"USD","Interval":"month","PriceID":"price_business_month","Limits":{"projects":-1,"seats":-1},"Prices":[{"ID":"price_business_month","Interval":"month","Amount":19900},{"ID":"price_business_year","Interval":"year","Amount":199000}],"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":["api","sso"],"Highlights":["Priority support"],"Quotas":{"api_calls":5000000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
INSERT INTO known_plans VALUES('early','{"ID":"early","Name":"Early","Description":"","Amount":500,"Currency":"USD","Interval":"month","PriceID":"price_early","Limits":null,"Prices":null,"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":true,"ContactURL":"","Features":null,"Highlights":null,"Quotas":null,"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}}}');
CREATE TABLE unlinked_identities (
    user_id text NOT NULL REFERENCES users (id),
    issuer  text NOT NULL,
    subject text NOT NULL,
    PRIMARY KEY (user_id, issuer, subject)
);
CREATE TABLE oauth_apps (
    id               text NOT NULL PRIMARY KEY,
    client_id        text NOT NULL UNIQUE,
    name             text NOT NULL,
    type             text NOT NULL,
    source           text NOT NULL,
    first_party      boolean NOT NULL,
    audience         text NOT NULL,
    redirect_uris    text,
    post_logout_uris text,
    scopes           text,
    secret_digest    text NOT NULL,
    used             boolean NOT NULL,
    created_at       timestamp,
    updated_at       timestamp
);
INSERT INTO oauth_apps VALUES('01a2aa20-babd-7c5d-9888-fff9987126d0','app_94wkyfjve3nk4zx16nspwis4','Ledger','web','admin',0,'platform','["https://app.example.com/callback"]',NULL,NULL,'xm50uAxMaL6Qrw4tvVwI4iK9f5-HZLlphjRYbOYnyOE',0,'2026-12-24 22:16:40+00:00','2026-12-24 22:16:40+00:00');
CREATE TABLE oauth_grants (
    id                text NOT NULL PRIMARY KEY,
    realm             text NOT NULL,
    app_id            text NOT NULL REFERENCES oauth_apps (id) ON DELETE CASCADE,
    user_id           text REFERENCES users (id) ON DELETE CASCADE,
    session_id        text REFERENCES sessions (id) ON DELETE CASCADE,
    epoch             bigint NOT NULL,
    org_id            text,
    resource          text NOT NULL,
    scopes            text,
    signed_in_at      timestamp,
    single_factor     boolean NOT NULL,
    salt              text NOT NULL,
    counter           bigint NOT NULL,
    rotated_at        timestamp,
    earlier_rotations text,
    created_at        timestamp,
    expires_at        timestamp NOT NULL
, connection_id text NOT NULL DEFAULT '');
INSERT INTO oauth_grants VALUES('01a2aa20-bb24-7506-b69d-dd886dd7d647','platform','01a2aa20-babd-7c5d-9888-fff9987126d0','01a2aa20-b9dd-763a-98c8-76ccb551612b',NULL,0,'01a2aa20-b9de-7add-96b3-27725d10db07','','["email","offline_access","openid","profile"]','2026-12-24 22:16:40+00:00',1,'C_fEv83hmQ_wK-B2ZF_63b-v0dLGmqGODXPiYNRIYNI',0,'2026-12-24 22:16:40+00:00',NULL,'2026-12-24 22:16:40+00:00','2027-01-23 22:16:40+00:00','');
CREATE TABLE oauth_keys (
    id         text NOT NULL PRIMARY KEY,
    sealed     text NOT NULL,
    created_at timestamp
);
INSERT INTO oauth_keys VALUES('01a2aa20-bb35-7cd9-a7bb-636edfcd8e64','v1.HfJ-IjUHCvP5KfgbFw6gBdw-oatfFULEEJON4CPoArM_7m0wxTQL1viwVHulg6gmi7uOSJSaekQQKJUAEGzrVpiKy5MseaQ8AnEsdu1WMkxQ-JV4H9olsGP2yhAnP-3XXDaYum-C9maEOrx82zVw1POpulcKqKSfhvoehuHn_ZHYnn-d8tME3smED6btAMvD4NR9cHgjV9HG2jg15J_wtu9t9oi4v6Im_hQYJGQEaR2libmozPQrOmZeGCC2s3qbiZjWquZxAJaGNrMjUNtEzz7DuKj2dgVwgcdX9CzBS0hj-hvsYRixhuOlt9uLj1HtLf0xh_pSi_5yDv48Yht105HLyBLA-_RgG_85LXQgRVnoJgV7nwsOGWoxLaIEqhRuUtBWcAiUHcZRzaEaPCXLwJ2c6C21OFkheWUK7PflErS29CogynJYyqnZ-boB0MYuKuUHb-ZOGJXjMWi0pypzCiu6XYSIncnMYwnAGMAu4UQGflYhRlDmsgolrv6BT50fIJTCkWS-feOOTvWBq2tqV8ke1RbR0fgLFC-rMNG0Yoe8dCHV23i2Na_rGKTsPcVH_pk1kYMf8NC_h3ZF9758PI1qea6KBlSAyaD_bVK2_A78fBJv-rAULyQcS3On87qdl2DHGNd-fOHPVcX4qy5MX-EjkiNL0VMp9htbfHYCjNm5nIefPL5umqbw4v3Q4jDiCL8RsJi8IJkFNptw86bfrNhy9MBIPe05JH9zpQook7KB8E8wNnp0wURqKseIOX8MfMEI7McP9fzFM1EHACIPczHOJy2rCkDg_f366eRQ0CR_58BhdJ6cjvnJ51X-gFoYjk0v90L9y0CL4WSaoBCODs5d-jQQ2yBZ9UUg_63Eg2htBK_t_HM5g3TWJaZrJ0wo_zlr2NufICqNariuiclq6Q6Jxshih3xCB9tgLfQqAAm7Ivf-t6QOOo2OMJN_pZjugcp-8vA6H2TNWeWt3lb7sxceZAki-D9oPowu-8jAxA2aVAOQuiEGYw9ZPQg8Yy5E5fIhp-oSTSoIklS7FpJDDzl5krEwbNIQ0qK7R17R94eH3-r9dqebzsNCeoMWKggBapx7VWs434Ap3Cx5DuDID7uFvSJTW5brZBhFeWUISCjCD2HLh5lf3euDxnFA45y9IaO9bVwm_GSmYHZH0LiO9MLaimwrY9-fZvlNB_S4fHseiKG47v7XXtv4NkaGj9WJLkyL-nIoVMkeN01j8azOP_zXUMM3WAJx1uT2JMsYjIhVJRZJymif2mdBbSn8PiYIj51i3QLn5b1X6vV7exJcfutWTpG0tEK2BjCSe2vrErPd4JxQwdZVlMev1jxAvDdf7WatARebf3wXBPEWU0_RX6sd2dMtxA8TOHyDm01r2GpCmVRO88-KCjt8LxblIYLx4yu00XraOUMVXl6JbiUVGuPiXBJr3uV2MVTtUZUNhVW6CAzumSbaPO26tr1ZUepvo7ArwQdz2aoJkcgnf34BHjiLLa34Q2ntshqTftHsKi9fQ7uKVMOFNJpGS07wTl-PalC9ewTGSq8WxjvQiTQq07oDHS8UFWzsTxHKelE5gvZQe2loRAvN743H5qW5Uwh8071XBZB7q0f0KlM5ZvYDpJVh9g','2026-12-24 22:16:40+00:00');
CREATE TABLE api_keys (
    id           text NOT NULL PRIMARY KEY,
    realm        text NOT NULL,
    org_id       text REFERENCES tenants (id),
    name         text NOT NULL,
    digest       text NOT NULL UNIQUE,
    hint         text NOT NULL,
    scopes       text,
    permissions  text,
    maker_id     text NOT NULL,
    created_at   timestamp,
    expires_at   timestamp,
    last_used_at timestamp
);
INSERT INTO api_keys VALUES('01a2aa20-bcf9-7f08-a191-39491f414466','platform',NULL,'Backend','UeBDb-krrdhwdJ9K7LLIfwxuU-Tf8zcXaUD4cjFQtFw','foyer_bk_…CWOE','["read","write","usage"]',NULL,'','2026-12-24 22:17:10+00:00',NULL,'2026-12-24 22:17:10+00:00');
INSERT INTO api_keys VALUES('01a2aa20-bda6-7e87-9aab-f6ba81d67611','platform','01a2aa20-bcf2-7be5-b376-58e6c745bd59','Program','PJHHevxO2f4xDwlP6u13kPkess0ThebQ6I6t7ze1Ph0','foyer_ok_…fHPw',NULL,'["report:view"]','01a2aa20-bcde-75a7-b729-defa32ce216a','2026-12-24 22:17:10+00:00',NULL,NULL);
CREATE TABLE idempotency_keys (
    id         text NOT NULL PRIMARY KEY,
    sealed     text NOT NULL,
    created_at timestamp NOT NULL
);
INSERT INTO idempotency_keys VALUES('Wq32shaQC5Yop4fsOqY2e3qDRysW_0JP9ssuxKpNz6w','v1.CoM2lfmvGfSEvfl1ucjfj3pU4HkF6WI1gI3Hh1wLIa08IoH3NbZ1lL4_csaYrb2v_iDAbDhDMMVkuwim7dPLzKXl3V6pOVWOc-RJfOAefSi79D7Jn6lFO0n43ve3P_CP7EgcWgFQwl8T78B0Xtekd7tSZzR_qDMHQaSJLWIAp20dnYFPmqb1zT-_jj3I0mu_bXShyTA1-WMpkjUs8HLBNKnYnMTDry1W0LRc','2026-12-24 22:17:10+00:00');
CREATE TABLE event_feed (
    arrival  integer PRIMARY KEY,
    event_id text NOT NULL UNIQUE REFERENCES events (id) ON DELETE CASCADE,
    place    bigint
);
INSERT INTO event_feed VALUES(1,'01a2aa20-b9dd-7b45-ac42-98b12b5b1006',NULL);
INSERT INTO event_feed VALUES(2,'01a2aa20-b9e7-74bb-a371-9a993016ad69',NULL);
INSERT INTO event_feed VALUES(3,'01a2aa20-b9e8-7153-a5f9-62d518b96e5d',NULL);
INSERT INTO event_feed VALUES(4,'01a2aa20-b9e8-738a-b666-2ab9308d1e60',NULL);
INSERT INTO event_feed VALUES(5,'01a2aa20-ba67-7e96-af74-40c3723d0309',NULL);
INSERT INTO event_feed VALUES(6,'01a2aa20-ba69-774b-8fd5-42fbe4eb65c5',NULL);
INSERT INTO event_feed VALUES(7,'01a2aa20-ba79-743e-9708-1633f603e72e',NULL);
INSERT INTO event_feed VALUES(8,'01a2aa20-bb26-7ef4-9086-606e3b45f1d4',NULL);
INSERT INTO event_feed VALUES(9,'01a2aa20-bb7b-7d12-8e6d-e3444dc19bf9',NULL);
INSERT INTO event_feed VALUES(10,'01a2aa20-bb88-7f2e-9776-571a9dea64c1',NULL);
INSERT INTO event_feed VALUES(11,'01a2aa20-bb89-79af-a69d-6f8280cb9f7c',NULL);
INSERT INTO event_feed VALUES(12,'01a2aa20-bb89-7c89-973a-dd24019bea60',NULL);
INSERT INTO event_feed VALUES(13,'01a2aa20-bb94-7194-8afd-7785b57df14a',NULL);
INSERT INTO event_feed VALUES(14,'01a2aa20-bb98-7ba2-afe9-a1a51e4206ff',NULL);
INSERT INTO event_feed VALUES(15,'01a2aa20-bbf2-7f0f-b2d4-7909d083100d',NULL);
INSERT INTO event_feed VALUES(16,'01a2aa20-bbf3-7827-a686-6ccee4647386',NULL);
INSERT INTO event_feed VALUES(17,'01a2aa20-bbf5-7e4e-a801-e01015b4600d',NULL);
INSERT INTO event_feed VALUES(18,'01a2aa20-bc55-774a-aa0e-b821d8732c51',NULL);
INSERT INTO event_feed VALUES(19,'01a2aa20-bc56-72ee-9c4e-cb928bcbd37e',NULL);
INSERT INTO event_feed VALUES(20,'01a2aa20-bc56-7f26-a82d-745849927057',NULL);
INSERT INTO event_feed VALUES(21,'01a2aa20-bc57-71a5-9f86-e9b42e33fe80',NULL);
INSERT INTO event_feed VALUES(22,'01a2aa20-bcde-7a48-860e-5841db911eab',NULL);
INSERT INTO event_feed VALUES(23,'01a2aa20-bcf2-793a-9a26-13885caebc6b',NULL);
INSERT INTO event_feed VALUES(24,'01a2aa20-bcf3-7177-9418-162bb75b4fc8',NULL);
INSERT INTO event_feed VALUES(25,'01a2aa20-bcf3-783d-a326-f2fa81c3b910',NULL);
INSERT INTO event_feed VALUES(26,'01a2aa20-bcfc-76e9-ad68-ce4b5467ac26',NULL);
INSERT INTO event_feed VALUES(27,'01a2aa20-bd09-70a2-b1cc-5cac5fe437a7',NULL);
INSERT INTO event_feed VALUES(28,'01a2aa20-bd57-7a6f-94de-e306e017b6b2',NULL);
INSERT INTO event_feed VALUES(29,'01a2aa20-bd71-7b4d-933b-1103d009bac7',NULL);
INSERT INTO event_feed VALUES(30,'01a2aa20-bd72-76c6-9712-303b63d088b8',NULL);
INSERT INTO event_feed VALUES(31,'01a2aa20-bd74-7ad2-bfbf-93440a3cb407',NULL);
INSERT INTO event_feed VALUES(32,'01a2aa20-bd91-7aa2-a543-aa69806c4b46',NULL);
INSERT INTO event_feed VALUES(33,'01a2aa20-bd9a-782d-8851-9b103917ce27',NULL);
INSERT INTO event_feed VALUES(34,'01a2aa20-bdb8-7cf8-afe1-eb698961a479',NULL);
INSERT INTO event_feed VALUES(35,'01a2aa20-bdd4-7135-af71-8fb37a3c1789',NULL);
INSERT INTO event_feed VALUES(36,'01a2aa20-bdd5-78b5-8bf0-b52db2a7e1df',NULL);
INSERT INTO event_feed VALUES(37,'01a2aa20-be1a-7bde-a80f-aa618b6b8c33',NULL);
CREATE TABLE figures (
    id      text NOT NULL PRIMARY KEY,
    counted text NOT NULL
);
CREATE TABLE usage_counters (
    org_id  text NOT NULL REFERENCES tenants (id),
    meter   text NOT NULL,
    since   timestamp,
    used    bigint NOT NULL,
    told    bigint NOT NULL,
    told_of bigint NOT NULL,
    PRIMARY KEY (org_id, meter)
);
INSERT INTO usage_counters VALUES('01a2aa20-bcf2-7be5-b376-58e6c745bd59','api_calls','2026-12-24 22:17:10+00:00',7,0,0);
CREATE TABLE domains (
    id          text NOT NULL PRIMARY KEY,
    org_id      text NOT NULL REFERENCES tenants (id),
    name        text NOT NULL,
    token       text NOT NULL,
    join_role   text NOT NULL,
    created_at  timestamp,
    verified_at timestamp,
    UNIQUE (org_id, name)
);
INSERT INTO domains VALUES('01a2aa20-bd00-7f42-91dc-7f304d997155','01a2aa20-bcf2-7be5-b376-58e6c745bd59','acme.example','z3vH-VAtrLIMHcQaA32jlg5Nu1wfODIIC2G2sfux22A','','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
CREATE TABLE partings (
    org_id  text NOT NULL REFERENCES tenants (id),
    user_id text NOT NULL REFERENCES users (id),
    PRIMARY KEY (user_id, org_id)
);
CREATE TABLE sso_connections (
    org_id     text NOT NULL PRIMARY KEY REFERENCES tenants (id),
    id         text NOT NULL,
    provider   text NOT NULL,
    sealed     text NOT NULL,
    roles      text NOT NULL,
    enabled    boolean NOT NULL,
    enforce    boolean NOT NULL,
    tested_at  timestamp,
    checked_at timestamp,
    warned_at  timestamp,
    created_at timestamp
);
INSERT INTO sso_connections VALUES('01a2aa20-bcf2-7be5-b376-58e6c745bd59','01a2aa20-bd56-7cc5-8e5c-e10481695b4a','{"protocol":"saml","issuer":"https://idp.example/acme","signInUrl":"https://idp.example/acme","certificates":[{"data":"MIICzjCCAbagAwIBAgIUQZLUQDz+qflW0+FsiPp4hjEC3YcwDQYJKoZIhvcNAQELBQAwITEfMB0GA1UEAxMWRGVtb25zdHJhdGlvbiBwcm92aWRlcjAeFw0yNjEyMjMyMTE3MTBaFw0yNzEyMjQyMjE3MTBaMCExHzAdBgNVBAMTFkRlbW9uc3RyYXRpb24gcHJvdmlkZXIwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDFb20l++OJcr5MJccUvqAwQZGN9DyP7Xpbq6A3BOCpqQItLMWDSndwwZZCf624Ho7U8Os9NhOYpLGKCTXuXfewYZBYzMyZ6HmzOSR3afPGnhoMHY8cLl12O6EM1ofrlzy7KSYoqFKOrLT+XGIyc/DtGN8+RehsjBfq0XQEZj3mpgGw3E/mxEUkrYn4cOC4ntbfgqlJ9XrXJyJK+yzOBMHfbDmLoHKo+Ja+LpQIyJkTT36HIBc8DPk+nOl3cZ07hIAW/Jg+v5HjQzV8OezsOHZkp9/iOKTdIpoZsiCuZWXD4h9cZjlT1FLQClJkpf83zAr9bXdPRIGPrAo8rQJt9u+rAgMBAAEwDQYJKoZIhvcNAQELBQADggEBADjhyShFcsFYPRSoSg3N4h99P6CqpwEARSL8qCWxJ4nTg23rdBpJ1IwvFyDHWwcKXFJhTH/u5ZAOcdK94iZoeKRtAHRJIJD8f6VUcbwJyQHg0iknL+7ornoyEqsofDngMYLacDtfPtsNH2+AIml59BrIWkjvtMs8OkjfYXAUb2HbloP0ZTaiT284umyEQwHZbby9+TK8dXcWSlGRKO96AzbsvKqGB4UGQy/pZpwd94yTaVvWKd8uzB8DZOU7rS/gI1KZGEVgEqIoUvc2h28h4wcUQbV/lv3LvMj/HshcYNJN89TJ0nLD+n7jA1/10abAaCA3KL+H9OSFM9h/DPVrNzw=","expiresAt":"2027-12-24T22:17:10Z"}]}','v1.DEoQuKNZfWTCLqPUpXU0ZoSU-gthx0G4vz6Dnloe-0Dvdtbg7vrZmBWnYPgiT6tZ8boxnL3XocZwzR30_wz2fKjak8AY4e3T0kopP8pOSJrNiWnarLR5dJdqjb6eL_Lwby-DRyQvuFslfwT5v5KGO0u6Qn_H8iyt-A_FyWjus4OesHc7r89KcsPXiWKdjOWpazlI5bdz56rGqEk48X6rmmfc8mNCmOC6J7B_HprtqiCDE1fLykYVkBi0NkAvowUKmUTCgYgZLx-oy5YJ7qRv6ZunRa31C8noeyj6vq_Lbn5fbEXfXffAUCdL3VvbEYlBcDFT4ibhFl7Lem2zqEwLr5eSW-bJ9TuULj_t09nsGimt8s2nmdgYYiqdtgIp9NgG9NeOLMd8GH0ZOGNdVBvbL5_a6d9jhHR-uiR2w37WLd5Z4gNygDaHZZWiyogi28nlpI0oH-Xox8c1wUYzq20ddm5ReBdBA8LdgsLzNfnlv5Eo6vtUp2S2RwtfFsMe2EmndtSUdQqD6JcX9KrgWm6B0ZPP6NvnH-BeUgQDDyqcWJ5XpznFIeHtG1lPt56LoAEMY-0kCiXB3qnOmHAvX-lO7K4DVxL3a4WSHPIvkpKJComJ-WCg7UOhhEb9r3z_G7eG6Kk33KebBWCV727Wuyx4FGYIW1VcapW27-iPmzo_9b9fSW-g3JvJRyGLTMDrXVRMkizbMFRID-atePvFrBqggt73UURN7cbVJ91PVD0LnUhYOQbX5RGgVyLOi6nTGYPwgCE7J7k_aFggZassyBTn7m7U4Iv73HGhvIDgz0o_7szP-aa3GGAhClBpM7DMxlV64MvvImOuouQwyaIWuUxC8h8p3AC_WZaQN5aPsC6bVCjoYY9D2zQsUWLfQCRfenw2OgLPC7em5CEQ0lYBwOcO7zc96QiVeCUb8V7HVjruEinCW87FegPhqtjeKZcoi0zvuRc3RJnPoTSIJKPsBYtOQRiXxShUp3zj3L4T9E7Grt3phXoU3kCTDn32rINdKHmWNxWWBYdISYqfWMj0dbfbPX_LM8_0OhBoJxQczEdgsiPheJvlwwsKoH4crNtiJhxjiNy2MqRxmx79x4yMkxfusYtbmZGVe94UO0LTSHTtgsWneWjfnlwyHTA-Vw6JG8NL2KPq9pZHClJRB_cUBR5yRm15Nx1jlOkkfjl_jUwtwDtO0ioLKSNFzp7IuV3NR3Nm-JH3LSg5yrs2XJxRluVmwnqUj6QWtzfr85rfz_nyS-NiEpDg1ukoqHs-lJnEic7miv06Zd3gYbsSDsbAq6oLrGJIip-tmbF28gMuMSdPLIaq17nV7BG-TV5OrNWBGsFtlpcBVxJafTtdxMNbDu6ln6iJU1O24r5sPdD_4FHHsaFg8BP_zbKqT37DuZ6TD59Q5kTNu9ztFH-uVASGC6m4UghkDO9gsYTZMERChVh6DwdZIwBjtNsmsdbSdbOLM2MIgtPsnq0NrYuBHpAbz0zUEb5Ov8QFQn4lVtONX4eNW1FLI5cR29XltFVvaWFW_vg40Ls81FXUjDK5jFt8I_FUMcK9ZTQUSZanyYNEwvyQ1MNt8Gtgv_bmLY7JEU9T8-4n7uBMt8CTxskxo_8KFDHgS6V7Ag-m4113pbwwDOmmCih6Mqc36_e_WYm5vcazoSDMgdzI54s0sfamFY4iMgtpPYn3UrBAlKvosyUMQKMZd5lnhCXsDykGzE9atn7Y-5Eimwj0vjpm_eBkdDO3MR3Qu29ezpvXB365KVfcRTSYoNNVtB64k0basTG5BSj-QdNK3Kc18CZjUM2TNf6BMscEVD_8cnKTU5ZthmSBujIFJ17rT-3ghzrWtde18tWLE6TQjBcCzUqKF-Dne0vr-Nu-9L1RYMnjxw0cUXnUS-ocR7O2vtgSoXSOEusCjzcPzHL---78x3g9fd8zMY9_vRCFzcWYyFixnVvxIt0EeLyDdkE7KhkbmbdWwTqgVtwtQK-vFX4G7vXJWJc_pehgm_zNXCkjqwsUpFy39p8Ho8w9_F5d8YUGw5fxsnLzx-h0m9VP69u9EESk-7zagjVUw8fIp1SXab0G672vOudPa4LEQY2AMBhX8sKuMKXsodTaU7lYkhts1WtU7Wh-jMy7oZoZOHi0TFn2zGKLEtDSTARERsrZg5nU8eYKcnG1aVQpFg3B8bk2lrY9Fu0jvpwMi8PbkmIWBtmEKOFvtOUXLN4aklwQh7YwpyQ6Pc2lUzJnmbk2rMmhyyhsSrml-bR_z239ZffrCtMsCLy-udWk7SnluTP1EYWmOPEZzadf3jHK0idPFaPwAMSuKY_R8kLAfpwJ7yA6KrMuI92egLCRVxFjv91Wl6FWK7YtU_0vJKIHbD0kNSW93xpNuaGlkt6lN6vBA7GrcXlBp3BrJJT11ky0RC8-8HUgz55lA-KKmg9IIRH5iMQ-0FnibQHxZxMVo4PzcaGa_oekt7poUEvVcWIsqm1pNu2S9uuYPQG--JC9zsDWcKtDU1QkRWL2TS-RwAx1kJCnoCYttIWhdKWVVLwfmomVU0tLdX_qSoxe8RAU9QHbaEEUkZlnSkS9ZFAZI0mDjFmFq3G9eeVozE2MzNWik7qdk8e6OyaCqHNfs9OrswA7zzqwf11oYWSzmzF5MVPlaGzvT2eSKuUk97ZaRhmauTBgn_AikoqZz40KeeR3TeJMyVTI5Y-JC2FL2marYL-OTzERZUecpwRASfs6X39oUp5fmPlff-Jk53p_iKVT78WTLEB30-8HNfLo6Pa9RUkckjAyx88hUA0RKGthhP1kNnL0cR3BkUbU7DvcEihARI3XamNxTQDzeUdTAOXLVOyWuday4qWBgmhSOhvpNe8Ub4nzIWnFHilEyEj3XyU_T1rA3hG3-uVTn8HJVDvJjEO_W34L4Q6Ttcl1HSIG1FCkoQ8UPExur395L-DNu0wvYnnfMlo3aIh8aC_w2JnNcpBK5muUREajj8xDhI7yxgkorwJCy8ISArlkFhUmIWdrVHuqYAuCmihaML5Ye5ZsiTYVynlJp7ZY3pR2QFeR82Cr1SsK-ndCESDX0xpLqH8SOdymZoCdqUO3bzIHVFPu2wdpiCeEjmEUZ0jEAYXe6BIpSq8i-TkrIgUnq1zVcKmQfsJ7FFZ-FMrOFVBv9eBjpeuO2Q8MV7NkaH21h4htMekbZ2E41lpalNBwD9vqeE6mTbIt12SFDz5Z3b0FBMeROb59fizu4UgG-dsGzSqXQlwj4NAjKfy3HMP6nwhDwSNGEt-qO4Rf7CpKoKubne_oW9WDx_pbzUGTNAWexJeTrzCSquRAMm-A5jUS6HRbWl_y-CDrSnZZf8EcqjRqEcT-wLhLO0Q-Mtmf3lNyuNv0qKF2Ig-2DWQkTNhJQaht0lAUXGO7QiPsO6GqmbA3L_PTsCNkZocTbY6SpGQiV9nuJa5sQ2sDIv5ZhhZHSRkLQxYSHdpqhtYvsdz-tU4ycqdpBaRe4Nny70T-POhZZozMEbAJbZGclHKdzyBMHzUtIqJejttf3AZAbFQVon0vO7GrlK1CKaY4W2-HbC8uPL8jXA7kHbSvMBU4K-LDnRQwC6-gsGCrHyQ0T4kmmdvYQ4TGHD4s_dyjnx0YfltLeg3suyOAdYes6lA94VIgPhWZF70','{"default":"viewer","groups":{"Finance":"accountant"}}',1,1,'2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00',NULL,'2026-12-24 22:17:10+00:00');
CREATE TABLE sso_subjects (
    org_id  text NOT NULL REFERENCES sso_connections (org_id) ON DELETE CASCADE,
    subject text NOT NULL,
    user_id text NOT NULL REFERENCES users (id),
    PRIMARY KEY (org_id, subject),
    UNIQUE (user_id, org_id)
);
INSERT INTO sso_subjects VALUES('01a2aa20-bcf2-7be5-b376-58e6c745bd59','employee@acme.example','01a2aa20-bd71-777d-806a-68149c94c0d5');
CREATE TABLE sso_reports (
    id         text NOT NULL PRIMARY KEY,
    org_id     text NOT NULL REFERENCES tenants (id),
    kind       text NOT NULL,
    email      text NOT NULL,
    cause      text NOT NULL,
    claim      text,
    role       text NOT NULL,
    created_at timestamp
);
CREATE TABLE scim_directories (
    org_id       text NOT NULL PRIMARY KEY REFERENCES tenants (id),
    digest       text UNIQUE,
    hint         text NOT NULL,
    added        integer NOT NULL,
    created_at   timestamp,
    last_used_at timestamp
);
INSERT INTO scim_directories VALUES('01a2aa20-bcf2-7be5-b376-58e6c745bd59','kqPEvDZc2CQmh0VwVMrcd4KGf30A3ONLxRmNHScAbMs','TLgM',1,'2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
CREATE TABLE scim_users (
    id          text NOT NULL PRIMARY KEY,
    org_id      text NOT NULL REFERENCES scim_directories (org_id) ON DELETE CASCADE,
    user_id     text NOT NULL REFERENCES users (id),
    user_name   text NOT NULL,
    -- user_name without its case, and NULL once the provider has deleted the user.
    name_key    text,
    external_id text NOT NULL,
    email       text NOT NULL,
    given_name  text NOT NULL,
    family_name text NOT NULL,
    manager_id  text NOT NULL,
    active      boolean NOT NULL,
    attributes  text NOT NULL,
    created_at  timestamp,
    updated_at  timestamp,
    deleted_at  timestamp,
    UNIQUE (user_id, org_id),
    UNIQUE (email, org_id),
    UNIQUE (name_key, org_id)
);
INSERT INTO scim_users VALUES('01a2aa20-bdd0-723f-8828-76cc680aa219','01a2aa20-bcf2-7be5-b376-58e6c745bd59','01a2aa20-bdd3-7d52-bbb4-b6c651d0c695','listed@acme.example','listed@acme.example','','listed@acme.example','','','',1,'{"active":true,"userName":"listed@acme.example"}','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00',NULL);
CREATE TABLE scim_groups (
    id          text NOT NULL PRIMARY KEY,
    org_id      text NOT NULL REFERENCES scim_directories (org_id) ON DELETE CASCADE,
    name        text NOT NULL,
    name_key    text NOT NULL,
    external_id text NOT NULL,
    created_at  timestamp,
    updated_at  timestamp,
    UNIQUE (org_id, name_key)
);
INSERT INTO scim_groups VALUES('01a2aa20-be19-7501-843c-3b4f9f192aa0','01a2aa20-bcf2-7be5-b376-58e6c745bd59','Finance','finance','','2026-12-24 22:17:10+00:00','2026-12-24 22:17:10+00:00');
CREATE TABLE scim_members (
    group_id  text NOT NULL REFERENCES scim_groups (id) ON DELETE CASCADE,
    person_id text NOT NULL REFERENCES scim_users (id) ON DELETE CASCADE,
    PRIMARY KEY (group_id, person_id)
);
INSERT INTO scim_members VALUES('01a2aa20-be19-7501-843c-3b4f9f192aa0','01a2aa20-bdd0-723f-8828-76cc680aa219');
CREATE TABLE live_changes (
    turn    integer PRIMARY KEY,
    subject text NOT NULL
);
INSERT INTO live_changes VALUES(1,'01a2aa20-b9dd-763a-98c8-76ccb551612b');
INSERT INTO live_changes VALUES(2,'01a2aa20-b9de-7add-96b3-27725d10db07');
INSERT INTO live_changes VALUES(3,'01a2aa20-b9de-7add-96b3-27725d10db07');
INSERT INTO live_changes VALUES(4,'01a2aa20-b9dd-763a-98c8-76ccb551612b');
INSERT INTO live_changes VALUES(5,'01a2aa20-b9dd-763a-98c8-76ccb551612b');
INSERT INTO live_changes VALUES(6,'01a2aa20-b9dd-763a-98c8-76ccb551612b');
INSERT INTO live_changes VALUES(7,'01a2aa20-ba6b-7431-a12c-931e86bf7286');
INSERT INTO live_changes VALUES(8,'01a2aa20-b9dd-763a-98c8-76ccb551612b');
INSERT INTO live_changes VALUES(9,'01a2aa20-b9dd-763a-98c8-76ccb551612b');
INSERT INTO live_changes VALUES(10,'01a2aa20-ba9d-78dd-9337-9ce6e463421f');
INSERT INTO live_changes VALUES(11,'01a2aa20-b9dd-763a-98c8-76ccb551612b');
INSERT INTO live_changes VALUES(12,'01a2aa20-bb7b-7639-b1ae-352158805132');
INSERT INTO live_changes VALUES(13,'01a2aa20-bb7b-7639-b1ae-352158805132');
INSERT INTO live_changes VALUES(14,'01a2aa20-bb7b-7639-b1ae-352158805132');
INSERT INTO live_changes VALUES(15,'01a2aa20-bb7b-7639-b1ae-352158805132');
INSERT INTO live_changes VALUES(16,'01a2aa20-bbf2-7abb-9d54-f8124a1f5ae3');
INSERT INTO live_changes VALUES(17,'01a2aa20-bbf2-7abb-9d54-f8124a1f5ae3');
INSERT INTO live_changes VALUES(18,'01a2aa20-bc55-7453-a1da-eadf0f2ec461');
INSERT INTO live_changes VALUES(19,'01a2aa20-bc55-7ef3-a9a9-8090bfa06c4f');
INSERT INTO live_changes VALUES(20,'01a2aa20-bcde-75a7-b729-defa32ce216a');
INSERT INTO live_changes VALUES(21,'01a2aa20-bcde-75a7-b729-defa32ce216a');
INSERT INTO live_changes VALUES(22,'01a2aa20-bcf2-7be5-b376-58e6c745bd59');
INSERT INTO live_changes VALUES(23,'01a2aa20-bcf2-7be5-b376-58e6c745bd59');
INSERT INTO live_changes VALUES(24,'01a2aa20-bcf2-7be5-b376-58e6c745bd59');
INSERT INTO live_changes VALUES(25,'01a2aa20-bd71-777d-806a-68149c94c0d5');
INSERT INTO live_changes VALUES(26,'01a2aa20-bd71-777d-806a-68149c94c0d5');
INSERT INTO live_changes VALUES(27,'01a2aa20-bd74-7e92-90b8-68d0db554622');
INSERT INTO live_changes VALUES(28,'01a2aa20-bcf2-7be5-b376-58e6c745bd59');
INSERT INTO live_changes VALUES(29,'01a2aa20-bcf9-7f08-a191-39491f414466');
INSERT INTO live_changes VALUES(30,'01a2aa20-bd71-777d-806a-68149c94c0d5');
INSERT INTO live_changes VALUES(31,'01a2aa20-b9de-7add-96b3-27725d10db07');
INSERT INTO live_changes VALUES(32,'01a2aa20-bc55-7ef3-a9a9-8090bfa06c4f');
INSERT INTO live_changes VALUES(33,'01a2aa20-bcf2-7be5-b376-58e6c745bd59');
INSERT INTO live_changes VALUES(34,'01a2aa20-bdd3-7d52-bbb4-b6c651d0c695');
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('foyer_migrations',16);
INSERT INTO sqlite_sequence VALUES('river_job',30);
INSERT INTO sqlite_sequence VALUES('river_notification',30);
CREATE UNIQUE INDEX users_by_email ON users (realm, email) WHERE deleted_at IS NULL;
CREATE INDEX users_by_creation ON users (realm, created_at) WHERE deleted_at IS NULL;
CREATE INDEX users_admins ON users (id) WHERE admin;
CREATE INDEX wholesale_applications_by_status ON wholesale_applications (realm, status, user_id);
CREATE UNIQUE INDEX tenants_by_subscription ON tenants (provider_id) WHERE provider_id <> '' AND deleted_at IS NULL;
CREATE UNIQUE INDEX tenants_by_storage ON tenants (storage_name) WHERE storage_name <> '';
CREATE INDEX tenants_due ON tenants (due_at) WHERE due_at IS NOT NULL AND deleted_at IS NULL;
CREATE INDEX tenants_running ON tenants (synced_at)
    WHERE provider_id <> '' AND standing <> 'archived' AND deleted_at IS NULL;
CREATE INDEX memberships_by_user ON memberships (user_id, org_id);
CREATE INDEX memberships_by_role ON memberships (org_id, role, user_id);
CREATE UNIQUE INDEX invites_by_email ON invites (email, org_id) WHERE accepted_at IS NULL;
CREATE INDEX invites_unaccepted ON invites (org_id, id) WHERE accepted_at IS NULL;
CREATE INDEX invites_by_expiry ON invites (expires_at);
CREATE INDEX invites_accepted ON invites (accepted_at) WHERE accepted_at IS NOT NULL;
CREATE INDEX sessions_by_device ON sessions (user_id, device);
CREATE INDEX sessions_unrevoked ON sessions (user_id, id) WHERE revoked_at IS NULL;
CREATE INDEX sessions_by_expiry ON sessions (expires_at);
CREATE INDEX sessions_revoked ON sessions (revoked_at) WHERE revoked_at IS NOT NULL;
CREATE INDEX challenges_by_digest ON challenges (realm, purpose, digest, id);
CREATE INDEX challenges_unused ON challenges (realm, subject, purpose, id) WHERE used_at IS NULL;
CREATE INDEX challenges_by_expiry ON challenges (expires_at);
CREATE INDEX challenges_used ON challenges (used_at) WHERE used_at IS NOT NULL;
CREATE INDEX rate_limits_by_end ON rate_limits (ends_at);
CREATE INDEX passkeys_by_user ON passkeys (user_id, id);
CREATE INDEX checkouts_due ON checkouts (check_at) WHERE check_at IS NOT NULL;
CREATE INDEX checkouts_unsettled ON checkouts (org_id) WHERE check_at IS NOT NULL;
CREATE INDEX checkouts_expired ON checkouts (created_at) WHERE state = 'expired';
CREATE INDEX provider_events_by_creation ON provider_events (created_at);
CREATE INDEX river_notification_created_at_idx ON river_notification (created_at);
CREATE INDEX river_notification_topic_id_idx ON river_notification (topic, id);
CREATE INDEX river_job_kind ON river_job (kind);
CREATE INDEX river_job_state_and_finalized_at_index ON river_job (state, finalized_at) WHERE finalized_at IS NOT NULL;
CREATE INDEX river_job_prioritized_fetching_index ON river_job (state, queue, priority, scheduled_at, id);
CREATE UNIQUE INDEX river_job_unique_idx ON river_job (unique_key)
    WHERE unique_key IS NOT NULL
        AND unique_states IS NOT NULL
        AND CASE state
            WHEN 'available' THEN unique_states & (1 << 0)
            WHEN 'cancelled' THEN unique_states & (1 << 1)
            WHEN 'completed' THEN unique_states & (1 << 2)
            WHEN 'discarded' THEN unique_states & (1 << 3)
            WHEN 'pending'   THEN unique_states & (1 << 4)
            WHEN 'retryable' THEN unique_states & (1 << 5)
            WHEN 'running'   THEN unique_states & (1 << 6)
            WHEN 'scheduled' THEN unique_states & (1 << 7)
            ELSE 0
        END >= 1;
CREATE INDEX events_by_org ON events (org_id, id) WHERE org_id IS NOT NULL;
CREATE INDEX events_by_user ON events (user_id, id) WHERE user_id IS NOT NULL;
CREATE INDEX mails_by_creation ON mails (created_at);
CREATE UNIQUE INDEX users_by_external_id ON users (realm, external_id) WHERE external_id <> '' AND deleted_at IS NULL;
CREATE INDEX tenants_by_customer ON tenants (customer_id) WHERE customer_id <> '' AND deleted_at IS NULL;
CREATE INDEX tenants_dormant ON tenants (synced_at)
    WHERE customer_id <> '' AND (provider_id = '' OR standing = 'archived') AND deleted_at IS NULL;
CREATE INDEX checkouts_by_subscription ON checkouts (subscription_id) WHERE subscription_id <> '';
CREATE INDEX checkouts_owed ON checkouts (refund_id) WHERE refund_owed;
CREATE INDEX users_signing_up ON users (id) WHERE sign_up IS NOT NULL AND last_sign_in_at IS NULL AND deleted_at IS NULL;
CREATE INDEX tenants_deleted ON tenants (id) WHERE deleted_at IS NOT NULL;
CREATE INDEX invites_by_inviter ON invites (inviter_id) WHERE accepted_at IS NULL;
CREATE INDEX oauth_apps_by_source ON oauth_apps (source, id);
CREATE INDEX oauth_grants_by_user ON oauth_grants (user_id, app_id);
CREATE INDEX oauth_grants_by_session ON oauth_grants (session_id) WHERE session_id IS NOT NULL;
CREATE INDEX oauth_grants_by_app ON oauth_grants (app_id, expires_at);
CREATE INDEX oauth_grants_by_expiry ON oauth_grants (expires_at);
CREATE UNIQUE INDEX tenants_by_external_id ON tenants (external_id, realm) WHERE external_id <> '' AND deleted_at IS NULL;
CREATE INDEX sessions_by_impersonator ON sessions (impersonator_id) WHERE impersonator_id <> '';
CREATE INDEX api_keys_by_org ON api_keys (org_id, id);
CREATE INDEX api_keys_by_maker ON api_keys (maker_id);
CREATE INDEX idempotency_keys_by_creation ON idempotency_keys (created_at);
CREATE UNIQUE INDEX event_feed_placed ON event_feed (place) WHERE place IS NOT NULL;
CREATE INDEX event_feed_unplaced ON event_feed (arrival) WHERE place IS NULL;
CREATE INDEX users_found_by_address ON users (search_text) WHERE deleted_at IS NULL;
CREATE INDEX users_found_by_domain ON users (substr(search_text, instr(search_text, '@') + 1)) WHERE deleted_at IS NULL;
CREATE INDEX users_found_by_name ON users (substr(search_text, instr(search_text, char(10)) + 1)) WHERE deleted_at IS NULL;
CREATE INDEX users_found_by_surname ON users (substr(search_text, length(rtrim(search_text, replace(replace(search_text, ' ', ''), char(10), ''))) + 1)) WHERE deleted_at IS NULL;
CREATE INDEX users_found_by_external_id ON users (external_id) WHERE external_id <> '' AND deleted_at IS NULL;
CREATE INDEX tenants_found_by_name ON tenants (search_text) WHERE deleted_at IS NULL;
CREATE INDEX tenants_found_by_second_word ON tenants (substr(search_text, instr(search_text, ' ') + 1)) WHERE deleted_at IS NULL;
CREATE INDEX events_of_revenue ON events (created_at) WHERE type IN ('organization.created', 'subscription.updated', 'organization.deleted');
CREATE INDEX mails_unsent ON mails (id) WHERE state <> 'sent';
CREATE INDEX users_to_erase ON users (deleted_at) WHERE deleted_at IS NOT NULL AND email <> '';
CREATE INDEX events_by_actor ON events (actor_id) WHERE actor_id <> '' AND actor_id <> coalesce(user_id, '');
CREATE INDEX events_by_address ON events (json_extract(detail, '$.email')) WHERE user_id IS NULL;
CREATE INDEX mails_by_recipient ON mails (recipient, id);
CREATE INDEX tenants_by_grant_end ON tenants (grant_ends_at) WHERE grant_ends_at IS NOT NULL AND deleted_at IS NULL;
CREATE INDEX tenants_by_trial_user ON tenants (trial_user_id) WHERE trial_user_id <> '';
CREATE UNIQUE INDEX domains_verified ON domains (name) WHERE verified_at IS NOT NULL;
CREATE INDEX partings_by_org ON partings (org_id);
CREATE INDEX sso_reports_by_org ON sso_reports (org_id, kind, id);
CREATE INDEX scim_users_by_org ON scim_users (org_id, id);
CREATE INDEX scim_users_by_external_id ON scim_users (external_id, org_id, id);
CREATE INDEX scim_members_by_person ON scim_members (person_id);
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
COMMIT;
