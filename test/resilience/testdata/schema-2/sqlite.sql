PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE foyer_migrations (
		id INTEGER PRIMARY KEY AUTOINCREMENT,
		version_id INTEGER NOT NULL,
		is_applied INTEGER NOT NULL,
		tstamp TIMESTAMP DEFAULT (datetime('now'))
	);
INSERT INTO foyer_migrations VALUES(1,0,1,'2026-12-24 22:23:48');
INSERT INTO foyer_migrations VALUES(2,1,1,'2026-12-24 22:23:48');
INSERT INTO foyer_migrations VALUES(3,2,1,'2026-12-24 22:23:48');
INSERT INTO foyer_migrations VALUES(4,3,1,'2026-12-24 22:23:48');
INSERT INTO foyer_migrations VALUES(5,4,1,'2026-12-24 22:23:48');
INSERT INTO foyer_migrations VALUES(6,5,1,'2026-12-24 22:23:48');
INSERT INTO foyer_migrations VALUES(7,6,1,'2026-12-24 22:23:48');
INSERT INTO foyer_migrations VALUES(8,7,1,'2026-12-24 22:23:48');
INSERT INTO foyer_migrations VALUES(9,8,1,'2026-12-24 22:23:48');
INSERT INTO foyer_migrations VALUES(10,9,1,'2026-12-24 22:23:48');
INSERT INTO foyer_migrations VALUES(11,10,1,'2026-12-24 22:23:48');
INSERT INTO foyer_migrations VALUES(12,11,1,'2026-12-24 22:23:48');
INSERT INTO foyer_migrations VALUES(13,12,1,'2026-12-24 22:23:48');
INSERT INTO foyer_migrations VALUES(14,13,1,'2026-12-24 22:23:48');
INSERT INTO foyer_migrations VALUES(15,14,1,'2026-12-24 22:23:48');
INSERT INTO foyer_migrations VALUES(16,15,1,'2026-12-24 22:23:48');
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
INSERT INTO users VALUES('01a2aa27-3f07-7577-bae1-a77613834f93','platform','owner@example.com','$argon2id$v=19$m=19456,t=2,p=1$I4D9WjYs+H0J11PsTkW14A$ZJoukX263ZQCqzlItcIdgHnsTM4QwVbNA8TzZgbygfI','Test','Buyer','','[{"Type":"PHONE","Label":"Büro","Value":"+14155550132"}]',1,0,1,0,0,1,0,'2026-12-24 22:23:48+00:00','2026-12-24 22:23:48+00:00',NULL,replace('owner@example.com\ntest buyer','\n',char(10)),'','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da',NULL,'','',NULL);
INSERT INTO users VALUES('01a2aa27-402c-725c-b567-1bfbf523d32a','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','owner@example.com','$argon2id$v=19$m=19456,t=2,p=1$Hz+3Axg2xU1pP5bGwn542A$S/0x5M9GSoknry57syCRbhNWS7dnk7+1UfhDUxOy9Gw','Test','User','',NULL,1,0,1,0,0,0,0,'2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00',NULL,replace('owner@example.com\ntest user','\n',char(10)),'','01a2aa27-4057-79cf-801f-e67060db3d71',NULL,'','',NULL);
INSERT INTO users VALUES('01a2aa27-40d3-71db-9530-4a8bd31b94be','platform','books@example.com','$argon2id$v=19$m=19456,t=2,p=1$uzKSIO/QhgSDY6Dxf0HCnQ$kiFe0KHIrfNsa0+X1DWKWwIXoV99gorel1UDdL/JR5U','Test','Colleague','',NULL,1,0,1,0,0,0,0,'2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00',NULL,replace('books@example.com\ntest colleague','\n',char(10)),'','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da',NULL,'','',NULL);
INSERT INTO users VALUES('01a2aa27-4124-77be-9c61-95f32e42d4f5','platform','buyer@example.com','','Test','Buyer','',NULL,0,0,0,0,0,0,0,NULL,'2026-12-24 22:24:18+00:00',NULL,replace('buyer@example.com\ntest buyer','\n',char(10)),'','01a2aa27-4125-7a43-82c9-d4f03846abc4',NULL,'','',NULL);
INSERT INTO users VALUES('01a2aa27-4234-71fe-b2a0-245f702c697e','platform','it@acme.example','$argon2id$v=19$m=19456,t=2,p=1$9ALDY/QpO72kHDaqGA8Ppw$2Uk1exleT3O9G/JryFqvi5oSYHczfZB6X0r2IruB3VY','Test','User','',NULL,1,0,1,0,0,0,0,'2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00',NULL,replace('it@acme.example\ntest user','\n',char(10)),'','01a2aa27-423f-79cf-bed0-e5f451b51c16',NULL,'','',NULL);
INSERT INTO users VALUES('01a2aa27-42bf-783b-8bc4-f010b68afc33','platform','employee@acme.example','','','','',NULL,1,0,1,0,0,0,0,'2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00',NULL,replace('employee@acme.example\n','\n',char(10)),'crm-1','01a2aa27-423f-79cf-bed0-e5f451b51c16',NULL,'{"desk":"Büro 4"}','',NULL);
INSERT INTO users VALUES('01a2aa27-42e1-7c75-be9b-7def729354c2','platform','listed@acme.example','','','','',NULL,0,0,0,0,0,0,0,NULL,'2026-12-24 22:24:18+00:00',NULL,replace('listed@acme.example\n','\n',char(10)),'','',NULL,'','',NULL);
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
INSERT INTO wholesale_applications VALUES('01a2aa27-402c-725c-b567-1bfbf523d32a','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','approved','Corner Shop','Grocer','','Net 30','Trade','','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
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
INSERT INTO tenants VALUES('01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','platform','Café Münster','cafe-munster','US','USD','',0,0,0,'','2026-12-24 22:23:48+00:00',NULL,'active','professional','price_professional','cus_ZL7IGOU5BYVWPA3NCWFC4GIS33','sub_CVRST5EX4JSPBBIS7P3JTLQHOW',NULL,NULL,'2027-01-24 22:23:48+00:00',NULL,NULL,'2026-12-24 22:23:48+00:00',2,NULL,NULL,replace('café münster\ncafe-munster','\n',char(10)),0,0,0,NULL,'','','',1,0,'',0,'free','',NULL,'',NULL);
INSERT INTO tenants VALUES('01a2aa27-4057-79cf-801f-e67060db3d71','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','Corner Shop','corner-shop','','','',0,0,0,'','2026-12-24 22:24:18+00:00',NULL,'active','','','','',NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,replace('corner shop\ncorner-shop','\n',char(10)),0,0,0,NULL,'','','',0,0,'',0,'','',NULL,'',NULL);
INSERT INTO tenants VALUES('01a2aa27-4125-7a43-82c9-d4f03846abc4','platform','Waiting','waiting','US','USD','',0,1,0,'','2026-12-24 22:24:18+00:00',NULL,'active','starter','price_starter','cus_IKOLM5NYNYAV7BTISMHARME6ER','sub_YSBKYKMXTMHQXMLXYEKGD5KDRO',NULL,NULL,'2027-01-24 22:24:18+00:00',NULL,NULL,'2026-12-24 22:24:18+00:00',2,NULL,NULL,replace('waiting\nwaiting','\n',char(10)),0,0,0,NULL,'','','',1,0,'',0,'free','',NULL,'',NULL);
INSERT INTO tenants VALUES('01a2aa27-423f-79cf-bed0-e5f451b51c16','platform','Acme','acme','','','',0,0,0,'','2026-12-24 22:24:18+00:00',NULL,'trialing','starter','','','','2027-01-07 22:24:18+00:00',NULL,NULL,NULL,'2027-01-04 22:24:18+00:00',NULL,0,'2027-01-07 22:24:18+00:00','2027-01-04 22:24:18+00:00',replace('acme\nacme','\n',char(10)),0,0,0,NULL,'','','',0,0,'',0,'free','enterprise',NULL,'01a2aa27-4234-71fe-b2a0-245f702c697e','{"connectionId":"01a2aa27-42ae-7346-a73d-50e80ca2ee3b","domains":["acme.example"]}');
CREATE TABLE memberships (
    org_id     text NOT NULL REFERENCES tenants (id),
    user_id    text NOT NULL REFERENCES users (id),
    role       text NOT NULL,
    created_at timestamp,
    PRIMARY KEY (org_id, user_id)
) WITHOUT ROWID;
INSERT INTO memberships VALUES('01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','01a2aa27-3f07-7577-bae1-a77613834f93','owner','2026-12-24 22:23:48+00:00');
INSERT INTO memberships VALUES('01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','01a2aa27-40d3-71db-9530-4a8bd31b94be','accountant','2026-12-24 22:24:18+00:00');
INSERT INTO memberships VALUES('01a2aa27-4057-79cf-801f-e67060db3d71','01a2aa27-402c-725c-b567-1bfbf523d32a','owner','2026-12-24 22:24:18+00:00');
INSERT INTO memberships VALUES('01a2aa27-4125-7a43-82c9-d4f03846abc4','01a2aa27-4124-77be-9c61-95f32e42d4f5','owner','2026-12-24 22:24:18+00:00');
INSERT INTO memberships VALUES('01a2aa27-423f-79cf-bed0-e5f451b51c16','01a2aa27-4234-71fe-b2a0-245f702c697e','owner','2026-12-24 22:24:18+00:00');
INSERT INTO memberships VALUES('01a2aa27-423f-79cf-bed0-e5f451b51c16','01a2aa27-42bf-783b-8bc4-f010b68afc33','accountant','2026-12-24 22:24:18+00:00');
INSERT INTO memberships VALUES('01a2aa27-423f-79cf-bed0-e5f451b51c16','01a2aa27-42e1-7c75-be9b-7def729354c2','accountant','2026-12-24 22:24:18+00:00');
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
INSERT INTO invites VALUES('01a2aa27-4069-79bd-ac14-41b4c2c9c246','platform','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','books@example.com','accountant','01a2aa27-3f07-7577-bae1-a77613834f93','x4jxeI-lVTwEGVeCbbEHXU-cwBAMJA7QUwNKlsK2nxU','2026-12-24 22:24:18+00:00','2026-12-31 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO invites VALUES('01a2aa27-40f0-7251-9a31-58b0c74ed1a0','platform','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','invited@example.com','viewer','01a2aa27-3f07-7577-bae1-a77613834f93','RK2rgQgdsW9TOx_QazCNiYVLgfa6GuR0PyjPTPUxT9g','2026-12-24 22:24:18+00:00','2026-12-31 22:24:18+00:00',NULL);
INSERT INTO invites VALUES('01a2aa27-430e-72be-804e-0fbe9be3f052','platform','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','queued@example.com','viewer','01a2aa27-3f07-7577-bae1-a77613834f93','NBVM_p01mR2PdzU6L_uapvkIS7oIjqKQv66oTxYQbNY','2026-12-24 22:24:18+00:00','2026-12-31 22:24:18+00:00',NULL);
CREATE TABLE onboarding (
    org_id       text NOT NULL PRIMARY KEY REFERENCES tenants (id),
    completed    text,
    completed_at timestamp
);
INSERT INTO onboarding VALUES('01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','["profile","invite_member"]',NULL);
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
INSERT INTO sessions VALUES('01a2aa27-3f61-7c50-85c9-8906572916f1','platform','01a2aa27-3f07-7577-bae1-a77613834f93','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','yQRHBMOjfr6cB-l19WQc7a_Y','127.0.0.1','Firefox','macOS','CDOLJ7Tf2xYIghW2N6Hkx_-WO5oPhKQ12USKSTMHUXg',0,0,0,'2026-12-24 22:23:48+00:00','2026-12-24 22:23:48+00:00','2026-12-24 22:23:48+00:00','2026-12-31 22:23:48+00:00','2026-12-24 22:23:48+00:00','dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa27-3f88-75cf-b910-411dcbf155b5','platform','01a2aa27-3f07-7577-bae1-a77613834f93','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','yQRHBMOjfr6cB-l19WQc7a_Y','127.0.0.1','Firefox','macOS','Qmj1O0IQy0x-fGVzeAERv9HxLWSErfMXAtZxoiRvuM0',0,0,0,'2026-12-24 22:23:48+00:00','2026-12-24 22:23:48+00:00','2026-12-24 22:23:48+00:00','2026-12-31 22:23:48+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',0,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa27-3fcb-7ed2-9142-bcd69b9f3d03','platform','01a2aa27-3f07-7577-bae1-a77613834f93','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','ctYALkMhdc94JaUzXZcfuYo1','127.0.0.1','Firefox','macOS','zIarv0QGYHNXgyK0xXz6S9SOWmuJzOX1DDOQ7-SOEsE',0,0,0,'2026-12-24 22:23:48+00:00','2026-12-24 22:23:48+00:00','2026-12-24 22:23:48+00:00','2026-12-31 22:23:48+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa27-4059-7118-8675-b7132f39f17a','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','01a2aa27-402c-725c-b567-1bfbf523d32a','01a2aa27-4057-79cf-801f-e67060db3d71','WcGc3xshy3wT1Ra68oi1u4LJ','127.0.0.1','Firefox','macOS','A8SH4miPj9_M83O9hBs78jnfgO4zJYHB8IKnYzvqEjY',0,0,0,'2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00','2026-12-31 22:24:18+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa27-40d7-7bb1-9e3c-fae966390688','platform','01a2aa27-40d3-71db-9530-4a8bd31b94be','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','cd4AoCzc2l47EdyweSjta0jO','127.0.0.1','Firefox','macOS','BFl-c-hPhr_py0-XqT-HkUQXoVjZoQJHRLn20TTYegQ',0,0,0,'2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00','2026-12-31 22:24:18+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa27-4241-7227-961e-b213ef9e89f5','platform','01a2aa27-4234-71fe-b2a0-245f702c697e','01a2aa27-423f-79cf-bed0-e5f451b51c16','by52PaF9dm1lJ-tYczJR-MoA','127.0.0.1','Firefox','macOS','B45O_lJmhddSaFrZQoxVOcgXhNdPT_YhO4ECpPNj-6Q',0,0,0,'2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00','2026-12-31 22:24:18+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa27-42c4-7b97-aaac-3da8205ced6f','platform','01a2aa27-42bf-783b-8bc4-f010b68afc33','01a2aa27-423f-79cf-bed0-e5f451b51c16','Ym_dwkIALNbkwtlN0Lnjxy3n','127.0.0.1','Firefox','macOS','-2Wu-R03PuZ6I6S-ShM1P0FhntNcrE71V2oodtjlKUs',0,1,0,'2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00','2026-12-31 22:24:18+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','01a2aa27-42ae-7346-a73d-50e80ca2ee3b');
CREATE TABLE signing_keys (
    id         text NOT NULL PRIMARY KEY,
    sealed     text NOT NULL,
    created_at timestamp
);
INSERT INTO signing_keys VALUES('01a2aa27-3f63-7c9e-bf5e-3bfe539b46e6','v1.SXsauA8tB8eTYB33qoz5VWVpcnVbTtypZdHA2rD0PpBtoSAXpnR9Oqa9cIV49yDL8Eb3v3nThECG5KuupMrJ9ReKPHOgwI3d78ci9K7e-L1LC3jr1sYjx3xZzobn_a5h1rJfCtPEiF202PgCgODpsvDnqddPG-AsmBPQUpB21ukjWc_3eE-Ce_xekWDDsbBhl_fBOoI','2026-12-24 22:23:48+00:00');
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
INSERT INTO challenges VALUES('01a2aa27-3f12-72ee-9219-b7527c40ca7c','platform','activation','01a2aa27-3f07-7577-bae1-a77613834f93','FJVcHHHxzPrqTqSGSc4fuJ93_fgpOP9yQrHA-QK-UBk','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da',0,'2026-12-24 22:23:48+00:00','2026-12-27 22:23:48+00:00','2026-12-24 22:23:48+00:00','');
INSERT INTO challenges VALUES('01a2aa27-3f8d-7ccd-a266-2e1274ff036d','platform','passkey_register','01a2aa27-3f07-7577-bae1-a77613834f93','X7cjDR_-rlXITf1_r-hYypdr8yTn_Pqn6Vn1uYd9Kyo','{"challenge":"9F2jdIYSscI9CK0vTKpRUsZLPUtdS3a-tuhd7H3OPQY","rpId":"localhost","user_id":"MDFhMmFhMjctM2YwNy03NTc3LWJhZTEtYTc3NjEzODM0Zjkz","expires":"0001-01-01T00:00:00Z","userVerification":"preferred","credParams":[{"type":"public-key","alg":-7},{"type":"public-key","alg":-35},{"type":"public-key","alg":-36},{"type":"public-key","alg":-257},{"type":"public-key","alg":-258},{"type":"public-key","alg":-259},{"type":"public-key","alg":-37},{"type":"public-key","alg":-38},{"type":"public-key","alg":-39},{"type":"public-key","alg":-8}]}',0,'2026-12-24 22:23:48+00:00','2026-12-24 22:28:48+00:00','2026-12-24 22:23:48+00:00','01a2aa27-3f88-75cf-b910-411dcbf155b5');
INSERT INTO challenges VALUES('01a2aa27-3fd4-70c9-89b6-32c37cbcba9c','platform','authorization','','j8Ks27k75rinZk5P66n-TBlBfg6Mqevuq2d90QauhgU','{"ClientID":"app_jpftjcv9yzjxajer3vemzkkr","RedirectURI":"https://app.example.com/callback","State":"a state","Nonce":"","Challenge":"KaCww7dSwoPf2pQC82epHFxUqP8Fsrx7O7lxyaR-Krg","Scopes":["email","offline_access","openid","profile"],"Resource":"","Org":"","LoginHint":"","UserID":"","Silent":false,"SignUp":false,"AskConsent":false,"AskOrg":false,"SignedInSince":"0001-01-01T00:00:00Z","Before":"01a2aa27-3fcb-7ed2-9142-bcd69b9f3d03","Anew":false}',0,'2026-12-24 22:23:48+00:00','2026-12-31 22:23:48+00:00',NULL,'');
INSERT INTO challenges VALUES('01a2aa27-3fdb-75d0-af64-3cde7f369b66','platform','app_code','01a2aa27-3f07-7577-bae1-a77613834f93','GIw4v8ODVcwGXPhSsNami4bSnROHbaKKMYPltDXElgY','{"Grant":{"ID":"","Realm":"platform","AppID":"01a2aa27-3f97-7926-b80d-115bb55f5cd3","UserID":"01a2aa27-3f07-7577-bae1-a77613834f93","SessionID":"","Epoch":0,"OrgID":"01a2aa27-3f08-73c1-9cc9-67d7d87ad2da","Resource":"","Scopes":["email","offline_access","openid","profile"],"SignedInAt":"2026-12-24T22:23:48Z","SingleFactor":true,"ConnectionID":"","Salt":"","Counter":0,"RotatedAt":"0001-01-01T00:00:00Z","EarlierRotations":null,"CreatedAt":"0001-01-01T00:00:00Z","ExpiresAt":"0001-01-01T00:00:00Z"},"RedirectURI":"https://app.example.com/callback","Challenge":"KaCww7dSwoPf2pQC82epHFxUqP8Fsrx7O7lxyaR-Krg","Nonce":""}',0,'2026-12-24 22:23:48+00:00','2026-12-24 22:24:48+00:00','2026-12-24 22:23:48+00:00','01a2aa27-3fcb-7ed2-9142-bcd69b9f3d03');
INSERT INTO challenges VALUES('01a2aa27-402c-7eb5-8641-c1800860ff02','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','verify_link','01a2aa27-402c-725c-b567-1bfbf523d32a','meV165ppUHkQD2EJXrE4ifX1y8_fpZ1aLRkit633ra0','',0,'2026-12-24 22:24:18+00:00','2026-12-25 22:24:18+00:00','2026-12-24 22:24:18+00:00','');
INSERT INTO challenges VALUES('01a2aa27-40dd-75c5-8429-2120e5657f8f','platform','reset','01a2aa27-40d3-71db-9530-4a8bd31b94be','fJuWyI0GvlzWe5gvwON1zudG9nUQ-EEcVUmhwOIJ8j4','',0,'2026-12-24 22:24:18+00:00','2026-12-24 23:09:18+00:00',NULL,'');
INSERT INTO challenges VALUES('01a2aa27-4128-732a-b95d-3c24460d76b1','platform','activation','01a2aa27-4124-77be-9c61-95f32e42d4f5','YXDNqcsubVUrsp4x7aaPqzGtUTq8kSyYYwzlh9AE_CA','01a2aa27-4125-7a43-82c9-d4f03846abc4',0,'2026-12-24 22:24:18+00:00','2026-12-27 22:24:18+00:00',NULL,'');
INSERT INTO challenges VALUES('01a2aa27-4234-7ef8-8c45-d328fc9991cf','platform','verify_link','01a2aa27-4234-71fe-b2a0-245f702c697e','1-AA5zGr4hTJ1wn-AuBIqBFn7c5WQRZotBIrut-6Bhk','',0,'2026-12-24 22:24:18+00:00','2026-12-25 22:24:18+00:00','2026-12-24 22:24:18+00:00','');
INSERT INTO challenges VALUES('01a2aa27-42b4-71f3-ab7d-b8bf177b3581','platform','connection_trip','01a2aa27-42ae-7346-a73d-50e80ca2ee3b','9qn7ZJTVHIpsef4Oxmm80MVlbbLIS_PkYEM-uj_M0vw','{"connectionId":"01a2aa27-42ae-7346-a73d-50e80ca2ee3b","nonce":"7H9Qtlm13YfukihB8P5blf0QAXCXBEo1CPl_HHTP5X0","verifier":"VUIYWARvBwxCNaEhsTjM7LMny1GC_FblFiq1A6fa2xM","browser":"z-tbOU4ZY0jLA5SrSiDKpo1me70vjSAYqXmpzPX_d-o"}',0,'2026-12-24 22:24:18+00:00','2026-12-24 22:39:18+00:00','2026-12-24 22:24:18+00:00','');
INSERT INTO challenges VALUES('01a2aa27-42bc-71ab-9c6c-6d2c0a63159a','platform','connection_arrival','01a2aa27-42ae-7346-a73d-50e80ca2ee3b','10BP97dYMzwMqHj2V25WSn7p7KxOTLypkPC6jcTJK4g','{"connectionId":"01a2aa27-42ae-7346-a73d-50e80ca2ee3b","nonce":"7H9Qtlm13YfukihB8P5blf0QAXCXBEo1CPl_HHTP5X0","verifier":"VUIYWARvBwxCNaEhsTjM7LMny1GC_FblFiq1A6fa2xM","browser":"z-tbOU4ZY0jLA5SrSiDKpo1me70vjSAYqXmpzPX_d-o","claim":{"subject":"employee@acme.example","email":"employee@acme.example","groups":["Finance"],"attributes":["email","firstName","lastName","groups"]}}',0,'2026-12-24 22:24:18+00:00','2026-12-24 22:29:18+00:00','2026-12-24 22:24:18+00:00','');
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
INSERT INTO authenticators VALUES('01a2aa27-3f07-7577-bae1-a77613834f93','v1.lra2S-Pjdg9igpykYJfBM4RuvhIqAOoEu5Adjazv1g8bChkiYwoGHwM-CK434geTdR3a88BNVxnj4b-x',59938368,0);
CREATE TABLE recovery_codes (
    user_id text NOT NULL REFERENCES users (id),
    digest  text NOT NULL,
    PRIMARY KEY (user_id, digest)
) WITHOUT ROWID;
INSERT INTO recovery_codes VALUES('01a2aa27-3f07-7577-bae1-a77613834f93','04STCZ_xKepJVyrpHxAsE0KP4derAsQB8cwktDnMowk');
INSERT INTO recovery_codes VALUES('01a2aa27-3f07-7577-bae1-a77613834f93','5rPSMJlSWnsZee9by2WQFLF6ZgnAQKv-ZrRPBqMFGLg');
INSERT INTO recovery_codes VALUES('01a2aa27-3f07-7577-bae1-a77613834f93','6rw6tNkzrVuROeAgcaR9KdTzBJNVgPyxZxWt2W9lYzg');
INSERT INTO recovery_codes VALUES('01a2aa27-3f07-7577-bae1-a77613834f93','LOy072evpA2V4PSvrcGTPZ_BTTCuByxlRzyId_SJ314');
INSERT INTO recovery_codes VALUES('01a2aa27-3f07-7577-bae1-a77613834f93','ThQOQrHgEQ2w6N3cGGwhKUy7w3wUoU0KDcVFxuT00XM');
INSERT INTO recovery_codes VALUES('01a2aa27-3f07-7577-bae1-a77613834f93','Tq6kIHS3yfigqHEnKhH2DYAv6UdVIdumscl8Z2AAZlo');
INSERT INTO recovery_codes VALUES('01a2aa27-3f07-7577-bae1-a77613834f93','XUBEkE7_UaMIbIfyK3I1hToeWfqiaXiWHznfyK6ZufI');
INSERT INTO recovery_codes VALUES('01a2aa27-3f07-7577-bae1-a77613834f93','be_ubu9c7W9ELHWJsc6pub3heRRoAxTg62TB074tJQE');
INSERT INTO recovery_codes VALUES('01a2aa27-3f07-7577-bae1-a77613834f93','kLKD1wZ3Py0LaBCApvONGyfUgi_9-TJEBPKsZM_uooI');
INSERT INTO recovery_codes VALUES('01a2aa27-3f07-7577-bae1-a77613834f93','x00Ag2xaSwySOVH8lEn6qFIEPybznistts1WwuXEXKk');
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
INSERT INTO passkeys VALUES('01a2aa27-3f94-7467-8cd5-5a8792f8f30b','platform','01a2aa27-3f07-7577-bae1-a77613834f93','QVlOS1g1NU9FNEU1MzJGN1pENDZPN1U0T1g','{"id":"QVlOS1g1NU9FNEU1MzJGN1pENDZPN1U0T1g=","publicKey":"pQECAyYgASFYIBgyxqv0iRIQYruMS1xMyLzvG+snr4bj+OxOD1EHedUPIlggqbKPlqqUukUZN09sbdwYcSF8qQO9DmovrSmJWR3pRvE=","attestationType":"none","attestationFormat":"none","transport":["internal","hybrid"],"flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA==","attachment":"platform"},"attestation":{"clientDataJSON":"eyJjaGFsbGVuZ2UiOiI5RjJqZElZU3NjSTlDSzB2VEtwUlVzWkxQVXRkUzNhLXR1aGQ3SDNPUFFZIiwib3JpZ2luIjoiaHR0cDovL2xvY2FsaG9zdDo4MDgwIiwidHlwZSI6IndlYmF1dGhuLmNyZWF0ZSJ9","clientDataHash":"s4MCyQd3OoU6AzOpVCBtfdEtvduZEf1kRCSOwF2ESYk=","object":"o2NmbXRkbm9uZWdhdHRTdG10oGhhdXRoRGF0YVieSZYN5YgOjGh0NBcPZHZgW4/krrmihjLHmVzzuoMdl2NFAAAAAAAAAAAAAAAAAAAAAAAAAAAAGkFZTktYNTVPRTRFNTMyRjdaRDQ2TzdVNE9YpQECAyYgASFYIBgyxqv0iRIQYruMS1xMyLzvG+snr4bj+OxOD1EHedUPIlggqbKPlqqUukUZN09sbdwYcSF8qQO9DmovrSmJWR3pRvE="}}','Firefox on macOS','2026-12-24 22:23:48+00:00',NULL);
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
INSERT INTO checkouts VALUES('cs_test_TQROS6T2GQACGWO7XQMCHTXTFZ','professional','owner@example.com','Café Münster',0,'01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','01a2aa27-3f07-7577-bae1-a77613834f93','done','2026-12-24 22:23:48+00:00',NULL,'','owner@example.com','sub_CVRST5EX4JSPBBIS7P3JTLQHOW','','',0);
INSERT INTO checkouts VALUES('cs_test_ZY6NXMF2XNBHZ7UFU2MUTXRQ6L','starter','buyer@example.com','Waiting',0,'01a2aa27-4125-7a43-82c9-d4f03846abc4','01a2aa27-4124-77be-9c61-95f32e42d4f5','done','2026-12-24 22:24:18+00:00',NULL,'','buyer@example.com','sub_YSBKYKMXTMHQXMLXYEKGD5KDRO','','',0);
CREATE TABLE provider_events (
    id         text NOT NULL PRIMARY KEY,
    type       text NOT NULL,
    created_at timestamp NOT NULL
) WITHOUT ROWID;
INSERT INTO provider_events VALUES('evt_6FDFAEO3ND47I3QGJ72BIA2QL7','customer.subscription.created','2026-12-24 22:24:18+00:00');
INSERT INTO provider_events VALUES('evt_7BG4TCUZBBUFAHXBS3U6PSHMRD','checkout.session.completed','2026-12-24 22:24:18+00:00');
INSERT INTO provider_events VALUES('evt_A4SZVQA7DYJJWZJNLDMMLTAXNI','invoice.paid','2026-12-24 22:23:48+00:00');
INSERT INTO provider_events VALUES('evt_EGZHRZU6IYXQWLGETML5JM5PTF','checkout.session.completed','2026-12-24 22:23:48+00:00');
INSERT INTO provider_events VALUES('evt_OBA4P7UQVIJOAARHDJDJTZTOYD','customer.subscription.created','2026-12-24 22:23:48+00:00');
INSERT INTO provider_events VALUES('evt_RY5ME2GEKSNGDK47YFAL4BUWAJ','invoice.paid','2026-12-24 22:24:18+00:00');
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
INSERT INTO river_migration VALUES('main',1,'2026-12-24 22:23:48');
INSERT INTO river_migration VALUES('main',2,'2026-12-24 22:23:48');
INSERT INTO river_migration VALUES('main',3,'2026-12-24 22:23:48');
INSERT INTO river_migration VALUES('main',4,'2026-12-24 22:23:48');
INSERT INTO river_migration VALUES('main',5,'2026-12-24 22:23:48');
INSERT INTO river_migration VALUES('main',6,'2026-12-24 22:23:48');
INSERT INTO river_migration VALUES('main',7,'2026-12-24 22:23:48');
INSERT INTO river_migration VALUES('main',8,'2026-12-24 22:23:48');
CREATE TABLE river_notification (
    id integer PRIMARY KEY AUTOINCREMENT,
    created_at timestamp NOT NULL DEFAULT (datetime('now', 'subsec')),
    payload text NOT NULL,
    topic text NOT NULL,
    CONSTRAINT topic_length CHECK (length(topic) > 0 AND length(topic) < 128)
);
INSERT INTO river_notification VALUES(1,'2026-12-24 22:23:48.458','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(2,'2026-12-24 22:23:48.463','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(3,'2026-12-24 22:23:48.465','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(4,'2026-12-24 22:23:48.488','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(5,'2026-12-24 22:23:48.498','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(6,'2026-12-24 22:23:48.577','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(7,'2026-12-24 22:23:48.629','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(8,'2026-12-24 22:23:48.702','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(9,'2026-12-24 22:23:48.743','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(10,'2026-12-24 22:23:48.782','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(11,'2026-12-24 22:23:48.824','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(12,'2026-12-24 22:23:48.832','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(13,'2026-12-24 22:23:48.836','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(14,'2026-12-24 22:23:48.842','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(15,'2026-12-24 22:23:48.950','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(16,'2026-12-24 22:23:48.958','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(17,'2026-12-24 22:23:48.977','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(18,'2026-12-24 22:23:48.993','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(19,'2026-12-24 22:23:48.995','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(20,'2026-12-24 22:23:48.999','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(21,'2026-12-24 22:23:49.029','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(22,'2026-12-24 22:23:49.033','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(23,'2026-12-24 22:23:49.302','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(24,'2026-12-24 22:23:49.312','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(25,'2026-12-24 22:23:49.424','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(26,'2026-12-24 22:23:49.441','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(27,'2026-12-24 22:23:49.458','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(28,'2026-12-24 22:23:49.468','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(29,'2026-12-24 22:23:49.472','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(30,'2026-12-24 22:23:49.519','{"queue": "mail"}','river_insert');
CREATE TABLE river_queue (
    name text PRIMARY KEY NOT NULL,
    created_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
    metadata blob NOT NULL DEFAULT (jsonb('{}')),
    paused_at timestamp,
    updated_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP
);
INSERT INTO river_queue VALUES('storage','2026-12-24 22:23:48.205',X'0c',NULL,'2026-12-24 22:23:49.502');
INSERT INTO river_queue VALUES('mail','2026-12-24 22:23:48.207',X'0c',NULL,'2026-12-24 22:23:49.505');
INSERT INTO river_queue VALUES('billing','2026-12-24 22:23:48.208',X'0c',NULL,'2026-12-24 22:23:49.503');
INSERT INTO river_queue VALUES('schedules','2026-12-24 22:23:48.209',X'0c',NULL,'2026-12-24 22:23:49.505');
INSERT INTO river_queue VALUES('events','2026-12-24 22:23:48.211',X'0c',NULL,'2026-12-24 22:23:49.501');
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
INSERT INTO river_job VALUES(1,X'cc28777375626a656374c71e7375625f4356525354354558344a5350424249533750334a544c51484f57',1,'2026-12-24 22:23:48.483',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.457',NULL,'2026-12-24 22:23:48.486','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71033663231333632343965643639313337',1,'billing','completed','2026-12-24 22:23:48.457',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(2,X'cc28777375626a656374c71e7375625f4356525354354558344a5350424249533750334a544c51484f57',1,'2026-12-24 22:23:48.483',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.463',NULL,'2026-12-24 22:23:48.486','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71062616364306436656165313964643530',1,'billing','completed','2026-12-24 22:23:48.463',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(3,X'cc2c777375626a656374c72263735f746573745f5451524f533654324751414347574f3758514d4348545854465a',1,'2026-12-24 22:23:48.483',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.465',NULL,'2026-12-24 22:23:48.500','settle_checkout',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71030643730323761333233363638643563',1,'billing','completed','2026-12-24 22:23:48.465',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(4,X'cc28777375626a656374c71e7375625f4356525354354558344a5350424249533750334a544c51484f57',1,'2026-12-24 22:23:48.496',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.487',NULL,'2026-12-24 22:23:48.500','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71034653565663332363939333938643333',1,'billing','completed','2026-12-24 22:23:48.487',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(5,X'cc2e777375626a656374c72430316132616132372d336631322d373638372d616338392d626266643535313261363132',1,'2026-12-24 22:23:48.535',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.498',NULL,'2026-12-24 22:23:48.538','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71034333234666264353131643632333935',1,'mail','completed','2026-12-24 22:23:48.498',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(6,X'cc2e777375626a656374c72430316132616132372d336636302d376231322d623934392d376233376365333862653432',1,'2026-12-24 22:23:48.585',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.577',NULL,'2026-12-24 22:23:48.589','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71033363461646364383830626637373033',1,'mail','completed','2026-12-24 22:23:48.577',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(7,X'cc2e777375626a656374c72430316132616132372d336639342d376135652d613962302d333233333464323734613762',1,'2026-12-24 22:23:48.652',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.628',NULL,'2026-12-24 22:23:48.671','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71030363561353132653163663037313465',1,'mail','completed','2026-12-24 22:23:48.628',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(8,X'cc2e777375626a656374c72430316132616132372d336664652d373034642d393162342d666164613262396139636439',1,'2026-12-24 22:23:48.704',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.702',NULL,'2026-12-24 22:23:48.707','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71032323339626338343531346166336334',1,'mail','completed','2026-12-24 22:23:48.702',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(9,X'cc2e777375626a656374c72430316132616132372d343030362d376332322d613135312d383162623135373338333264',1,'2026-12-24 22:23:48.755',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.743',NULL,'2026-12-24 22:23:48.771','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71062323338663462656465393738653162',1,'mail','completed','2026-12-24 22:23:48.743',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(10,X'cc2e777375626a656374c72430316132616132372d343032642d373264632d383532342d366137316162653766313931',1,'2026-12-24 22:23:48.818',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.781',NULL,'2026-12-24 22:23:48.822','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71066346233353563623637653034383632',1,'mail','completed','2026-12-24 22:23:48.781',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(11,X'cc2e777375626a656374c72430316132616132372d343035382d373263302d393932372d636335393935636435643630',1,'2026-12-24 22:23:48.870',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.824',NULL,'2026-12-24 22:23:48.875','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71062353439653636633136313631363762',1,'mail','completed','2026-12-24 22:23:48.824',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(12,X'cc2e777375626a656374c72430316132616132372d343035662d376339332d396330332d383231316230326333613261',1,'2026-12-24 22:23:48.870',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.832',NULL,'2026-12-24 22:23:48.875','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71061316662646564653466626636346362',1,'mail','completed','2026-12-24 22:23:48.832',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(13,X'cc2e777375626a656374c72430316132616132372d343036332d376131312d396338362d636366393162643066646136',1,'2026-12-24 22:23:48.870',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.836',NULL,'2026-12-24 22:23:48.875','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71031626266653230363965363730386166',1,'mail','completed','2026-12-24 22:23:48.836',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(14,X'cc2e777375626a656374c72430316132616132372d343036392d376536622d383762382d393430623738633435366334',1,'2026-12-24 22:23:48.870',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.842',NULL,'2026-12-24 22:23:48.877','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71063623230313866613838363532666562',1,'mail','completed','2026-12-24 22:23:48.842',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(15,X'cc2e777375626a656374c72430316132616132372d343064352d373362342d383236652d386361343239633433323733',1,'2026-12-24 22:23:48.971',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.949',NULL,'2026-12-24 22:23:48.979','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71032316134356663336134376537653966',1,'mail','completed','2026-12-24 22:23:48.949',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(16,X'cc2e777375626a656374c72430316132616132372d343064642d373665362d626532642d373865663666383733383639',1,'2026-12-24 22:23:48.971',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.958',NULL,'2026-12-24 22:23:48.975','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71064343335346662376562333839666361',1,'mail','completed','2026-12-24 22:23:48.958',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(17,X'cc2e777375626a656374c72430316132616132372d343066302d373566382d623237352d383331306232363132353334',1,'2026-12-24 22:23:48.982',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.976',NULL,'2026-12-24 22:23:48.987','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71037336430313564313034323537656466',1,'mail','completed','2026-12-24 22:23:48.976',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(18,X'cc28777375626a656374c71e7375625f5953424b594b4d58544d4851584d4c5859454b4744354b44524f',1,'2026-12-24 22:23:49.024',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.992',NULL,'2026-12-24 22:23:49.027','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71032623065656231333238333030376261',1,'billing','completed','2026-12-24 22:23:48.992',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(19,X'cc28777375626a656374c71e7375625f5953424b594b4d58544d4851584d4c5859454b4744354b44524f',1,'2026-12-24 22:23:49.024',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.994',NULL,'2026-12-24 22:23:49.027','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71033336331393665396261333630376535',1,'billing','completed','2026-12-24 22:23:48.994',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(20,X'cc2c777375626a656374c72263735f746573745f5a59364e584d4632584e42485a37554655324d5554585251364c',1,'2026-12-24 22:23:49.024',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:48.999',NULL,'2026-12-24 22:23:49.034','settle_checkout',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71034626336363533373364626639333032',1,'billing','completed','2026-12-24 22:23:48.999',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(21,X'cc28777375626a656374c71e7375625f5953424b594b4d58544d4851584d4c5859454b4744354b44524f',1,'2026-12-24 22:23:49.034',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:49.029',NULL,'2026-12-24 22:23:49.038','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71062373962643365616264393231383139',1,'billing','completed','2026-12-24 22:23:49.029',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(22,X'cc2e777375626a656374c72430316132616132372d343132382d373464652d396363652d623438316634653666396137',1,'2026-12-24 22:23:49.075',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:49.032',NULL,'2026-12-24 22:23:49.078','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71037653864623737316339613465613835',1,'mail','completed','2026-12-24 22:23:49.032',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(23,X'cc2e777375626a656374c72430316132616132372d343233352d373436352d386661302d616663626135356238393730',1,'2026-12-24 22:23:49.303',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:49.301',NULL,'2026-12-24 22:23:49.307','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71039393430666438656565373133613437',1,'mail','completed','2026-12-24 22:23:49.301',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(24,X'cc2e777375626a656374c72430316132616132372d343234302d373232392d623736652d313533623265663734306365',1,'2026-12-24 22:23:49.328',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:49.312',NULL,'2026-12-24 22:23:49.332','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71034623962303162316361336435653637',1,'mail','completed','2026-12-24 22:23:49.312',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(25,X'cc2e777375626a656374c72430316132616132372d343261662d376463612d613061322d326633343963643161356535',1,'2026-12-24 22:23:49.438',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:49.424',NULL,'2026-12-24 22:23:49.447','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71039323739356239363733333634363662',1,'mail','completed','2026-12-24 22:23:49.424',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(26,X'cc2e777375626a656374c72430316132616132372d343263302d373737612d396266612d353966643530333733313739',1,'2026-12-24 22:23:49.490',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:49.441',NULL,'2026-12-24 22:23:49.496','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71035306163326465353863623363323534',1,'mail','completed','2026-12-24 22:23:49.441',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(27,X'cc2e777375626a656374c72430316132616132372d343264302d373839632d626162642d646232653166306464323763',1,'2026-12-24 22:23:49.490',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:49.458',NULL,'2026-12-24 22:23:49.495','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71036636333356232303030343236396135',1,'mail','completed','2026-12-24 22:23:49.458',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(28,X'cc2e777375626a656374c72430316132616132372d343264632d373236662d383734662d613831633665653363333736',1,'2026-12-24 22:23:49.490',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:49.468',NULL,'2026-12-24 22:23:49.496','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71035633634383030653663376165366630',1,'mail','completed','2026-12-24 22:23:49.468',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(29,X'cc2e777375626a656374c72430316132616132372d343264662d373532642d383235652d323531313933306464333937',1,'2026-12-24 22:23:49.490',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:49.471',NULL,'2026-12-24 22:23:49.496','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71037373965646235616537643361396462',1,'mail','completed','2026-12-24 22:23:49.471',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(30,X'cc2e777375626a656374c72430316132616132372d343330652d373732312d623763642d663362346230333365393862',1,'2026-12-24 22:23:49.540',X'cb1fc71d766d5f323032365f31325f32345432325f32335f34385f323035323538','2026-12-24 22:23:49.518',X'cb82cc80276174c71e323032362d31322d32345432323a32333a34392e3534313338353439395a77617474656d70741331576572726f72c744546865206d61696c20736572766572206973206e6f7420617661696c61626c65207269676874206e6f772e2054727920616761696e2073686f72746c792e2028454f462957747261636507',NULL,'send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71063333830316662646465343239616637',1,'mail','available','2026-12-24 22:23:50.557',X'0b',NULL,NULL);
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
INSERT INTO events VALUES('01a2aa27-3f07-7881-ab40-6bafd1767551','platform','user.created','','',NULL,'01a2aa27-3f07-7577-bae1-a77613834f93','','{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}','2026-12-24 22:23:48+00:00');
INSERT INTO events VALUES('01a2aa27-3f0d-7d3f-acbc-6ae053dd168b','platform','organization.created','','','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da',NULL,'','{"name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","slug":"cafe-munster","status":"pending"}','2026-12-24 22:23:48+00:00');
INSERT INTO events VALUES('01a2aa27-3f0e-78f5-ac44-6c71c0504aa1','platform','membership.created','','','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','01a2aa27-3f07-7577-bae1-a77613834f93','','{"email":"owner@example.com","role":"owner"}','2026-12-24 22:23:48+00:00');
INSERT INTO events VALUES('01a2aa27-3f0e-7b9c-bd25-3d1d28175630','platform','subscription.updated','','','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da',NULL,'','{"currentPeriodEnd":"2027-01-24T22:23:48Z","name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","previousPaid":"false","previousPlanSource":"none","slug":"cafe-munster","status":"pending"}','2026-12-24 22:23:48+00:00');
INSERT INTO events VALUES('01a2aa27-3f5f-7865-b8ee-d774a8933b8d','platform','user.verified','01a2aa27-3f07-7577-bae1-a77613834f93','owner@example.com',NULL,'01a2aa27-3f07-7577-bae1-a77613834f93','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2026-12-24 22:23:48+00:00');
INSERT INTO events VALUES('01a2aa27-3f60-795c-9220-3080979eac28','platform','organization.activated','01a2aa27-3f07-7577-bae1-a77613834f93','owner@example.com','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da',NULL,'127.0.0.1','{"name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","slug":"cafe-munster","status":"active"}','2026-12-24 22:23:48+00:00');
INSERT INTO events VALUES('01a2aa27-3f62-70a7-a4d5-c22bba3e8814','platform','session.created','01a2aa27-3f07-7577-bae1-a77613834f93','owner@example.com','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','01a2aa27-3f07-7577-bae1-a77613834f93','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"activation"}','2026-12-24 22:23:48+00:00');
INSERT INTO events VALUES('01a2aa27-3f6b-7a49-a5fc-eb05032be468','platform','user.updated','01a2aa27-3f07-7577-bae1-a77613834f93','owner@example.com','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','01a2aa27-3f07-7577-bae1-a77613834f93','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2026-12-24 22:23:48+00:00');
INSERT INTO events VALUES('01a2aa27-3f88-7c4d-a3e1-eb01cd2412b1','platform','session.created','01a2aa27-3f07-7577-bae1-a77613834f93','owner@example.com','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','01a2aa27-3f07-7577-bae1-a77613834f93','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}','2026-12-24 22:23:48+00:00');
INSERT INTO events VALUES('01a2aa27-3f94-7916-9691-cbc8df0526a0','platform','passkey.added','01a2aa27-3f07-7577-bae1-a77613834f93','owner@example.com','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','01a2aa27-3f07-7577-bae1-a77613834f93','127.0.0.1','{"change":"The passkey “Firefox on macOS” was added to your account.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2026-12-24 22:23:48+00:00');
INSERT INTO events VALUES('01a2aa27-3f97-7c77-bcb4-a1c257543077','platform','admin.app_created','','admin key',NULL,NULL,'127.0.0.1','{"app":"Ledger","clientId":"app_jpftjcv9yzjxajer3vemzkkr"}','2026-12-24 22:23:48+00:00');
INSERT INTO events VALUES('01a2aa27-3fcc-7402-a806-bf71aba69ae8','platform','session.created','01a2aa27-3f07-7577-bae1-a77613834f93','owner@example.com','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','01a2aa27-3f07-7577-bae1-a77613834f93','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}','2026-12-24 22:23:48+00:00');
INSERT INTO events VALUES('01a2aa27-3fdd-7dd4-9189-03d17b443da5','platform','consent.granted','01a2aa27-3f07-7577-bae1-a77613834f93','owner@example.com','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','01a2aa27-3f07-7577-bae1-a77613834f93','127.0.0.1','{"app":"Ledger","clientId":"app_jpftjcv9yzjxajer3vemzkkr","email":"owner@example.com","firstName":"Test","lastName":"Buyer","scope":"email offline_access openid profile","state":"active"}','2026-12-24 22:23:48+00:00');
INSERT INTO events VALUES('01a2aa27-4006-7a78-b9e6-4f47cdd78c7b','platform','mfa.enabled','01a2aa27-3f07-7577-bae1-a77613834f93','owner@example.com','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','01a2aa27-3f07-7577-bae1-a77613834f93','127.0.0.1','{"change":"An authenticator app was turned on as your second factor.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-402c-7836-8e92-294b136e180a','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','user.created','','',NULL,'01a2aa27-402c-725c-b567-1bfbf523d32a','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"unverified"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-4057-7852-a51d-bb31f0bea885','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','user.verified','01a2aa27-402c-725c-b567-1bfbf523d32a','owner@example.com',NULL,'01a2aa27-402c-725c-b567-1bfbf523d32a','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-4057-7df6-bc51-b976969665b2','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','organization.created','01a2aa27-402c-725c-b567-1bfbf523d32a','owner@example.com','01a2aa27-4057-79cf-801f-e67060db3d71',NULL,'127.0.0.1','{"name":"Corner Shop","slug":"corner-shop","status":"active"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-4058-703c-a77c-7b1e4a772f4a','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','membership.created','01a2aa27-402c-725c-b567-1bfbf523d32a','owner@example.com','01a2aa27-4057-79cf-801f-e67060db3d71','01a2aa27-402c-725c-b567-1bfbf523d32a','127.0.0.1','{"email":"owner@example.com","role":"owner"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-4059-731a-a4fa-42f1c8f1623a','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','session.created','01a2aa27-402c-725c-b567-1bfbf523d32a','owner@example.com','01a2aa27-4057-79cf-801f-e67060db3d71','01a2aa27-402c-725c-b567-1bfbf523d32a','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active","way":"verification"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-405f-775b-9721-bbf4c58f8ee4','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','wholesale.applied','01a2aa27-402c-725c-b567-1bfbf523d32a','owner@example.com','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','01a2aa27-402c-725c-b567-1bfbf523d32a','127.0.0.1','{"accountType":"retail","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-4063-781a-aa04-2b6789a1c0d4','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','wholesale.approved','01a2aa27-3f07-7577-bae1-a77613834f93','owner@example.com','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','01a2aa27-402c-725c-b567-1bfbf523d32a','127.0.0.1','{"accountType":"wholesale","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","paymentTerms":"Net 30","priceList":"Trade","state":"active"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-4069-7c74-9b10-179c641904eb','platform','invite.sent','01a2aa27-3f07-7577-bae1-a77613834f93','owner@example.com','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da',NULL,'127.0.0.1','{"email":"books@example.com","role":"accountant"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-40d3-78e2-bd4b-b7ee6c3237a8','platform','user.created','','',NULL,'01a2aa27-40d3-71db-9530-4a8bd31b94be','127.0.0.1','{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"unverified"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-40d4-7b49-a019-2609b920a7c5','platform','user.verified','01a2aa27-40d3-71db-9530-4a8bd31b94be','books@example.com',NULL,'01a2aa27-40d3-71db-9530-4a8bd31b94be','127.0.0.1','{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-40d7-7789-960e-4aace70f4679','platform','membership.created','01a2aa27-40d3-71db-9530-4a8bd31b94be','books@example.com','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','01a2aa27-40d3-71db-9530-4a8bd31b94be','127.0.0.1','{"email":"books@example.com","role":"accountant"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-40d7-7ee1-b973-80a8e73ff31f','platform','session.created','01a2aa27-40d3-71db-9530-4a8bd31b94be','books@example.com','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','01a2aa27-40d3-71db-9530-4a8bd31b94be','127.0.0.1','{"device":"Firefox on macOS","email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active","way":"invitation"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-40f0-73e4-ad5c-c3070ca1c8b1','platform','invite.sent','01a2aa27-3f07-7577-bae1-a77613834f93','owner@example.com','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da',NULL,'127.0.0.1','{"email":"invited@example.com","role":"viewer"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-4124-7a73-81cc-1daefca34cd4','platform','user.created','','',NULL,'01a2aa27-4124-77be-9c61-95f32e42d4f5','','{"email":"buyer@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-4125-7efd-8b7c-c954a02d1a33','platform','organization.created','','','01a2aa27-4125-7a43-82c9-d4f03846abc4',NULL,'','{"name":"Waiting","paid":"true","plan":"starter","planSource":"subscription","slug":"waiting","status":"pending"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-4126-76eb-8c6d-ab5c5b3407bb','platform','membership.created','','','01a2aa27-4125-7a43-82c9-d4f03846abc4','01a2aa27-4124-77be-9c61-95f32e42d4f5','','{"email":"buyer@example.com","role":"owner"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-4126-78a2-ba7f-d1cba8c233a7','platform','subscription.updated','','','01a2aa27-4125-7a43-82c9-d4f03846abc4',NULL,'','{"currentPeriodEnd":"2027-01-24T22:24:18Z","name":"Waiting","paid":"true","plan":"starter","planSource":"subscription","previousPaid":"false","previousPlanSource":"none","slug":"waiting","status":"pending"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-4234-773b-bd0e-3d374e641431','platform','user.created','','',NULL,'01a2aa27-4234-71fe-b2a0-245f702c697e','127.0.0.1','{"email":"it@acme.example","firstName":"Test","lastName":"User","state":"unverified"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-423f-7805-8c71-e2f099a63a8d','platform','user.verified','01a2aa27-4234-71fe-b2a0-245f702c697e','it@acme.example',NULL,'01a2aa27-4234-71fe-b2a0-245f702c697e','127.0.0.1','{"email":"it@acme.example","firstName":"Test","lastName":"User","state":"active"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-423f-7cc6-a68c-7953817de37e','platform','organization.created','01a2aa27-4234-71fe-b2a0-245f702c697e','it@acme.example','01a2aa27-423f-79cf-bed0-e5f451b51c16',NULL,'127.0.0.1','{"name":"Acme","paid":"false","plan":"starter","planSource":"trial","slug":"acme","status":"trialing"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-4240-700f-b058-4710bf1ab763','platform','membership.created','01a2aa27-4234-71fe-b2a0-245f702c697e','it@acme.example','01a2aa27-423f-79cf-bed0-e5f451b51c16','01a2aa27-4234-71fe-b2a0-245f702c697e','127.0.0.1','{"email":"it@acme.example","role":"owner"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-4241-746b-8432-68c9d34f702e','platform','session.created','01a2aa27-4234-71fe-b2a0-245f702c697e','it@acme.example','01a2aa27-423f-79cf-bed0-e5f451b51c16','01a2aa27-4234-71fe-b2a0-245f702c697e','127.0.0.1','{"device":"Firefox on macOS","email":"it@acme.example","firstName":"Test","lastName":"User","state":"active","way":"verification"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-4245-7861-835b-300be5b52bdb','platform','admin.key_created','','admin key',NULL,NULL,'127.0.0.1','{"keyId":"01a2aa27-4245-7712-ba38-f1502fac3b23","name":"Backend","scope":"read write usage"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-4247-7759-98d5-2beae6aab8dd','platform','admin.plan_granted','','admin key','01a2aa27-423f-79cf-bed0-e5f451b51c16',NULL,'127.0.0.1','{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active","trialEndsAt":"2027-01-07T22:24:18Z"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-4247-788b-b3f3-4e8d611a75db','platform','subscription.updated','','admin key','01a2aa27-423f-79cf-bed0-e5f451b51c16',NULL,'127.0.0.1','{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","previousPaid":"false","previousPlan":"starter","previousPlanSource":"trial","previousStatus":"trialing","slug":"acme","status":"active","trialEndsAt":"2027-01-07T22:24:18Z"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-424b-7109-b2db-3f4168d5b906','platform','domain.added','01a2aa27-4234-71fe-b2a0-245f702c697e','it@acme.example','01a2aa27-423f-79cf-bed0-e5f451b51c16',NULL,'127.0.0.1','{"domain":"acme.example","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-424f-73b1-a567-e6ec2a9916cc','platform','organization.domain_verified','','admin key','01a2aa27-423f-79cf-bed0-e5f451b51c16',NULL,'127.0.0.1','{"domain":"acme.example","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-42af-7885-ac6c-ed915c62ff5b','platform','organization.sso_updated','01a2aa27-4234-71fe-b2a0-245f702c697e','it@acme.example','01a2aa27-423f-79cf-bed0-e5f451b51c16',NULL,'127.0.0.1','{"enabled":"true","enforce":"false","issuer":"https://idp.example/acme","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","protocol":"saml","slug":"acme","status":"active"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-42bf-7aee-b12e-4fc24a0aa213','platform','user.created','','',NULL,'01a2aa27-42bf-783b-8bc4-f010b68afc33','127.0.0.1','{"email":"employee@acme.example","firstName":"","lastName":"","state":"unverified"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-42c0-745b-8655-abbdc51c846f','platform','user.verified','01a2aa27-42bf-783b-8bc4-f010b68afc33','employee@acme.example',NULL,'01a2aa27-42bf-783b-8bc4-f010b68afc33','127.0.0.1','{"email":"employee@acme.example","firstName":"","lastName":"","state":"active"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-42c4-7063-a92a-1ac164130e16','platform','membership.created','','single sign-on','01a2aa27-423f-79cf-bed0-e5f451b51c16','01a2aa27-42bf-783b-8bc4-f010b68afc33','127.0.0.1','{"email":"employee@acme.example","role":"accountant"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-42c4-7e92-97c9-72aa5e433b40','platform','session.created','01a2aa27-42bf-783b-8bc4-f010b68afc33','employee@acme.example','01a2aa27-423f-79cf-bed0-e5f451b51c16','01a2aa27-42bf-783b-8bc4-f010b68afc33','127.0.0.1','{"device":"Firefox on macOS","email":"employee@acme.example","firstName":"","lastName":"","state":"active","way":"single_sign_on"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-42d0-7420-9dd1-61b56e5d314d','platform','organization.sso_updated','01a2aa27-4234-71fe-b2a0-245f702c697e','it@acme.example','01a2aa27-423f-79cf-bed0-e5f451b51c16',NULL,'127.0.0.1','{"enabled":"true","enforce":"true","issuer":"https://idp.example/acme","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","protocol":"saml","slug":"acme","status":"active"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-42d7-73e1-a507-e2a56224f130','platform','user.updated','','key Backend',NULL,'01a2aa27-42bf-783b-8bc4-f010b68afc33','127.0.0.1','{"actorKeyId":"01a2aa27-4245-7712-ba38-f1502fac3b23","email":"employee@acme.example","externalId":"crm-1","firstName":"","lastName":"","state":"active"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-42dc-713f-bfe3-225a40fe7d3c','platform','key.created','01a2aa27-4234-71fe-b2a0-245f702c697e','it@acme.example','01a2aa27-423f-79cf-bed0-e5f451b51c16',NULL,'127.0.0.1','{"keyId":"01a2aa27-42db-7f1d-a5ad-c85c9481187a","name":"Program","scope":"report:view"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-42df-7292-85a3-6687d8b1926e','platform','organization.scim_token_created','01a2aa27-4234-71fe-b2a0-245f702c697e','it@acme.example','01a2aa27-423f-79cf-bed0-e5f451b51c16',NULL,'127.0.0.1','{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-42e2-718d-a17c-176074c31e2b','platform','user.created','','directory sync',NULL,'01a2aa27-42e1-7c75-be9b-7def729354c2','127.0.0.1','{"email":"listed@acme.example","firstName":"","lastName":"","state":"unverified"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-42e3-7172-be93-9b3613a4af5b','platform','membership.created','','directory sync','01a2aa27-423f-79cf-bed0-e5f451b51c16','01a2aa27-42e1-7c75-be9b-7def729354c2','127.0.0.1','{"email":"listed@acme.example","role":"viewer"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-430a-7aaa-8e3a-9acd87d4bb80','platform','scim.group_created','','directory sync','01a2aa27-423f-79cf-bed0-e5f451b51c16',NULL,'127.0.0.1','{"group":"Finance","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-430b-7bd0-8db1-f98e4c2e0940','platform','membership.updated','','directory sync','01a2aa27-423f-79cf-bed0-e5f451b51c16','01a2aa27-42e1-7c75-be9b-7def729354c2','127.0.0.1','{"email":"listed@acme.example","previousRole":"viewer","role":"accountant"}','2026-12-24 22:24:18+00:00');
INSERT INTO events VALUES('01a2aa27-430e-741f-a12b-a7c9b7b8f8e2','platform','invite.sent','01a2aa27-3f07-7577-bae1-a77613834f93','owner@example.com','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da',NULL,'127.0.0.1','{"email":"queued@example.com","role":"viewer"}','2026-12-24 22:24:18+00:00');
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
INSERT INTO mails VALUES('01a2aa27-3f12-7687-ac89-bbfd5512a612','platform','owner@example.com','activation','','sent',1,'','2026-12-24 22:23:48+00:00','2026-12-24 22:23:48+00:00');
INSERT INTO mails VALUES('01a2aa27-3f60-7b12-b949-7b37ce38be42','platform','owner@example.com','welcome','','sent',1,'','2026-12-24 22:23:48+00:00','2026-12-24 22:23:48+00:00');
INSERT INTO mails VALUES('01a2aa27-3f94-7a5e-a9b0-32334d274a7b','platform','owner@example.com','security_notice','','sent',1,'','2026-12-24 22:23:48+00:00','2026-12-24 22:23:48+00:00');
INSERT INTO mails VALUES('01a2aa27-3fde-704d-91b4-fada2b9a9cd9','platform','owner@example.com','security_notice','','sent',1,'','2026-12-24 22:23:48+00:00','2026-12-24 22:23:48+00:00');
INSERT INTO mails VALUES('01a2aa27-4006-7c22-a151-81bb1573832d','platform','owner@example.com','security_notice','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-402d-72dc-8524-6a71abe7f191','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','owner@example.com','verification','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-4058-72c0-9927-cc5995cd5d60','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','owner@example.com','welcome','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-405f-7c93-9c03-8211b02c3a2a','platform','owner@example.com','wholesale_applied','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-4063-7a11-9c86-ccf91bd0fda6','01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','owner@example.com','wholesale_approved','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-4069-7e6b-87b8-940b78c456c4','platform','books@example.com','invite','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-40d5-73b4-826e-8ca429c43273','platform','books@example.com','welcome','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-40dd-76e6-be2d-78ef6f873869','platform','books@example.com','reset','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-40f0-75f8-b275-8310b2612534','platform','invited@example.com','invite','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-4128-74de-9cce-b481f4e6f9a7','platform','buyer@example.com','activation','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-4235-7465-8fa0-afcba55b8970','platform','it@acme.example','verification','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-4240-7229-b76e-153b2ef740ce','platform','it@acme.example','welcome','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-42af-7dca-a0a2-2f349cd1a5e5','platform','it@acme.example','sso_notice','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-42c0-777a-9bfa-59fd50373179','platform','employee@acme.example','welcome','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-42d0-789c-babd-db2e1f0dd27c','platform','it@acme.example','sso_notice','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-42dc-726f-874f-a81c6ee3c376','platform','it@acme.example','security_notice','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-42df-752d-825e-2511930dd397','platform','it@acme.example','sso_notice','','sent',1,'','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
INSERT INTO mails VALUES('01a2aa27-430e-7721-b7cd-f3b4b033e98b','platform','queued@example.com','invite','v1.3yh9EZ4N-KWbftN8HWZXkCTpNjoGyp_vSzCZJhQtTw4MfNsCTL6G-miYOJJrImtwyTvKfBvrE2lMtbpSgbGEfbBhPTLG2a3dvm6jqM4w0KMaehhz0PTItjW7VWUUnIK1YdzlYDfIjy5QJja3p5ftlJOQ7T-RwCzbXP--3XMLslwzaIv70EDPmxk3yDnmz5bu_OSdpSigQEQ1b4Ihbe4GtyQHRbVamn5lr9DNTCEgnhdhHYpELzfQJBieA-ScdPKVLNVtfEFwG1miPIBqlnB_jBRHW2-P3cygQQRV1WwH5NUbSEP1UAAvC0ZiwlEAB8VKM0KcHSDsDS1KT4PRPhPfpZiRKmDhPV6iV_hAfZpaIhQoGAQN_XV_ah8ADNQqLulyjhmBLB5mo-CwZDCLYM_c-wo','queued',1,'EOF','2026-12-24 22:24:18+00:00',NULL);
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
INSERT INTO oauth_apps VALUES('01a2aa27-3f97-7926-b80d-115bb55f5cd3','app_jpftjcv9yzjxajer3vemzkkr','Ledger','web','admin',0,'platform','["https://app.example.com/callback"]',NULL,NULL,'rbMHbULxkDKYRVC_ZuwVNnvsi6c0mH9umLhR61ZqeuM',0,'2026-12-24 22:23:48+00:00','2026-12-24 22:23:48+00:00');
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
INSERT INTO oauth_grants VALUES('01a2aa27-3fdb-75d0-af64-3cde7f369b66','platform','01a2aa27-3f97-7926-b80d-115bb55f5cd3','01a2aa27-3f07-7577-bae1-a77613834f93',NULL,0,'01a2aa27-3f08-73c1-9cc9-67d7d87ad2da','','["email","offline_access","openid","profile"]','2026-12-24 22:23:48+00:00',1,'791ToKz0Ye6l2gUJNdzeRa7kWYVBBl7Rsh3lmVPo1D4',0,'2026-12-24 22:23:48+00:00',NULL,'2026-12-24 22:23:48+00:00','2027-01-23 22:23:48+00:00','');
CREATE TABLE oauth_keys (
    id         text NOT NULL PRIMARY KEY,
    sealed     text NOT NULL,
    created_at timestamp
);
INSERT INTO oauth_keys VALUES('01a2aa27-3ff4-7934-9c3b-2ad0b8f85251','v1.5EQGGjqUCV74cCM89KX3vhgtjWSALJtYAlNtihLcq6xlK2RaAKLj9nn2cC5kAXvEWWU5T_FuOs7ZPjI4ut-ZLIS2v5_gftyU9a7jN3cRvueLEQuwyzs8W4qNS9dXKwy9pJwkNSQVC7HxFDUHq3z_KcpgGLj1EUWC7FFDYP7MBNnSO_ER2aH-ylYGw9pcwlG9Knxsy7mCF6wnHap9nm2FB6ouIe7P1FCqSd9brrhjPS6pSrGmFlqnKJjipMbp94QIJlDZ9DpD2bCZT7_I6ApqGqVscE9rpbt58ezy4gPhk6P5kudjMvy2y_e27rUOCUZq7t4mLDPtpA0EqTX6uRYnJt4FmmB-A-ySlOdCZA3uCDsfXajVPUqBR_E8e1OEwm9HhXFMRBlov0R-D66awjr1vPK_Twa9uQG8SA9PNbz2hqKHWxmkmwuanwoEUi-T-hen17HZf-IW0L-XmewnRXanQOITq0xaHD4Ic0XJlI67vEcTZvwni1vlfJhVLnTLlJb0tOlRrA71ilYqGZof93hBoqhvhoiD2qu8po8AwMQdMdzslpWBr2Pp3Z2WuVdEH29putRblz8yx5ngJ70BDRg3ihqYQwI5v43b0v1zlrTK_W0XiU_uaM11PytTwHULvpDyydDjJ9IKvMc-5I3Z1GPqbZPey0HssJMHDugbC8dKrqfx3Q_XNvVPF4ghAV-7ZVWCo_KaqJJWtmWVYhaKkds4tKsHQnM2nhVUd-YQ7WZXNkO6_73MImenKJaxwCZjkRfci_NjjF_Ny142yE1wpND4Zg7JMJbSP1y-Yub-nhaay5fLfb-J_oRKu9C2g87PZsbbt7tjxO5KWwjEWyL36rqZyE00f9e5rUxo1i2ca-7wM36Pc0t_2BBTrUX7Ii_DQuLBmErMFj6AHqYghAV0dnirheHcj8ys1G1cLN6p_ow8pQ5zMpS-NwckfX8m1UbKaVrd4nbN0UxoU95oXExx7jaFZzTVS-TJCXmcIVesfx5JNLAUhCN7U-Py3RtcizTPh508doGXtrWrbxlthSYj9ePnBd593DuTvsCGmwVfr3c4A8YVe0_DlVyCYAWSzDLLcqgzwFIxD_PEFhRd9K-nAPrNnjfslzSCABIE1zoTIWvqzEgxcrrO_hS4kFBn3gICrZqORJvPgIX9kiXsDxVVCLmgULUyZEFo4BovMnZ5Up-HBWA-Tjr3qxn8uvigRruKlnfP1fO8K5Jr7GFR-TFheBmNlnoca2FVB9wuavw4GwKR_gBdKuEui6s3iJUCTntXbFgF264daoHDJUAs0Lig7VTjSn550Jw3aDLdKzUC7OV-qUX61FHXMb90uHt5CvHFnq6eFbZJ_zXnaxYEpZgB5530ZTSO0DhGdeQdznVCchP2RnXfsHeEse0YnTsuFgRmc8CMtWAbSUClhaWc2y3cJXhFcA_PVKWym419oFSGJQNSy4jfL191GOIiRo2F3Wi5ljoiXNSo_LuaxltaZpwMDuzFDHwQM9QsT-HOs6r9OuhkE6WzJ3eYu-UpO-pA6KnbiBk6nXcqF-wBzvVAFCHbXyRpUVhHNso4rd2iUfe5iw67MThX_XyM8XccTovv5jp8uXENOmHQzNkXhbTzAdV-omcPvJpPtw','2026-12-24 22:23:48+00:00');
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
INSERT INTO api_keys VALUES('01a2aa27-4245-7712-ba38-f1502fac3b23','platform',NULL,'Backend','WnAnioydmiwazXCEpS6iydnAVM9hZujELOjLBZtRpGQ','foyer_bk_…0Ofo','["read","write","usage"]',NULL,'','2026-12-24 22:24:18+00:00',NULL,'2026-12-24 22:24:18+00:00');
INSERT INTO api_keys VALUES('01a2aa27-42db-7f1d-a5ad-c85c9481187a','platform','01a2aa27-423f-79cf-bed0-e5f451b51c16','Program','M-Oi6fwNW6GTU5rX3iKVa15uhoiK7NfqhEW0m9lzQFk','foyer_ok_…8Oqk',NULL,'["report:view"]','01a2aa27-4234-71fe-b2a0-245f702c697e','2026-12-24 22:24:18+00:00',NULL,NULL);
CREATE TABLE idempotency_keys (
    id         text NOT NULL PRIMARY KEY,
    sealed     text NOT NULL,
    created_at timestamp NOT NULL
);
INSERT INTO idempotency_keys VALUES('KgKy0zFvAg8iwgN4eIAe-ZUvbsybTzdCtDESrdtzKkM','v1.LG4SrblwZhdXSr5YRlexfIjAdaeM1Nch1R3cgtUCz3fH68tGDOzs3ZdmmH5GUElL0KA4_VZk6yEPlufccZ3YVzEQPNO11w8C8VwWxK8sEHWhmx6JSVEyl9tV50pMbr9s6X5aTY3mrDvmIfqL5j3o5_mbHrZtq49JWcRiXTeu-hvEMJNcsSUd1e9Kz0zJhE6DNiU55_xfxIx42OL3KWiDUaV5HuxrBYyI_sgz','2026-12-24 22:24:18+00:00');
CREATE TABLE event_feed (
    arrival  integer PRIMARY KEY,
    event_id text NOT NULL UNIQUE REFERENCES events (id) ON DELETE CASCADE,
    place    bigint
);
INSERT INTO event_feed VALUES(1,'01a2aa27-3f07-7881-ab40-6bafd1767551',NULL);
INSERT INTO event_feed VALUES(2,'01a2aa27-3f0d-7d3f-acbc-6ae053dd168b',NULL);
INSERT INTO event_feed VALUES(3,'01a2aa27-3f0e-78f5-ac44-6c71c0504aa1',NULL);
INSERT INTO event_feed VALUES(4,'01a2aa27-3f0e-7b9c-bd25-3d1d28175630',NULL);
INSERT INTO event_feed VALUES(5,'01a2aa27-3f5f-7865-b8ee-d774a8933b8d',NULL);
INSERT INTO event_feed VALUES(6,'01a2aa27-3f60-795c-9220-3080979eac28',NULL);
INSERT INTO event_feed VALUES(7,'01a2aa27-3f6b-7a49-a5fc-eb05032be468',NULL);
INSERT INTO event_feed VALUES(8,'01a2aa27-3fdd-7dd4-9189-03d17b443da5',NULL);
INSERT INTO event_feed VALUES(9,'01a2aa27-402c-7836-8e92-294b136e180a',NULL);
INSERT INTO event_feed VALUES(10,'01a2aa27-4057-7852-a51d-bb31f0bea885',NULL);
INSERT INTO event_feed VALUES(11,'01a2aa27-4057-7df6-bc51-b976969665b2',NULL);
INSERT INTO event_feed VALUES(12,'01a2aa27-4058-703c-a77c-7b1e4a772f4a',NULL);
INSERT INTO event_feed VALUES(13,'01a2aa27-405f-775b-9721-bbf4c58f8ee4',NULL);
INSERT INTO event_feed VALUES(14,'01a2aa27-4063-781a-aa04-2b6789a1c0d4',NULL);
INSERT INTO event_feed VALUES(15,'01a2aa27-40d3-78e2-bd4b-b7ee6c3237a8',NULL);
INSERT INTO event_feed VALUES(16,'01a2aa27-40d4-7b49-a019-2609b920a7c5',NULL);
INSERT INTO event_feed VALUES(17,'01a2aa27-40d7-7789-960e-4aace70f4679',NULL);
INSERT INTO event_feed VALUES(18,'01a2aa27-4124-7a73-81cc-1daefca34cd4',NULL);
INSERT INTO event_feed VALUES(19,'01a2aa27-4125-7efd-8b7c-c954a02d1a33',NULL);
INSERT INTO event_feed VALUES(20,'01a2aa27-4126-76eb-8c6d-ab5c5b3407bb',NULL);
INSERT INTO event_feed VALUES(21,'01a2aa27-4126-78a2-ba7f-d1cba8c233a7',NULL);
INSERT INTO event_feed VALUES(22,'01a2aa27-4234-773b-bd0e-3d374e641431',NULL);
INSERT INTO event_feed VALUES(23,'01a2aa27-423f-7805-8c71-e2f099a63a8d',NULL);
INSERT INTO event_feed VALUES(24,'01a2aa27-423f-7cc6-a68c-7953817de37e',NULL);
INSERT INTO event_feed VALUES(25,'01a2aa27-4240-700f-b058-4710bf1ab763',NULL);
INSERT INTO event_feed VALUES(26,'01a2aa27-4247-788b-b3f3-4e8d611a75db',NULL);
INSERT INTO event_feed VALUES(27,'01a2aa27-424f-73b1-a567-e6ec2a9916cc',NULL);
INSERT INTO event_feed VALUES(28,'01a2aa27-42af-7885-ac6c-ed915c62ff5b',NULL);
INSERT INTO event_feed VALUES(29,'01a2aa27-42bf-7aee-b12e-4fc24a0aa213',NULL);
INSERT INTO event_feed VALUES(30,'01a2aa27-42c0-745b-8655-abbdc51c846f',NULL);
INSERT INTO event_feed VALUES(31,'01a2aa27-42c4-7063-a92a-1ac164130e16',NULL);
INSERT INTO event_feed VALUES(32,'01a2aa27-42d0-7420-9dd1-61b56e5d314d',NULL);
INSERT INTO event_feed VALUES(33,'01a2aa27-42d7-73e1-a507-e2a56224f130',NULL);
INSERT INTO event_feed VALUES(34,'01a2aa27-42df-7292-85a3-6687d8b1926e',NULL);
INSERT INTO event_feed VALUES(35,'01a2aa27-42e2-718d-a17c-176074c31e2b',NULL);
INSERT INTO event_feed VALUES(36,'01a2aa27-42e3-7172-be93-9b3613a4af5b',NULL);
INSERT INTO event_feed VALUES(37,'01a2aa27-430b-7bd0-8db1-f98e4c2e0940',NULL);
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
INSERT INTO usage_counters VALUES('01a2aa27-423f-79cf-bed0-e5f451b51c16','api_calls','2026-12-24 22:24:18+00:00',7,0,0);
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
INSERT INTO domains VALUES('01a2aa27-424a-77ba-bfa3-11cd47f3c710','01a2aa27-423f-79cf-bed0-e5f451b51c16','acme.example','-lo0ZlwtvW4UCJdj2JqlCPue3zB8CBdJ1BkNKOL8FlY','','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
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
INSERT INTO sso_connections VALUES('01a2aa27-423f-79cf-bed0-e5f451b51c16','01a2aa27-42ae-7346-a73d-50e80ca2ee3b','{"protocol":"saml","issuer":"https://idp.example/acme","signInUrl":"https://idp.example/acme","certificates":[{"data":"MIICzjCCAbagAwIBAgIUb2lRLHUVnocpEBid3c6TYiul8fwwDQYJKoZIhvcNAQELBQAwITEfMB0GA1UEAxMWRGVtb25zdHJhdGlvbiBwcm92aWRlcjAeFw0yNjEyMjMyMTI0MThaFw0yNzEyMjQyMjI0MThaMCExHzAdBgNVBAMTFkRlbW9uc3RyYXRpb24gcHJvdmlkZXIwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDx31swSJyoorjGSHsKEKqkYMfINckHObEIPD5X514AdmZu8SLnFzlSgvq5Ezg7S4x/YG77ewX46hxKMfEmDhFstHh5qfRc03aYYQH/MQZsjMJ3V7IbqTUmS2TbHeN8wnk9A+CqWU45Qs22RBh2ym1jzHETRrLOOfPbuZWUco2A2ZQCMhTdIOojOPRVftbyHDsIUfJwWnT++D4fz27dW07nBIPBntDe9Eg2jEN69jTbM75Sd6qgXAbzhoF0EU4fgdErAka8QMBd99Tt+tjcLiWws0KQ71mawK+LOCAlFU6H3EDt9vIMlr00BDWIVtWVqtZaqo5/KSnnolpEwtyFyFhZAgMBAAEwDQYJKoZIhvcNAQELBQADggEBAGfFvUizsztInD6ZggnxxpdGR0Rd/6X/aYP3Fk+Q5bRUePEAmTOlusBommOz9GVBugA+HWwU8+eJCjm7IPXC5NyMw/pb1NppZ7HUyBm9N83KSnzQ0IZVO4cd+szOhssuFkbM7h6+5N5ZjH/rSqM52Nv8h6QtDmEqCqsLAZA1XUi+ts9eR/siL339uUuHEMppZhVyMOLkpJ/B/CJSUXnnQN46/F4kX6/0Y/Gpy6dxuiP/G6vBVs2TTkl3lfj7/198jrxu0GrcAYgPmQCB42XkmOc4sQSbQVbbbcHG+4aRBhxH98YMLflA+jnDd2Do92hpZvazkN5JwnWi2OvdCX/JqbE=","expiresAt":"2027-12-24T22:24:18Z"}]}','v1.ttjHX1ptT0A1ntz2SpZ606ZqtUlcPZ9huzQygWYbAHeRNvVIaFDXQa-4t6NkJvQNnPeEj2oeIFwpie30s2-KbNHv_t-IOicHslxu5FTgeePcsk8lJUqzPw8UQBPXJSHH-ztmIT_AleN2gRCU6FpNQyeQw7i0NeJsikQ7WARSWDs-Kue0Cqb9U_cdR9hmgZcZySFZ6qolHpnTqTVHepxlfYop2GkztaUpVzV5r47idUJOaJGkkUtlXO6VwvhoT1ejjNl8Oph27WJKrnATq7yTpHZFxug3YCEiLu699y9OQzqL2hGpqaXujsbj1VIlWTkmOXulcamGTYJncN1z8TfJ8aMIb5A72pD_ld9qyKCC0Thpshp2l9fqCbp8MMkNVWUVABvz7EOBit12QOtJ0BO_JNZeuBOphCcdnClU373eY6ZZR_peuZwZShn8sTArqIlYYm7LuZUVA_32NmpurqDzSrtG8BF8Cu8JnWyNBjnfWTFuXwfwgukAXOOjPlwo-6i-eRvg4Li729wd2FgeQThbunQxJZEfdzISRKyekxVxTRA8Z4zDs_3KRHKtDiMAD8YtDNuMJAqM5J_wqxtGaDxq1GNgMn0x0OH1eRhodNrIYAy8iVe90bbKtoDlOKgdxJCWvVbk2CXUdfG0ZEy8U6xGRUfkKdo_mO5stTax9WJd78m2zi3ofFC6Sfp9_WGJvwjMitCrJyC0NS6_o6buwtjHFrmojKjnXd0f_kV72cgliv9MpG6N-Sy0vIMGaTIoiieKOle0cdRHS8RkTNuRJpu4O9gcwAe1ORH_fnSDNDGOHfq06Soj0N5Thk8R_M3XOoBH5Mrd-OiEO4LVS8OnzsmwEbaT9phAPGAOYCzt317aO4GFLKrDL00kAZAph88PsakJ_f_O9IOPzKQIjGKkq-T9hNzWhSk1M0zb78gRNibwvuByMygutIfssBlsyBqhcwQVX2cI0XsfEnal3-UgaSTbBOGL8VsRJjCDxwapSjR_BM_PzDl6xysEENzszrCGeZWQt8NT-ASXsCkePXP7rgq7xj-gPxEVQFJF5p1zzMOjTWz0uRlQiOFSIwSRCx8eAaz4v8gQ4Lr-kdf9KU_vAdOUwYWDTRA3-1bqx3lMIRWvaXEGhoA1dgQcAho_Dpo5ixa75IV092GzJ52-cNM1AcLTCqAmkPnoTsmUegfILleXYj2xpC9cKOJnANy3PKdCQEOgrqY7Cm8ZOhsnM9Y3nKlNGCLoqW7k05T01OTv2Crw78k_sfqarn6Qeoc7HGKpIPLWJAjuLwq_cF7tiOw3YjTXBBTS9TqKUIdFSPTlfwGuTMslQFtr0FrWr9yuuSn98zW07uxpTVf0I_V42nOF8-cobiyCq59hWO9l0bVqG-W7c4xO0uh42ju_jDFEuCGiEH2uuH0XCCIo1uhdCDaPXsEQR1Lgy_gvFK2yd2J7ixGC_u6Dxy1hRKhUoXYjE66et9C0hipjriXLLmTw5cfLhb_m2bUwOk09GAy_JjzT_e5r3Wl7Tr52Spj81D97YXbfNG3PANvoJRtaCvDPTTAQzUitxWNKDoZeBkyf77YwG1cEpGw7dsuZTMm7TqcPiDgv-bT11R3BEHONp-J4USdgbQmte9jj8I4KTbEoYqvv-s7W6pMc4nrXS-gG_O-ZebEaG5qNs_4xbBXl9cGG4NqbvqnZX-Vk6NR3_R7Tr8aIn7g7EjD__jGd-agTtw8NVCPLR3tHvziB4goFAiLlkCeLtgS4Bgn9iHZlq7EzL5VHrztUnwQKdmZib0D7bXxi2hl-pFoioKubbs50VN6VwHsNzBc1irkASQmCM8SdFo9h5ylHcAsu5MQAc3J6r44rgmOprnTEKD5_xEJkI7nEWjbTyKgzkH0C_0v_m3_ig1rXRw5L4YsrKP2yfEhoykLZMffwJ485DrwGl_vuJjHS-RLwkci0jygO1UfuZOubAheB75r9X0h7KBjsqC11GkCGmbiwIAT4tKkdmFncMSpmkU9FdKvONsxQQzvTcTWXA-wepAxJQIz4DVejAF9C4FjSw3XkdF4SbyDnVNaVsertYdR6GmzyiFt6JbNTRrkdbv-VZYCkJrF3FBuhmA8Sxx80qdl58PthItUx9KJpl-v3LfzVqjRtaXglo5knE2zVWDdKWoZ-PFb6JqeNMGI_eefS5DQAtPpndASpc-1jD2H3YcYToMVVVRtMgFXzUKHJ7w226kesKtuXDTt3hLE1C_MTM2fUztCeOStr4EJbrjoWIaBSWJgnXvOq-yhubmL-5yJXxWC4c8_Yy8C5Jkp1gS1P8fQjamUrUpao7DGuF-z9w8PjlITTMWiCLSjoEov8KH2DwbV0QR_i51gCgnEXGCV7pkflrfs8BOEOrLq8Ye15imNsac2YBwff2K-RqAoCv9_0B4EjOufxncu7eotJpcs2wNIkr4lp0RPoKkairkHnVxXYQU827HtOTTxX5JU0VdDXwvlATSXgFM-iq1eHpggPBjlui2bJ9fJag1aYVSBCrevP0i-qScAcSyNYRe0MYFytCkrRD8m5f2t4t-D_wmD_j9vXb2-YgUYwhragkCetijJr8N45a8p3Y0Lx9VUHih88L96q5NtXj8-6GYevHf90WP7yhKs5aGa2ALUd2mSE8t67by1OoQH7SJLbCkg0i7TnEsCj7CRsDorFCqGfmewSGRbt7qU2fktw9OZrn_5HfrZQ4cJfswZpAdCBNfMVYVVOc-0irNoMBSzALN9K_x0f78f-tHm5wZ9hDwc-0HSbtpDJKzakjyJuShKhl--x6hbX3sT45bP5TcNFowJAhBW5LP9dkOon2N0bn_xPjD1zUSBDsv3nNybLfWMlc0w0u7QzETmV-vVwySJixKUUTKwjHlhhTc1d9gNXvkEIH5nQ-K9rEpmiWrnYUD5aC9rnbIyMmlMggwB35MmToEeun0U9KJwGZ-1cy0TogzgC6kGmBii-2w2Z8lG5p9EKLAQRRGkbrUEzbnQdUN00KdvG-zzEcsoVqVPkEzC5PJcfKuUbeEWKu9Ocw_TVCBSQulLF8vP3fcXEEG57Sv7g168bRYPqcUXeXFpo7CgOv1AxNFoXXsJnfgeHlTRYNUSKjWnrYDK7QmnnAlhcChsN-K5zfMfO5-8vlduErMYGNYCDGjLiQ9MLnxxpc6QWNEzpNOHznhWJYCMcJtkkjG2vI0wFw5dEQxN0sTMBB6CSCqyCF-C-r_6LHFHDujskjCpo3v0D754dp1Z1edMMmSAMrrHYIOKUXGq4EW0aIJNsCxutpz8EpRvxAHZVYA3_LasbQFnp1yCC_9cXUzT5dAnCFqKmUiPqDbFiiteQMSvyWYighJmW47QZcv0zdl3YjRzHy2ESXl1I3otMv9G5YTcCJAk-Iw7lKHTLq1pzICQ2e-o_DZXRi7hPlVRzHYh7p4F23istjd3a3AZFRoSjhOxugn21dxX9UWMAMie8xO02GRNh8LAhX2remN2_u8TnZLMisdzof-_7QnFvJGJIGGwxFryQPcxL08DUOW1-RlAxF4CWmBfd_rfCKmu8NjYeJh7SMPSzEh_qkRZi82cfBngJNmxbxdne0Q2PFmhR7fZtIF2mSCyLOqjG6uBZdJFK50JmG8tL8YvCMaak2BGKWdne5jXS3JrWO8h52ylR','{"default":"viewer","groups":{"Finance":"accountant"}}',1,1,'2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00',NULL,'2026-12-24 22:24:18+00:00');
CREATE TABLE sso_subjects (
    org_id  text NOT NULL REFERENCES sso_connections (org_id) ON DELETE CASCADE,
    subject text NOT NULL,
    user_id text NOT NULL REFERENCES users (id),
    PRIMARY KEY (org_id, subject),
    UNIQUE (user_id, org_id)
);
INSERT INTO sso_subjects VALUES('01a2aa27-423f-79cf-bed0-e5f451b51c16','employee@acme.example','01a2aa27-42bf-783b-8bc4-f010b68afc33');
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
INSERT INTO scim_directories VALUES('01a2aa27-423f-79cf-bed0-e5f451b51c16','F1V7C8z7_pOMjnSj0vGyIAWtrmXv8p5E1Cb7sXeoHlM','Z9hU',1,'2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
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
INSERT INTO scim_users VALUES('01a2aa27-42e1-7b26-9983-2d4fac502379','01a2aa27-423f-79cf-bed0-e5f451b51c16','01a2aa27-42e1-7c75-be9b-7def729354c2','listed@acme.example','listed@acme.example','','listed@acme.example','','','',1,'{"active":true,"userName":"listed@acme.example"}','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00',NULL);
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
INSERT INTO scim_groups VALUES('01a2aa27-430a-78d4-88b6-1f5277147e29','01a2aa27-423f-79cf-bed0-e5f451b51c16','Finance','finance','','2026-12-24 22:24:18+00:00','2026-12-24 22:24:18+00:00');
CREATE TABLE scim_members (
    group_id  text NOT NULL REFERENCES scim_groups (id) ON DELETE CASCADE,
    person_id text NOT NULL REFERENCES scim_users (id) ON DELETE CASCADE,
    PRIMARY KEY (group_id, person_id)
);
INSERT INTO scim_members VALUES('01a2aa27-430a-78d4-88b6-1f5277147e29','01a2aa27-42e1-7b26-9983-2d4fac502379');
CREATE TABLE live_changes (
    turn    integer PRIMARY KEY,
    subject text NOT NULL
);
INSERT INTO live_changes VALUES(1,'01a2aa27-3f07-7577-bae1-a77613834f93');
INSERT INTO live_changes VALUES(2,'01a2aa27-3f08-73c1-9cc9-67d7d87ad2da');
INSERT INTO live_changes VALUES(3,'01a2aa27-3f08-73c1-9cc9-67d7d87ad2da');
INSERT INTO live_changes VALUES(4,'01a2aa27-3f07-7577-bae1-a77613834f93');
INSERT INTO live_changes VALUES(5,'01a2aa27-3f07-7577-bae1-a77613834f93');
INSERT INTO live_changes VALUES(6,'01a2aa27-3f07-7577-bae1-a77613834f93');
INSERT INTO live_changes VALUES(7,'01a2aa27-3f61-7c50-85c9-8906572916f1');
INSERT INTO live_changes VALUES(8,'01a2aa27-3f07-7577-bae1-a77613834f93');
INSERT INTO live_changes VALUES(9,'01a2aa27-3f07-7577-bae1-a77613834f93');
INSERT INTO live_changes VALUES(10,'01a2aa27-3f88-75cf-b910-411dcbf155b5');
INSERT INTO live_changes VALUES(11,'01a2aa27-3f07-7577-bae1-a77613834f93');
INSERT INTO live_changes VALUES(12,'01a2aa27-402c-725c-b567-1bfbf523d32a');
INSERT INTO live_changes VALUES(13,'01a2aa27-402c-725c-b567-1bfbf523d32a');
INSERT INTO live_changes VALUES(14,'01a2aa27-402c-725c-b567-1bfbf523d32a');
INSERT INTO live_changes VALUES(15,'01a2aa27-402c-725c-b567-1bfbf523d32a');
INSERT INTO live_changes VALUES(16,'01a2aa27-40d3-71db-9530-4a8bd31b94be');
INSERT INTO live_changes VALUES(17,'01a2aa27-40d3-71db-9530-4a8bd31b94be');
INSERT INTO live_changes VALUES(18,'01a2aa27-4124-77be-9c61-95f32e42d4f5');
INSERT INTO live_changes VALUES(19,'01a2aa27-4125-7a43-82c9-d4f03846abc4');
INSERT INTO live_changes VALUES(20,'01a2aa27-4234-71fe-b2a0-245f702c697e');
INSERT INTO live_changes VALUES(21,'01a2aa27-4234-71fe-b2a0-245f702c697e');
INSERT INTO live_changes VALUES(22,'01a2aa27-423f-79cf-bed0-e5f451b51c16');
INSERT INTO live_changes VALUES(23,'01a2aa27-423f-79cf-bed0-e5f451b51c16');
INSERT INTO live_changes VALUES(24,'01a2aa27-423f-79cf-bed0-e5f451b51c16');
INSERT INTO live_changes VALUES(25,'01a2aa27-42bf-783b-8bc4-f010b68afc33');
INSERT INTO live_changes VALUES(26,'01a2aa27-42bf-783b-8bc4-f010b68afc33');
INSERT INTO live_changes VALUES(27,'01a2aa27-42c4-7b97-aaac-3da8205ced6f');
INSERT INTO live_changes VALUES(28,'01a2aa27-423f-79cf-bed0-e5f451b51c16');
INSERT INTO live_changes VALUES(29,'01a2aa27-4245-7712-ba38-f1502fac3b23');
INSERT INTO live_changes VALUES(30,'01a2aa27-42bf-783b-8bc4-f010b68afc33');
INSERT INTO live_changes VALUES(31,'01a2aa27-3f08-73c1-9cc9-67d7d87ad2da');
INSERT INTO live_changes VALUES(32,'01a2aa27-4125-7a43-82c9-d4f03846abc4');
INSERT INTO live_changes VALUES(33,'01a2aa27-423f-79cf-bed0-e5f451b51c16');
INSERT INTO live_changes VALUES(34,'01a2aa27-42e1-7c75-be9b-7def729354c2');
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
