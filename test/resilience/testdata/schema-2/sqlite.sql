PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE foyer_migrations (
		id INTEGER PRIMARY KEY AUTOINCREMENT,
		version_id INTEGER NOT NULL,
		is_applied INTEGER NOT NULL,
		tstamp TIMESTAMP DEFAULT (datetime('now'))
	);
INSERT INTO foyer_migrations VALUES(1,0,1,'2026-12-24 22:31:41');
INSERT INTO foyer_migrations VALUES(2,1,1,'2026-12-24 22:31:41');
INSERT INTO foyer_migrations VALUES(3,2,1,'2026-12-24 22:31:41');
INSERT INTO foyer_migrations VALUES(4,3,1,'2026-12-24 22:31:41');
INSERT INTO foyer_migrations VALUES(5,4,1,'2026-12-24 22:31:41');
INSERT INTO foyer_migrations VALUES(6,5,1,'2026-12-24 22:31:41');
INSERT INTO foyer_migrations VALUES(7,6,1,'2026-12-24 22:31:41');
INSERT INTO foyer_migrations VALUES(8,7,1,'2026-12-24 22:31:41');
INSERT INTO foyer_migrations VALUES(9,8,1,'2026-12-24 22:31:41');
INSERT INTO foyer_migrations VALUES(10,9,1,'2026-12-24 22:31:41');
INSERT INTO foyer_migrations VALUES(11,10,1,'2026-12-24 22:31:41');
INSERT INTO foyer_migrations VALUES(12,11,1,'2026-12-24 22:31:41');
INSERT INTO foyer_migrations VALUES(13,12,1,'2026-12-24 22:31:41');
INSERT INTO foyer_migrations VALUES(14,13,1,'2026-12-24 22:31:41');
INSERT INTO foyer_migrations VALUES(15,14,1,'2026-12-24 22:31:41');
INSERT INTO foyer_migrations VALUES(16,15,1,'2026-12-24 22:31:41');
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
INSERT INTO users VALUES('01a2aa2e-77f9-7e9d-9eeb-53dd67909223','platform','owner@example.com','$argon2id$v=19$m=19456,t=2,p=1$cm+P+qU8atXv3/ethzdy+Q$KDI4l/rIZNIpvjWYG1foR7qAI0ZOnizseBAef4SgY5Q','Test','Buyer','','[{"Type":"PHONE","Label":"Büro","Value":"+14155550132"}]',1,0,1,0,0,1,0,'2026-12-24 22:31:41+00:00','2026-12-24 22:31:41+00:00',NULL,replace('owner@example.com\ntest buyer','\n',char(10)),'','01a2aa2e-77fb-70da-80ee-0c9b240384e7',NULL,'','',NULL);
INSERT INTO users VALUES('01a2aa2e-7917-7b2c-be32-2fb0f14fff06','01a2aa2e-77fb-70da-80ee-0c9b240384e7','owner@example.com','$argon2id$v=19$m=19456,t=2,p=1$BhNPjs35gwTP7vFdYfQTOg$7rTZnrR345MWPGsR82+OYTtzdARlJYB5DpLj5K6a31o','Test','User','',NULL,1,0,1,0,0,0,0,'2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00',NULL,replace('owner@example.com\ntest user','\n',char(10)),'','01a2aa2e-7936-7b18-9297-37d3d5104309',NULL,'','',NULL);
INSERT INTO users VALUES('01a2aa2e-79a8-70ce-ad19-54f9ec2fbf5d','platform','books@example.com','$argon2id$v=19$m=19456,t=2,p=1$bBjYMdjo6PzESuK71J8/nA$Kue3UgEE291GvZeqHnK1Pr51b832+OnrLnu8o1uo0M8','Test','Colleague','',NULL,1,0,1,0,0,0,0,'2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00',NULL,replace('books@example.com\ntest colleague','\n',char(10)),'','01a2aa2e-77fb-70da-80ee-0c9b240384e7',NULL,'','',NULL);
INSERT INTO users VALUES('01a2aa2e-79fe-7132-bf4d-224d34ba4d93','platform','buyer@example.com','','Test','Buyer','',NULL,0,0,0,0,0,0,0,NULL,'2026-12-24 22:32:11+00:00',NULL,replace('buyer@example.com\ntest buyer','\n',char(10)),'','01a2aa2e-79ff-718e-b40a-0592a1f0ffa7',NULL,'','',NULL);
INSERT INTO users VALUES('01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','platform','it@acme.example','$argon2id$v=19$m=19456,t=2,p=1$m/JlCF2kXrY+VeFBlAkGSQ$sV4CxoElEqAYzy8mP/MEBAijrPHE9ZfBoTkTAyTgowc','Test','User','',NULL,1,0,1,0,0,0,0,'2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00',NULL,replace('it@acme.example\ntest user','\n',char(10)),'','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60',NULL,'','',NULL);
INSERT INTO users VALUES('01a2aa2e-7ba2-75d4-b359-0e414f04329b','platform','employee@acme.example','','','','',NULL,1,0,1,0,0,0,0,'2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00',NULL,replace('employee@acme.example\n','\n',char(10)),'crm-1','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60',NULL,'{"desk":"Büro 4"}','',NULL);
INSERT INTO users VALUES('01a2aa2e-7bbf-723b-ab09-d3d93eba23be','platform','listed@acme.example','','','','',NULL,0,0,0,0,0,0,0,NULL,'2026-12-24 22:32:11+00:00',NULL,replace('listed@acme.example\n','\n',char(10)),'','',NULL,'','',NULL);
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
INSERT INTO wholesale_applications VALUES('01a2aa2e-7917-7b2c-be32-2fb0f14fff06','01a2aa2e-77fb-70da-80ee-0c9b240384e7','approved','Corner Shop','Grocer','','Net 30','Trade','','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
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
INSERT INTO tenants VALUES('01a2aa2e-77fb-70da-80ee-0c9b240384e7','platform','Café Münster','cafe-munster','US','USD','',0,0,0,'','2026-12-24 22:31:41+00:00',NULL,'active','professional','price_professional','cus_3LDU5H4PM2T2AR7KUBVOG4XEVY','sub_FG6Q4ZDB5X7ECCQQ2MUMKZGIOQ',NULL,NULL,'2027-01-24 22:31:41+00:00',NULL,NULL,'2026-12-24 22:31:41+00:00',2,NULL,NULL,replace('café münster\ncafe-munster','\n',char(10)),0,0,0,NULL,'','','',1,0,'',0,'free','',NULL,'',NULL);
INSERT INTO tenants VALUES('01a2aa2e-7936-7b18-9297-37d3d5104309','01a2aa2e-77fb-70da-80ee-0c9b240384e7','Corner Shop','corner-shop','','','',0,0,0,'','2026-12-24 22:32:11+00:00',NULL,'active','','','','',NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,replace('corner shop\ncorner-shop','\n',char(10)),0,0,0,NULL,'','','',0,0,'',0,'','',NULL,'',NULL);
INSERT INTO tenants VALUES('01a2aa2e-79ff-718e-b40a-0592a1f0ffa7','platform','Waiting','waiting','US','USD','',0,1,0,'','2026-12-24 22:32:11+00:00',NULL,'active','starter','price_starter','cus_7SCZ4RYMMVWEI75LDLUD5OLZ35','sub_JUFP63QKDTK6CIYQVUGL52Y6ML',NULL,NULL,'2027-01-24 22:32:11+00:00',NULL,NULL,'2026-12-24 22:32:11+00:00',2,NULL,NULL,replace('waiting\nwaiting','\n',char(10)),0,0,0,NULL,'','','',1,0,'',0,'free','',NULL,'',NULL);
INSERT INTO tenants VALUES('01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','platform','Acme','acme','','','',0,0,0,'','2026-12-24 22:32:11+00:00',NULL,'trialing','starter','','','','2027-01-07 22:32:11+00:00',NULL,NULL,NULL,'2027-01-04 22:32:11+00:00',NULL,0,'2027-01-07 22:32:11+00:00','2027-01-04 22:32:11+00:00',replace('acme\nacme','\n',char(10)),0,0,0,NULL,'','','',0,0,'',0,'free','enterprise',NULL,'01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','{"connectionId":"01a2aa2e-7b8b-7699-a342-5168375305b9","domains":["acme.example"]}');
CREATE TABLE memberships (
    org_id     text NOT NULL REFERENCES tenants (id),
    user_id    text NOT NULL REFERENCES users (id),
    role       text NOT NULL,
    created_at timestamp,
    PRIMARY KEY (org_id, user_id)
) WITHOUT ROWID;
INSERT INTO memberships VALUES('01a2aa2e-77fb-70da-80ee-0c9b240384e7','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','owner','2026-12-24 22:31:41+00:00');
INSERT INTO memberships VALUES('01a2aa2e-77fb-70da-80ee-0c9b240384e7','01a2aa2e-79a8-70ce-ad19-54f9ec2fbf5d','accountant','2026-12-24 22:32:11+00:00');
INSERT INTO memberships VALUES('01a2aa2e-7936-7b18-9297-37d3d5104309','01a2aa2e-7917-7b2c-be32-2fb0f14fff06','owner','2026-12-24 22:32:11+00:00');
INSERT INTO memberships VALUES('01a2aa2e-79ff-718e-b40a-0592a1f0ffa7','01a2aa2e-79fe-7132-bf4d-224d34ba4d93','owner','2026-12-24 22:32:11+00:00');
INSERT INTO memberships VALUES('01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','owner','2026-12-24 22:32:11+00:00');
INSERT INTO memberships VALUES('01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','01a2aa2e-7ba2-75d4-b359-0e414f04329b','accountant','2026-12-24 22:32:11+00:00');
INSERT INTO memberships VALUES('01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','01a2aa2e-7bbf-723b-ab09-d3d93eba23be','accountant','2026-12-24 22:32:11+00:00');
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
INSERT INTO invites VALUES('01a2aa2e-7945-7b8e-a29e-fb7a4040d40a','platform','01a2aa2e-77fb-70da-80ee-0c9b240384e7','books@example.com','accountant','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','Eaip5NLJeFstgAxN1zwSOrD2pUXfqVPfSUu18Qencgo','2026-12-24 22:32:11+00:00','2026-12-31 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO invites VALUES('01a2aa2e-79ce-72dc-bdac-8f796ce548d8','platform','01a2aa2e-77fb-70da-80ee-0c9b240384e7','invited@example.com','viewer','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','NfU2u53fy3HxF11z_LmZyK2Lneu-4S68UuloJ7R8c64','2026-12-24 22:32:11+00:00','2026-12-31 22:32:11+00:00',NULL);
INSERT INTO invites VALUES('01a2aa2e-7bf4-7ed2-aa2d-d3b4107bbdfb','platform','01a2aa2e-77fb-70da-80ee-0c9b240384e7','queued@example.com','viewer','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','DIAoDoZ3ap8J-2XpmIGtDNsMxZrLzD32HBS_BZ4qYwA','2026-12-24 22:32:11+00:00','2026-12-31 22:32:11+00:00',NULL);
CREATE TABLE onboarding (
    org_id       text NOT NULL PRIMARY KEY REFERENCES tenants (id),
    completed    text,
    completed_at timestamp
);
INSERT INTO onboarding VALUES('01a2aa2e-77fb-70da-80ee-0c9b240384e7','["profile","invite_member"]',NULL);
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
INSERT INTO sessions VALUES('01a2aa2e-7853-73b9-bc71-240dfe04bb03','platform','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','01a2aa2e-77fb-70da-80ee-0c9b240384e7','JeL1_UavTfhxOmO1s5-nhwWQ','127.0.0.1','Firefox','macOS','sWr9Mbl3iEAnZLoGDrWC3NCXmfNuv8fnAHbx34EFbUY',0,0,0,'2026-12-24 22:31:41+00:00','2026-12-24 22:31:41+00:00','2026-12-24 22:31:41+00:00','2026-12-31 22:31:41+00:00','2026-12-24 22:31:41+00:00','dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa2e-7877-73c1-936b-575169b010b8','platform','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','01a2aa2e-77fb-70da-80ee-0c9b240384e7','JeL1_UavTfhxOmO1s5-nhwWQ','127.0.0.1','Firefox','macOS','M5XXqNHvh7sa9dyTdx_zjOAT0LGmwst1UMo4tv5-_qc',0,0,0,'2026-12-24 22:31:41+00:00','2026-12-24 22:31:41+00:00','2026-12-24 22:31:41+00:00','2026-12-31 22:31:41+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',0,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa2e-78a7-7de3-9007-2f10593e0f08','platform','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','01a2aa2e-77fb-70da-80ee-0c9b240384e7','KQg5gkjirh3ezZFSpLtGeD-V','127.0.0.1','Firefox','macOS','SoMyHs6RqUBd8Vajul5in-9VsM5Ln-9i_BnIBMqVaCk',0,0,0,'2026-12-24 22:31:41+00:00','2026-12-24 22:31:41+00:00','2026-12-24 22:31:41+00:00','2026-12-31 22:31:41+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa2e-7938-7ad0-98f3-a2ab115d955f','01a2aa2e-77fb-70da-80ee-0c9b240384e7','01a2aa2e-7917-7b2c-be32-2fb0f14fff06','01a2aa2e-7936-7b18-9297-37d3d5104309','p6tiMWHBmcrGQBHTu0xVnFHF','127.0.0.1','Firefox','macOS','bEwuUlMYaaINKR4LVjSKrc026VLFi2VMrPX2TWtfnrE',0,0,0,'2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00','2026-12-31 22:32:11+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa2e-79ab-7361-9182-d82511bf2252','platform','01a2aa2e-79a8-70ce-ad19-54f9ec2fbf5d','01a2aa2e-77fb-70da-80ee-0c9b240384e7','gJzVApkD-MNhqRhXl11izCB3','127.0.0.1','Firefox','macOS','B-qRMFVu3auPdbVAStmB8MX5V8FDEIAZ4ZVOeSRdTXE',0,0,0,'2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00','2026-12-31 22:32:11+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa2e-7b39-723f-b410-af439144061a','platform','01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','2ycinPPrjdTuKygikO8lju8e','127.0.0.1','Firefox','macOS','z4tP3dFnJToqUNHCHeU6ZJpY492rhbikhbMMyPpYueo',0,0,0,'2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00','2026-12-31 22:32:11+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','');
INSERT INTO sessions VALUES('01a2aa2e-7ba8-7471-904a-8369c431732f','platform','01a2aa2e-7ba2-75d4-b359-0e414f04329b','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','vmdFvsN2H5ZyhJjjhx1NtmOc','127.0.0.1','Firefox','macOS','JFQMW_UebeTwT-sSpUZvb9BEZRYEaVQ696VDQB4K5uw',0,1,0,'2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00','2026-12-31 22:32:11+00:00',NULL,'dS8Np8qLxXf2wsGDPVcdxG8q',1,NULL,'','','01a2aa2e-7b8b-7699-a342-5168375305b9');
CREATE TABLE signing_keys (
    id         text NOT NULL PRIMARY KEY,
    sealed     text NOT NULL,
    created_at timestamp
);
INSERT INTO signing_keys VALUES('01a2aa2e-7855-7684-9a44-191f126da9a2','v1.gI_aUe-7BKWLSgdiMvjFMYC4RvTXpP-ozjpo780WNswXFne9hRVB0x5cD6bbgu5A2FBW6ruRITcSCZeGrcSXuLxaW0pK3kbH5Lu6lzKCjOYsQFt9B8ItXd4B5aCzgsyrZc1ct4_5R6kUG1Bf2egz6-fR-vgN7UY97VzUPbMML1zrhhCnQ2wsYxJBFFY-Q3ErG00igro','2026-12-24 22:31:41+00:00');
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
INSERT INTO challenges VALUES('01a2aa2e-7804-725d-b29e-056d19ed42e2','platform','activation','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','rM7BwLzvH5MD5C78st0lWUKBOg6X1pq8a8L7Tp5B1cI','01a2aa2e-77fb-70da-80ee-0c9b240384e7',0,'2026-12-24 22:31:41+00:00','2026-12-27 22:31:41+00:00','2026-12-24 22:31:41+00:00','');
INSERT INTO challenges VALUES('01a2aa2e-787d-778d-98fa-4642a175f29d','platform','passkey_register','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','aPmfONYe2OO_1MVYB50MiLcfzbR7HxuH72u_LBN6wRQ','{"challenge":"T_dWVgD3-_2Szx99t2rC5bwVquTQaW7iT6g2tfPcct0","rpId":"localhost","user_id":"MDFhMmFhMmUtNzdmOS03ZTlkLTllZWItNTNkZDY3OTA5MjIz","expires":"0001-01-01T00:00:00Z","userVerification":"preferred","credParams":[{"type":"public-key","alg":-7},{"type":"public-key","alg":-35},{"type":"public-key","alg":-36},{"type":"public-key","alg":-257},{"type":"public-key","alg":-258},{"type":"public-key","alg":-259},{"type":"public-key","alg":-37},{"type":"public-key","alg":-38},{"type":"public-key","alg":-39},{"type":"public-key","alg":-8}]}',0,'2026-12-24 22:31:41+00:00','2026-12-24 22:36:41+00:00','2026-12-24 22:31:41+00:00','01a2aa2e-7877-73c1-936b-575169b010b8');
INSERT INTO challenges VALUES('01a2aa2e-78ab-7be1-87e2-1a50b4008244','platform','authorization','','5gDMRjbbL3ZW02sSKvSDsHxJ0mZBptccp_zhnA59RhU','{"ClientID":"app_s6refllri2aevumutg2r3rvx","RedirectURI":"https://app.example.com/callback","State":"a state","Nonce":"","Challenge":"KaCww7dSwoPf2pQC82epHFxUqP8Fsrx7O7lxyaR-Krg","Scopes":["email","offline_access","openid","profile"],"Resource":"","Org":"","LoginHint":"","UserID":"","Silent":false,"SignUp":false,"AskConsent":false,"AskOrg":false,"SignedInSince":"0001-01-01T00:00:00Z","Before":"01a2aa2e-78a7-7de3-9007-2f10593e0f08","Anew":false}',0,'2026-12-24 22:31:41+00:00','2026-12-31 22:31:41+00:00',NULL,'');
INSERT INTO challenges VALUES('01a2aa2e-78b2-72bc-900a-c66bf23f7680','platform','app_code','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','iVpO8VmA-jXSgdAyrex5pn03z1ky09jdwU6_jFSiFXM','{"Grant":{"ID":"","Realm":"platform","AppID":"01a2aa2e-7882-76ac-894b-80ca72c5baec","UserID":"01a2aa2e-77f9-7e9d-9eeb-53dd67909223","SessionID":"","Epoch":0,"OrgID":"01a2aa2e-77fb-70da-80ee-0c9b240384e7","Resource":"","Scopes":["email","offline_access","openid","profile"],"SignedInAt":"2026-12-24T22:31:41Z","SingleFactor":true,"ConnectionID":"","Salt":"","Counter":0,"RotatedAt":"0001-01-01T00:00:00Z","EarlierRotations":null,"CreatedAt":"0001-01-01T00:00:00Z","ExpiresAt":"0001-01-01T00:00:00Z"},"RedirectURI":"https://app.example.com/callback","Challenge":"KaCww7dSwoPf2pQC82epHFxUqP8Fsrx7O7lxyaR-Krg","Nonce":""}',0,'2026-12-24 22:31:41+00:00','2026-12-24 22:32:41+00:00','2026-12-24 22:31:41+00:00','01a2aa2e-78a7-7de3-9007-2f10593e0f08');
INSERT INTO challenges VALUES('01a2aa2e-7918-77e3-9267-2476d3beaf94','01a2aa2e-77fb-70da-80ee-0c9b240384e7','verify_link','01a2aa2e-7917-7b2c-be32-2fb0f14fff06','8-ADD7aGYLNVkMktltdq0gzrGLHxnZSDug9yjIetpS4','',0,'2026-12-24 22:32:11+00:00','2026-12-25 22:32:11+00:00','2026-12-24 22:32:11+00:00','');
INSERT INTO challenges VALUES('01a2aa2e-79b1-78f5-89ed-08bb07905a0d','platform','reset','01a2aa2e-79a8-70ce-ad19-54f9ec2fbf5d','35c_dIh6vnKyNoocOduLn-igaBhWwctqlkeTCMpU26c','',0,'2026-12-24 22:32:11+00:00','2026-12-24 23:17:11+00:00',NULL,'');
INSERT INTO challenges VALUES('01a2aa2e-7a01-725b-a88d-fa310e5c72ce','platform','activation','01a2aa2e-79fe-7132-bf4d-224d34ba4d93','-7fFMCQ4QV7f5GuD562Hf81P3SOa35rmA83Zgjwchqs','01a2aa2e-79ff-718e-b40a-0592a1f0ffa7',0,'2026-12-24 22:32:11+00:00','2026-12-27 22:32:11+00:00',NULL,'');
INSERT INTO challenges VALUES('01a2aa2e-7b09-7439-8502-be9066e384ff','platform','verify_link','01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','mgr9dATPrMxgyYaUydSZBAwmYcmUroapmkuG3SQftco','',0,'2026-12-24 22:32:11+00:00','2026-12-25 22:32:11+00:00','2026-12-24 22:32:11+00:00','');
INSERT INTO challenges VALUES('01a2aa2e-7b91-7a79-8768-44733e8b3585','platform','connection_trip','01a2aa2e-7b8b-7699-a342-5168375305b9','bHtebGRbkSpeF3n1UeMv8OoPmdENm4Wt6JwMhvHarPo','{"connectionId":"01a2aa2e-7b8b-7699-a342-5168375305b9","nonce":"xrdjaQNmK91mQM8XiRSbATxdm5E9M0AWTm5zhAiCSns","verifier":"lH21yo9tfnHhbRoB4fgP3OXJnnJuptBvYYS52eTUwEg","browser":"wLh4Bfmd4aCLjLohZx9XfDWewN1HqOxjUTiHRzESfDE"}',0,'2026-12-24 22:32:11+00:00','2026-12-24 22:47:11+00:00','2026-12-24 22:32:11+00:00','');
INSERT INTO challenges VALUES('01a2aa2e-7b9e-7a82-ab51-9e19eef533d6','platform','connection_arrival','01a2aa2e-7b8b-7699-a342-5168375305b9','EgND7ACzw-GoiOSY_xbQuyR5XlRiwAMVnPnKA0v4yso','{"connectionId":"01a2aa2e-7b8b-7699-a342-5168375305b9","nonce":"xrdjaQNmK91mQM8XiRSbATxdm5E9M0AWTm5zhAiCSns","verifier":"lH21yo9tfnHhbRoB4fgP3OXJnnJuptBvYYS52eTUwEg","browser":"wLh4Bfmd4aCLjLohZx9XfDWewN1HqOxjUTiHRzESfDE","claim":{"subject":"employee@acme.example","email":"employee@acme.example","groups":["Finance"],"attributes":["email","firstName","lastName","groups"]}}',0,'2026-12-24 22:32:11+00:00','2026-12-24 22:37:11+00:00','2026-12-24 22:32:11+00:00','');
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
INSERT INTO authenticators VALUES('01a2aa2e-77f9-7e9d-9eeb-53dd67909223','v1.LgIsp2XrDBbFyiIe8KlXfB_eyySqLatflw_12bB-JQmRZnHXY2P_HQ_ryRYDRgeQDlDdmPkoTsj3a2ZR',59938384,0);
CREATE TABLE recovery_codes (
    user_id text NOT NULL REFERENCES users (id),
    digest  text NOT NULL,
    PRIMARY KEY (user_id, digest)
) WITHOUT ROWID;
INSERT INTO recovery_codes VALUES('01a2aa2e-77f9-7e9d-9eeb-53dd67909223','3w3TGc859NDR4fszeCymnAwf3-0TdtWPTiO7qKaABHU');
INSERT INTO recovery_codes VALUES('01a2aa2e-77f9-7e9d-9eeb-53dd67909223','9XbC0z7jInvL68RocuyJnKP8sthJm2nTabnk8XGoYaU');
INSERT INTO recovery_codes VALUES('01a2aa2e-77f9-7e9d-9eeb-53dd67909223','AX77TsJoVoCJJhZuBqjl2VKFyHKERUwus0X9e8VO3iw');
INSERT INTO recovery_codes VALUES('01a2aa2e-77f9-7e9d-9eeb-53dd67909223','PWjon1MxpLh1pxpBxGSOqf37bMZ22Xx2iFeiMMZyTEg');
INSERT INTO recovery_codes VALUES('01a2aa2e-77f9-7e9d-9eeb-53dd67909223','cnz3SGBgfwY1ONc4QerGcBcMaHiK2E-eoIRiFGJjcG0');
INSERT INTO recovery_codes VALUES('01a2aa2e-77f9-7e9d-9eeb-53dd67909223','gjPwfhXAH3zufOyaBBscXOjSMpf2wH2uxxvYKAd_1FA');
INSERT INTO recovery_codes VALUES('01a2aa2e-77f9-7e9d-9eeb-53dd67909223','nl9nfbzYjYrz_K7PEV2whwWNsCNj2sl23_IotfPPD4Y');
INSERT INTO recovery_codes VALUES('01a2aa2e-77f9-7e9d-9eeb-53dd67909223','uYknauhahyvTEb24xeOZH_kMfEcIcU4N3ehArxLcYNg');
INSERT INTO recovery_codes VALUES('01a2aa2e-77f9-7e9d-9eeb-53dd67909223','v0ob_rNdJsPEtJQyk_-CY8wVCVRclwpTMEQXC3tCcng');
INSERT INTO recovery_codes VALUES('01a2aa2e-77f9-7e9d-9eeb-53dd67909223','vVCqhaoIBu7wJG5jQrOEZagK5lCA4XKIFLdf86HuMok');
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
INSERT INTO passkeys VALUES('01a2aa2e-787f-7c9b-a600-a14068252441','platform','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','U0E0TFc3VllJRzI0N1E1QUtLTEJNQUQ3NzU','{"id":"U0E0TFc3VllJRzI0N1E1QUtLTEJNQUQ3NzU=","publicKey":"pQECAyYgASFYIMoQ+YBum6H2ey09RBIHLAeNn5YyqJ2XqSGkTa1rXvoOIlgg9GjaDjcZkICOvexgl5C47i98XqMxp7tAtZa6E3p6WVg=","attestationType":"none","attestationFormat":"none","transport":["internal","hybrid"],"flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA==","attachment":"platform"},"attestation":{"clientDataJSON":"eyJjaGFsbGVuZ2UiOiJUX2RXVmdEMy1fMlN6eDk5dDJyQzVid1ZxdVRRYVc3aVQ2ZzJ0ZlBjY3QwIiwib3JpZ2luIjoiaHR0cDovL2xvY2FsaG9zdDo4MDgwIiwidHlwZSI6IndlYmF1dGhuLmNyZWF0ZSJ9","clientDataHash":"VohkYJigMrVBX62B5H3TooOOrkvf4j2tM6ySDnCz+I4=","object":"o2NmbXRkbm9uZWdhdHRTdG10oGhhdXRoRGF0YVieSZYN5YgOjGh0NBcPZHZgW4/krrmihjLHmVzzuoMdl2NFAAAAAAAAAAAAAAAAAAAAAAAAAAAAGlNBNExXN1ZZSUcyNDdRNUFLS0xCTUFENzc1pQECAyYgASFYIMoQ+YBum6H2ey09RBIHLAeNn5YyqJ2XqSGkTa1rXvoOIlgg9GjaDjcZkICOvexgl5C47i98XqMxp7tAtZa6E3p6WVg="}}','Firefox on macOS','2026-12-24 22:31:41+00:00',NULL);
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
INSERT INTO checkouts VALUES('cs_test_24SU776TVQ3KET2GYN7D6OAGV7','professional','owner@example.com','Café Münster',0,'01a2aa2e-77fb-70da-80ee-0c9b240384e7','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','done','2026-12-24 22:31:41+00:00',NULL,'','owner@example.com','sub_FG6Q4ZDB5X7ECCQQ2MUMKZGIOQ','','',0);
INSERT INTO checkouts VALUES('cs_test_WIMR7KGJ4L7VI7BAN63YSZT3QN','starter','buyer@example.com','Waiting',0,'01a2aa2e-79ff-718e-b40a-0592a1f0ffa7','01a2aa2e-79fe-7132-bf4d-224d34ba4d93','done','2026-12-24 22:32:11+00:00',NULL,'','buyer@example.com','sub_JUFP63QKDTK6CIYQVUGL52Y6ML','','',0);
CREATE TABLE provider_events (
    id         text NOT NULL PRIMARY KEY,
    type       text NOT NULL,
    created_at timestamp NOT NULL
) WITHOUT ROWID;
INSERT INTO provider_events VALUES('evt_36MJJH5FHMHWVBZBUCUXIZKSSQ','checkout.session.completed','2026-12-24 22:32:11+00:00');
INSERT INTO provider_events VALUES('evt_5BEDTDIM6QLQEDY6VP2ETXYZDI','customer.subscription.created','2026-12-24 22:31:41+00:00');
INSERT INTO provider_events VALUES('evt_5G6DQU4KE3PEGUFH2RL4EB5CXZ','customer.subscription.created','2026-12-24 22:32:11+00:00');
INSERT INTO provider_events VALUES('evt_AUM543V4PZLG7NNOE472C74AVB','checkout.session.completed','2026-12-24 22:31:41+00:00');
INSERT INTO provider_events VALUES('evt_RUDACPATL3TZLE5UHBRGGWP5J2','invoice.paid','2026-12-24 22:32:11+00:00');
INSERT INTO provider_events VALUES('evt_UA73JVAJR36PYAW2VH7DFNAWZG','invoice.paid','2026-12-24 22:31:41+00:00');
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
INSERT INTO river_migration VALUES('main',1,'2026-12-24 22:31:41');
INSERT INTO river_migration VALUES('main',2,'2026-12-24 22:31:41');
INSERT INTO river_migration VALUES('main',3,'2026-12-24 22:31:41');
INSERT INTO river_migration VALUES('main',4,'2026-12-24 22:31:41');
INSERT INTO river_migration VALUES('main',5,'2026-12-24 22:31:41');
INSERT INTO river_migration VALUES('main',6,'2026-12-24 22:31:41');
INSERT INTO river_migration VALUES('main',7,'2026-12-24 22:31:41');
INSERT INTO river_migration VALUES('main',8,'2026-12-24 22:31:41');
CREATE TABLE river_notification (
    id integer PRIMARY KEY AUTOINCREMENT,
    created_at timestamp NOT NULL DEFAULT (datetime('now', 'subsec')),
    payload text NOT NULL,
    topic text NOT NULL,
    CONSTRAINT topic_length CHECK (length(topic) > 0 AND length(topic) < 128)
);
INSERT INTO river_notification VALUES(1,'2026-12-24 22:31:41.764','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(2,'2026-12-24 22:31:41.766','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(3,'2026-12-24 22:31:41.768','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(4,'2026-12-24 22:31:41.819','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(5,'2026-12-24 22:31:41.828','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(6,'2026-12-24 22:31:41.906','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(7,'2026-12-24 22:31:41.952','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(8,'2026-12-24 22:31:42.005','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(9,'2026-12-24 22:31:42.074','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(10,'2026-12-24 22:31:42.105','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(11,'2026-12-24 22:31:42.136','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(12,'2026-12-24 22:31:42.142','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(13,'2026-12-24 22:31:42.146','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(14,'2026-12-24 22:31:42.150','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(15,'2026-12-24 22:31:42.250','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(16,'2026-12-24 22:31:42.258','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(17,'2026-12-24 22:31:42.287','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(18,'2026-12-24 22:31:42.297','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(19,'2026-12-24 22:31:42.299','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(20,'2026-12-24 22:31:42.303','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(21,'2026-12-24 22:31:42.335','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(22,'2026-12-24 22:31:42.337','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(23,'2026-12-24 22:31:42.602','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(24,'2026-12-24 22:31:42.648','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(25,'2026-12-24 22:31:42.733','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(26,'2026-12-24 22:31:42.758','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(27,'2026-12-24 22:31:42.768','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(28,'2026-12-24 22:31:42.777','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(29,'2026-12-24 22:31:42.781','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(30,'2026-12-24 22:31:42.838','{"queue": "mail"}','river_insert');
CREATE TABLE river_queue (
    name text PRIMARY KEY NOT NULL,
    created_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
    metadata blob NOT NULL DEFAULT (jsonb('{}')),
    paused_at timestamp,
    updated_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP
);
INSERT INTO river_queue VALUES('storage','2026-12-24 22:31:41.514',X'0c',NULL,'2026-12-24 22:31:42.812');
INSERT INTO river_queue VALUES('billing','2026-12-24 22:31:41.516',X'0c',NULL,'2026-12-24 22:31:42.809');
INSERT INTO river_queue VALUES('mail','2026-12-24 22:31:41.517',X'0c',NULL,'2026-12-24 22:31:42.812');
INSERT INTO river_queue VALUES('events','2026-12-24 22:31:41.518',X'0c',NULL,'2026-12-24 22:31:42.813');
INSERT INTO river_queue VALUES('schedules','2026-12-24 22:31:41.520',X'0c',NULL,'2026-12-24 22:31:42.810');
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
INSERT INTO river_job VALUES(1,X'cc28777375626a656374c71e7375625f46473651345a44423558374543435151324d554d4b5a47494f51',1,'2026-12-24 22:31:41.812',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:41.763',NULL,'2026-12-24 22:31:41.817','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71030633039323234343465636161646134',1,'billing','completed','2026-12-24 22:31:41.763',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(2,X'cc28777375626a656374c71e7375625f46473651345a44423558374543435151324d554d4b5a47494f51',1,'2026-12-24 22:31:41.812',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:41.765',NULL,'2026-12-24 22:31:41.817','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71032653730336163623539343538386438',1,'billing','completed','2026-12-24 22:31:41.765',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(3,X'cc2c777375626a656374c72263735f746573745f32345355373736545651334b45543247594e3744364f41475637',1,'2026-12-24 22:31:41.812',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:41.767',NULL,'2026-12-24 22:31:41.830','settle_checkout',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71035666339373963333534646463393139',1,'billing','completed','2026-12-24 22:31:41.767',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(4,X'cc28777375626a656374c71e7375625f46473651345a44423558374543435151324d554d4b5a47494f51',1,'2026-12-24 22:31:41.826',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:41.818',NULL,'2026-12-24 22:31:41.831','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71034616364643139313539633266313930',1,'billing','completed','2026-12-24 22:31:41.818',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(5,X'cc2e777375626a656374c72430316132616132652d373830342d373462332d616132312d333039396132396562366135',1,'2026-12-24 22:31:41.863',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:41.828',NULL,'2026-12-24 22:31:41.867','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71062313162353663346433356139373535',1,'mail','completed','2026-12-24 22:31:41.828',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(6,X'cc2e777375626a656374c72430316132616132652d373835312d376535352d616430312d353634323934366661626230',1,'2026-12-24 22:31:41.914',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:41.906',NULL,'2026-12-24 22:31:41.919','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71065613435343135303764393665313732',1,'mail','completed','2026-12-24 22:31:41.906',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(7,X'cc2e777375626a656374c72430316132616132652d373838302d373266642d626230372d393265376339666632386465',1,'2026-12-24 22:31:41.970',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:41.952',NULL,'2026-12-24 22:31:41.976','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71061623066326533316230393961306131',1,'mail','completed','2026-12-24 22:31:41.952',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(8,X'cc2e777375626a656374c72430316132616132652d373862342d376263612d623831612d396331316463643531376564',1,'2026-12-24 22:31:42.020',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.005',NULL,'2026-12-24 22:31:42.024','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71062633432643264323364613530363263',1,'mail','completed','2026-12-24 22:31:42.005',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(9,X'cc2e777375626a656374c72430316132616132652d373866392d376132302d396230622d666135656463373630333233',1,'2026-12-24 22:31:42.075',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.073',NULL,'2026-12-24 22:31:42.079','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71030346535633937323432313531393234',1,'mail','completed','2026-12-24 22:31:42.073',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(10,X'cc2e777375626a656374c72430316132616132652d373931382d376330302d623833332d326266373530343964366136',1,'2026-12-24 22:31:42.126',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.105',NULL,'2026-12-24 22:31:42.130','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71033373666623130373539393834623034',1,'mail','completed','2026-12-24 22:31:42.105',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(11,X'cc2e777375626a656374c72430316132616132652d373933372d373666342d626132302d613038626538333865346135',1,'2026-12-24 22:31:42.178',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.135',NULL,'2026-12-24 22:31:42.186','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71062643265636133316536393231316265',1,'mail','completed','2026-12-24 22:31:42.135',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(12,X'cc2e777375626a656374c72430316132616132652d373933652d373332362d623035632d373334343066383830323666',1,'2026-12-24 22:31:42.178',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.142',NULL,'2026-12-24 22:31:42.183','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71064613933363864353064646533343463',1,'mail','completed','2026-12-24 22:31:42.142',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(13,X'cc2e777375626a656374c72430316132616132652d373934312d373834372d396461362d396365623836656664626138',1,'2026-12-24 22:31:42.178',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.145',NULL,'2026-12-24 22:31:42.187','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71061643861666566663439656365643062',1,'mail','completed','2026-12-24 22:31:42.145',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(14,X'cc2e777375626a656374c72430316132616132652d373934362d373065372d383331362d383564393862613836653361',1,'2026-12-24 22:31:42.178',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.150',NULL,'2026-12-24 22:31:42.185','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71036386532663634313965366533646637',1,'mail','completed','2026-12-24 22:31:42.150',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(15,X'cc2e777375626a656374c72430316132616132652d373961392d373639622d393330632d393164326463663063343462',1,'2026-12-24 22:31:42.280',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.249',NULL,'2026-12-24 22:31:42.284','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71063383764363033366137653262393939',1,'mail','completed','2026-12-24 22:31:42.249',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(16,X'cc2e777375626a656374c72430316132616132652d373962312d376133332d616131352d373362633961616431633163',1,'2026-12-24 22:31:42.280',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.258',NULL,'2026-12-24 22:31:42.284','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71030333839326639633763393735633566',1,'mail','completed','2026-12-24 22:31:42.258',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(17,X'cc2e777375626a656374c72430316132616132652d373963652d373739312d623437352d666461313732316334346337',1,'2026-12-24 22:31:42.291',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.286',NULL,'2026-12-24 22:31:42.294','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71062356566343832373466653739363336',1,'mail','completed','2026-12-24 22:31:42.286',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(18,X'cc28777375626a656374c71e7375625f4a5546503633514b44544b36434959515655474c353259364d4c',1,'2026-12-24 22:31:42.331',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.297',NULL,'2026-12-24 22:31:42.334','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71063363839656264326539643637643666',1,'billing','completed','2026-12-24 22:31:42.297',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(19,X'cc28777375626a656374c71e7375625f4a5546503633514b44544b36434959515655474c353259364d4c',1,'2026-12-24 22:31:42.331',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.299',NULL,'2026-12-24 22:31:42.334','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71031323763613662376231343839646435',1,'billing','completed','2026-12-24 22:31:42.299',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(20,X'cc2c777375626a656374c72263735f746573745f57494d52374b474a344c3756493742414e363359535a5433514e',1,'2026-12-24 22:31:42.331',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.303',NULL,'2026-12-24 22:31:42.338','settle_checkout',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71033646233393336343263393462346438',1,'billing','completed','2026-12-24 22:31:42.303',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(21,X'cc28777375626a656374c71e7375625f4a5546503633514b44544b36434959515655474c353259364d4c',1,'2026-12-24 22:31:42.341',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.334',NULL,'2026-12-24 22:31:42.343','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71033376537386263623766633162323864',1,'billing','completed','2026-12-24 22:31:42.334',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(22,X'cc2e777375626a656374c72430316132616132652d376130312d373431662d613531312d363633396138393931326664',1,'2026-12-24 22:31:42.381',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.337',NULL,'2026-12-24 22:31:42.385','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71033356462633161323637373238316539',1,'mail','completed','2026-12-24 22:31:42.337',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(23,X'cc2e777375626a656374c72430316132616132652d376230392d373634612d383565342d313630353566343964643666',1,'2026-12-24 22:31:42.637',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.601',NULL,'2026-12-24 22:31:42.641','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71031386532393465363335653037636635',1,'mail','completed','2026-12-24 22:31:42.601',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(24,X'cc2e777375626a656374c72430316132616132652d376233372d376236362d616666612d356262663563663863656565',1,'2026-12-24 22:31:42.687',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.648',NULL,'2026-12-24 22:31:42.691','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71030303965393831656533393137366439',1,'mail','completed','2026-12-24 22:31:42.648',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(25,X'cc2e777375626a656374c72430316132616132652d376238642d373233352d383539302d343336353936326466613762',1,'2026-12-24 22:31:42.737',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.733',NULL,'2026-12-24 22:31:42.740','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71039373563336538626364323364356361',1,'mail','completed','2026-12-24 22:31:42.733',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(26,X'cc2e777375626a656374c72430316132616132652d376261342d373861332d396434332d353563643334643964653430',1,'2026-12-24 22:31:42.788',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.757',NULL,'2026-12-24 22:31:42.795','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71066383564376436363161363738393339',1,'mail','completed','2026-12-24 22:31:42.757',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(27,X'cc2e777375626a656374c72430316132616132652d376261662d376538312d386264342d636431663463646536326432',1,'2026-12-24 22:31:42.788',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.768',NULL,'2026-12-24 22:31:42.795','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71035656138373838643037613334613236',1,'mail','completed','2026-12-24 22:31:42.768',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(28,X'cc2e777375626a656374c72430316132616132652d376262382d373737302d396231622d333539363363316237643866',1,'2026-12-24 22:31:42.788',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.776',NULL,'2026-12-24 22:31:42.796','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71063623731383232396430303361633163',1,'mail','completed','2026-12-24 22:31:42.776',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(29,X'cc2e777375626a656374c72430316132616132652d376262632d373335362d623938652d316664636231633238613432',1,'2026-12-24 22:31:42.788',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.780',NULL,'2026-12-24 22:31:42.795','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71061663064663835633865333365613438',1,'mail','completed','2026-12-24 22:31:42.780',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(30,X'cc2e777375626a656374c72430316132616132652d376266352d373538342d393633322d373239643565386430353937',1,'2026-12-24 22:31:42.839',X'cb1fc71d766d5f323032365f31325f32345432325f33315f34315f353134343336','2026-12-24 22:31:42.837',X'cb82cc80276174c71e323032362d31322d32345432323a33313a34322e3834303237383232325a77617474656d70741331576572726f72c744546865206d61696c20736572766572206973206e6f7420617661696c61626c65207269676874206e6f772e2054727920616761696e2073686f72746c792e2028454f462957747261636507',NULL,'send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71061363133376139353836636466626265',1,'mail','available','2026-12-24 22:31:43.879',X'0b',NULL,NULL);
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
INSERT INTO events VALUES('01a2aa2e-77fa-7306-8c31-877392058151','platform','user.created','','',NULL,'01a2aa2e-77f9-7e9d-9eeb-53dd67909223','','{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}','2026-12-24 22:31:41+00:00');
INSERT INTO events VALUES('01a2aa2e-7800-73e4-b451-0b98cd211366','platform','organization.created','','','01a2aa2e-77fb-70da-80ee-0c9b240384e7',NULL,'','{"name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","slug":"cafe-munster","status":"pending"}','2026-12-24 22:31:41+00:00');
INSERT INTO events VALUES('01a2aa2e-7800-79eb-a84a-00ae9bb8dfa9','platform','membership.created','','','01a2aa2e-77fb-70da-80ee-0c9b240384e7','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','','{"email":"owner@example.com","role":"owner"}','2026-12-24 22:31:41+00:00');
INSERT INTO events VALUES('01a2aa2e-7800-7b23-91ef-c9acdb5d339c','platform','subscription.updated','','','01a2aa2e-77fb-70da-80ee-0c9b240384e7',NULL,'','{"currentPeriodEnd":"2027-01-24T22:31:41Z","name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","previousPaid":"false","previousPlanSource":"none","slug":"cafe-munster","status":"pending"}','2026-12-24 22:31:41+00:00');
INSERT INTO events VALUES('01a2aa2e-7850-7870-8997-d6d204ea5dcf','platform','user.verified','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','owner@example.com',NULL,'01a2aa2e-77f9-7e9d-9eeb-53dd67909223','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2026-12-24 22:31:41+00:00');
INSERT INTO events VALUES('01a2aa2e-7851-7bac-913b-1e06a71ec9b3','platform','organization.activated','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','owner@example.com','01a2aa2e-77fb-70da-80ee-0c9b240384e7',NULL,'127.0.0.1','{"name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","slug":"cafe-munster","status":"active"}','2026-12-24 22:31:41+00:00');
INSERT INTO events VALUES('01a2aa2e-7853-7928-ae5a-839d1b1bb33b','platform','session.created','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','owner@example.com','01a2aa2e-77fb-70da-80ee-0c9b240384e7','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"activation"}','2026-12-24 22:31:41+00:00');
INSERT INTO events VALUES('01a2aa2e-785c-74a0-be44-d98e3789fe53','platform','user.updated','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','owner@example.com','01a2aa2e-77fb-70da-80ee-0c9b240384e7','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2026-12-24 22:31:41+00:00');
INSERT INTO events VALUES('01a2aa2e-7877-7d5c-b0a8-a18a91f7f1fa','platform','session.created','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','owner@example.com','01a2aa2e-77fb-70da-80ee-0c9b240384e7','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}','2026-12-24 22:31:41+00:00');
INSERT INTO events VALUES('01a2aa2e-7880-71bc-a903-b938ed2e9933','platform','passkey.added','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','owner@example.com','01a2aa2e-77fb-70da-80ee-0c9b240384e7','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','127.0.0.1','{"change":"The passkey “Firefox on macOS” was added to your account.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2026-12-24 22:31:41+00:00');
INSERT INTO events VALUES('01a2aa2e-7882-7948-8c1d-81ccc6820936','platform','admin.app_created','','admin key',NULL,NULL,'127.0.0.1','{"app":"Ledger","clientId":"app_s6refllri2aevumutg2r3rvx"}','2026-12-24 22:31:41+00:00');
INSERT INTO events VALUES('01a2aa2e-78a8-7492-b806-8496350c666e','platform','session.created','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','owner@example.com','01a2aa2e-77fb-70da-80ee-0c9b240384e7','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}','2026-12-24 22:31:41+00:00');
INSERT INTO events VALUES('01a2aa2e-78b4-78cc-8368-5cbd21c89931','platform','consent.granted','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','owner@example.com','01a2aa2e-77fb-70da-80ee-0c9b240384e7','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','127.0.0.1','{"app":"Ledger","clientId":"app_s6refllri2aevumutg2r3rvx","email":"owner@example.com","firstName":"Test","lastName":"Buyer","scope":"email offline_access openid profile","state":"active"}','2026-12-24 22:31:41+00:00');
INSERT INTO events VALUES('01a2aa2e-78f9-78a8-ba66-52ef4ad04712','platform','mfa.enabled','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','owner@example.com','01a2aa2e-77fb-70da-80ee-0c9b240384e7','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','127.0.0.1','{"change":"An authenticator app was turned on as your second factor.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7918-7282-9fe7-6d8d8859450c','01a2aa2e-77fb-70da-80ee-0c9b240384e7','user.created','','',NULL,'01a2aa2e-7917-7b2c-be32-2fb0f14fff06','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"unverified"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7936-784a-870b-eae348011473','01a2aa2e-77fb-70da-80ee-0c9b240384e7','user.verified','01a2aa2e-7917-7b2c-be32-2fb0f14fff06','owner@example.com',NULL,'01a2aa2e-7917-7b2c-be32-2fb0f14fff06','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7937-70cf-987a-3e97f11425b3','01a2aa2e-77fb-70da-80ee-0c9b240384e7','organization.created','01a2aa2e-7917-7b2c-be32-2fb0f14fff06','owner@example.com','01a2aa2e-7936-7b18-9297-37d3d5104309',NULL,'127.0.0.1','{"name":"Corner Shop","slug":"corner-shop","status":"active"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7937-73af-8f24-4ad9e5285242','01a2aa2e-77fb-70da-80ee-0c9b240384e7','membership.created','01a2aa2e-7917-7b2c-be32-2fb0f14fff06','owner@example.com','01a2aa2e-7936-7b18-9297-37d3d5104309','01a2aa2e-7917-7b2c-be32-2fb0f14fff06','127.0.0.1','{"email":"owner@example.com","role":"owner"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7938-7e45-8a4c-7ea3a188e834','01a2aa2e-77fb-70da-80ee-0c9b240384e7','session.created','01a2aa2e-7917-7b2c-be32-2fb0f14fff06','owner@example.com','01a2aa2e-7936-7b18-9297-37d3d5104309','01a2aa2e-7917-7b2c-be32-2fb0f14fff06','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active","way":"verification"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-793d-7e46-8df3-83690c90e726','01a2aa2e-77fb-70da-80ee-0c9b240384e7','wholesale.applied','01a2aa2e-7917-7b2c-be32-2fb0f14fff06','owner@example.com','01a2aa2e-77fb-70da-80ee-0c9b240384e7','01a2aa2e-7917-7b2c-be32-2fb0f14fff06','127.0.0.1','{"accountType":"retail","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7941-76a2-944a-c64285f48a41','01a2aa2e-77fb-70da-80ee-0c9b240384e7','wholesale.approved','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','owner@example.com','01a2aa2e-77fb-70da-80ee-0c9b240384e7','01a2aa2e-7917-7b2c-be32-2fb0f14fff06','127.0.0.1','{"accountType":"wholesale","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","paymentTerms":"Net 30","priceList":"Trade","state":"active"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7945-7e6a-bf34-1a7d5f8ac60d','platform','invite.sent','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','owner@example.com','01a2aa2e-77fb-70da-80ee-0c9b240384e7',NULL,'127.0.0.1','{"email":"books@example.com","role":"accountant"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-79a8-755b-b804-92cd49639bc4','platform','user.created','','',NULL,'01a2aa2e-79a8-70ce-ad19-54f9ec2fbf5d','127.0.0.1','{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"unverified"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-79a8-7f04-9088-a5a583cf3961','platform','user.verified','01a2aa2e-79a8-70ce-ad19-54f9ec2fbf5d','books@example.com',NULL,'01a2aa2e-79a8-70ce-ad19-54f9ec2fbf5d','127.0.0.1','{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-79ab-70e6-9316-80d5902ca40f','platform','membership.created','01a2aa2e-79a8-70ce-ad19-54f9ec2fbf5d','books@example.com','01a2aa2e-77fb-70da-80ee-0c9b240384e7','01a2aa2e-79a8-70ce-ad19-54f9ec2fbf5d','127.0.0.1','{"email":"books@example.com","role":"accountant"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-79ab-758e-8d6e-443b81e9c155','platform','session.created','01a2aa2e-79a8-70ce-ad19-54f9ec2fbf5d','books@example.com','01a2aa2e-77fb-70da-80ee-0c9b240384e7','01a2aa2e-79a8-70ce-ad19-54f9ec2fbf5d','127.0.0.1','{"device":"Firefox on macOS","email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active","way":"invitation"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-79ce-7474-ba79-5f384afb5b8a','platform','invite.sent','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','owner@example.com','01a2aa2e-77fb-70da-80ee-0c9b240384e7',NULL,'127.0.0.1','{"email":"invited@example.com","role":"viewer"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-79fe-7464-a4ed-270441bc2820','platform','user.created','','',NULL,'01a2aa2e-79fe-7132-bf4d-224d34ba4d93','','{"email":"buyer@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-79ff-7505-8e2b-0005eab873a1','platform','organization.created','','','01a2aa2e-79ff-718e-b40a-0592a1f0ffa7',NULL,'','{"name":"Waiting","paid":"true","plan":"starter","planSource":"subscription","slug":"waiting","status":"pending"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-79ff-7994-8b6c-3b68be23e38c','platform','membership.created','','','01a2aa2e-79ff-718e-b40a-0592a1f0ffa7','01a2aa2e-79fe-7132-bf4d-224d34ba4d93','','{"email":"buyer@example.com","role":"owner"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-79ff-7bcc-a927-6f3fba899367','platform','subscription.updated','','','01a2aa2e-79ff-718e-b40a-0592a1f0ffa7',NULL,'','{"currentPeriodEnd":"2027-01-24T22:32:11Z","name":"Waiting","paid":"true","plan":"starter","planSource":"subscription","previousPaid":"false","previousPlanSource":"none","slug":"waiting","status":"pending"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7b09-70c5-be01-9ce4b61fde71','platform','user.created','','',NULL,'01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','127.0.0.1','{"email":"it@acme.example","firstName":"Test","lastName":"User","state":"unverified"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7b36-78ea-8d10-b36991214cef','platform','user.verified','01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','it@acme.example',NULL,'01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','127.0.0.1','{"email":"it@acme.example","firstName":"Test","lastName":"User","state":"active"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7b37-71ea-a193-aa118e5a201b','platform','organization.created','01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','it@acme.example','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60',NULL,'127.0.0.1','{"name":"Acme","paid":"false","plan":"starter","planSource":"trial","slug":"acme","status":"trialing"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7b37-776e-aa41-884a06747bb6','platform','membership.created','01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','it@acme.example','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','127.0.0.1','{"email":"it@acme.example","role":"owner"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7b39-75dd-b07d-5f6fbf68e584','platform','session.created','01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','it@acme.example','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','127.0.0.1','{"device":"Firefox on macOS","email":"it@acme.example","firstName":"Test","lastName":"User","state":"active","way":"verification"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7b3f-7bff-a99d-b92a2f2f2bd9','platform','admin.key_created','','admin key',NULL,NULL,'127.0.0.1','{"keyId":"01a2aa2e-7b3f-7963-b309-a55d1aebb779","name":"Backend","scope":"read write usage"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7b42-7c2f-891c-f084652861ef','platform','admin.plan_granted','','admin key','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60',NULL,'127.0.0.1','{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active","trialEndsAt":"2027-01-07T22:32:11Z"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7b42-7deb-9b9d-92ddfc28c5cb','platform','subscription.updated','','admin key','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60',NULL,'127.0.0.1','{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","previousPaid":"false","previousPlan":"starter","previousPlanSource":"trial","previousStatus":"trialing","slug":"acme","status":"active","trialEndsAt":"2027-01-07T22:32:11Z"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7b47-7729-8dea-4425d9a8f9f8','platform','domain.added','01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','it@acme.example','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60',NULL,'127.0.0.1','{"domain":"acme.example","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7b4a-7702-bf14-3d526816311e','platform','organization.domain_verified','','admin key','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60',NULL,'127.0.0.1','{"domain":"acme.example","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7b8c-7b8e-ad35-f0ec33d7efc8','platform','organization.sso_updated','01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','it@acme.example','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60',NULL,'127.0.0.1','{"enabled":"true","enforce":"false","issuer":"https://idp.example/acme","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","protocol":"saml","slug":"acme","status":"active"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7ba3-7796-87c9-40d5ab343476','platform','user.created','','',NULL,'01a2aa2e-7ba2-75d4-b359-0e414f04329b','127.0.0.1','{"email":"employee@acme.example","firstName":"","lastName":"","state":"unverified"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7ba4-740b-9283-1f25915c832a','platform','user.verified','01a2aa2e-7ba2-75d4-b359-0e414f04329b','employee@acme.example',NULL,'01a2aa2e-7ba2-75d4-b359-0e414f04329b','127.0.0.1','{"email":"employee@acme.example","firstName":"","lastName":"","state":"active"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7ba8-70f7-957a-54451d9b1939','platform','membership.created','','single sign-on','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','01a2aa2e-7ba2-75d4-b359-0e414f04329b','127.0.0.1','{"email":"employee@acme.example","role":"accountant"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7ba8-76c0-a095-d6bf0f801d51','platform','session.created','01a2aa2e-7ba2-75d4-b359-0e414f04329b','employee@acme.example','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','01a2aa2e-7ba2-75d4-b359-0e414f04329b','127.0.0.1','{"device":"Firefox on macOS","email":"employee@acme.example","firstName":"","lastName":"","state":"active","way":"single_sign_on"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7baf-7b74-b2c6-9eb4df3e18aa','platform','organization.sso_updated','01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','it@acme.example','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60',NULL,'127.0.0.1','{"enabled":"true","enforce":"true","issuer":"https://idp.example/acme","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","protocol":"saml","slug":"acme","status":"active"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7bb4-73b0-86d7-fdb1bdeeffb6','platform','user.updated','','key Backend',NULL,'01a2aa2e-7ba2-75d4-b359-0e414f04329b','127.0.0.1','{"actorKeyId":"01a2aa2e-7b3f-7963-b309-a55d1aebb779","email":"employee@acme.example","externalId":"crm-1","firstName":"","lastName":"","state":"active"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7bb8-75a6-bb20-b591611eb66c','platform','key.created','01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','it@acme.example','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60',NULL,'127.0.0.1','{"keyId":"01a2aa2e-7bb8-73ec-850b-f1adb25a9d96","name":"Program","scope":"report:view"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7bbb-7e5c-bb12-077611cd5d68','platform','organization.scim_token_created','01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','it@acme.example','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60',NULL,'127.0.0.1','{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7bbf-75fd-b641-472181c0b1af','platform','user.created','','directory sync',NULL,'01a2aa2e-7bbf-723b-ab09-d3d93eba23be','127.0.0.1','{"email":"listed@acme.example","firstName":"","lastName":"","state":"unverified"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7bc0-7cc0-8631-86fab4096f5c','platform','membership.created','','directory sync','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','01a2aa2e-7bbf-723b-ab09-d3d93eba23be','127.0.0.1','{"email":"listed@acme.example","role":"viewer"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7bef-7d47-974d-3009ee434cf9','platform','scim.group_created','','directory sync','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60',NULL,'127.0.0.1','{"group":"Finance","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7bf1-7e72-99ca-89479e4bbe56','platform','membership.updated','','directory sync','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','01a2aa2e-7bbf-723b-ab09-d3d93eba23be','127.0.0.1','{"email":"listed@acme.example","previousRole":"viewer","role":"accountant"}','2026-12-24 22:32:11+00:00');
INSERT INTO events VALUES('01a2aa2e-7bf5-72b2-b024-0a169e98d39d','platform','invite.sent','01a2aa2e-77f9-7e9d-9eeb-53dd67909223','owner@example.com','01a2aa2e-77fb-70da-80ee-0c9b240384e7',NULL,'127.0.0.1','{"email":"queued@example.com","role":"viewer"}','2026-12-24 22:32:11+00:00');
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
INSERT INTO mails VALUES('01a2aa2e-7804-74b3-aa21-3099a29eb6a5','platform','owner@example.com','activation','','sent',1,'','2026-12-24 22:31:41+00:00','2026-12-24 22:31:41+00:00');
INSERT INTO mails VALUES('01a2aa2e-7851-7e55-ad01-5642946fabb0','platform','owner@example.com','welcome','','sent',1,'','2026-12-24 22:31:41+00:00','2026-12-24 22:31:41+00:00');
INSERT INTO mails VALUES('01a2aa2e-7880-72fd-bb07-92e7c9ff28de','platform','owner@example.com','security_notice','','sent',1,'','2026-12-24 22:31:41+00:00','2026-12-24 22:31:41+00:00');
INSERT INTO mails VALUES('01a2aa2e-78b4-7bca-b81a-9c11dcd517ed','platform','owner@example.com','security_notice','','sent',1,'','2026-12-24 22:31:41+00:00','2026-12-24 22:31:41+00:00');
INSERT INTO mails VALUES('01a2aa2e-78f9-7a20-9b0b-fa5edc760323','platform','owner@example.com','security_notice','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-7918-7c00-b833-2bf75049d6a6','01a2aa2e-77fb-70da-80ee-0c9b240384e7','owner@example.com','verification','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-7937-76f4-ba20-a08be838e4a5','01a2aa2e-77fb-70da-80ee-0c9b240384e7','owner@example.com','welcome','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-793e-7326-b05c-73440f88026f','platform','owner@example.com','wholesale_applied','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-7941-7847-9da6-9ceb86efdba8','01a2aa2e-77fb-70da-80ee-0c9b240384e7','owner@example.com','wholesale_approved','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-7946-70e7-8316-85d98ba86e3a','platform','books@example.com','invite','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-79a9-769b-930c-91d2dcf0c44b','platform','books@example.com','welcome','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-79b1-7a33-aa15-73bc9aad1c1c','platform','books@example.com','reset','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-79ce-7791-b475-fda1721c44c7','platform','invited@example.com','invite','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-7a01-741f-a511-6639a89912fd','platform','buyer@example.com','activation','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-7b09-764a-85e4-16055f49dd6f','platform','it@acme.example','verification','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-7b37-7b66-affa-5bbf5cf8ceee','platform','it@acme.example','welcome','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-7b8d-7235-8590-4365962dfa7b','platform','it@acme.example','sso_notice','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-7ba4-78a3-9d43-55cd34d9de40','platform','employee@acme.example','welcome','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-7baf-7e81-8bd4-cd1f4cde62d2','platform','it@acme.example','sso_notice','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-7bb8-7770-9b1b-35963c1b7d8f','platform','it@acme.example','security_notice','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-7bbc-7356-b98e-1fdcb1c28a42','platform','it@acme.example','sso_notice','','sent',1,'','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
INSERT INTO mails VALUES('01a2aa2e-7bf5-7584-9632-729d5e8d0597','platform','queued@example.com','invite','v1.p034T8cOCTWEzUnJkEDIlQLYb_FsT1p_ozWy53LKDwsPawBezThi_Sh8kdgDalHKPU99Bxp0uqyi3w6lwCBnWL3AP_qNuizwDYqSQNvlan9KImGNnWAdLJBugJ7v0I77TKrCtz4GD7gHvQNciVleELNXMqJltXJcIbUAKQcYlQG-bsfkWHySDPws6ZkY6JxFpfkHT-ii_OX7i-ZTuayQPPKBo2mTUX20sfdH8NisMHe5Ox9kVtwQdo0O-oEBnwNQuONHmcMNqt30xHDW3tUSkzSpnq2FcqW5dc-hUOtBwhEq13WWelJzjUKCj5MARB2nsb_SuaPbC5K0oaIvX7VCXzdl9Wm2p9fL0Uo83-GXaSXt6x_y__-JNRHHxjYXtnmPEmWTakLdWS7Mb5viFJvRjEo','queued',1,'EOF','2026-12-24 22:32:11+00:00',NULL);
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
INSERT INTO oauth_apps VALUES('01a2aa2e-7882-76ac-894b-80ca72c5baec','app_s6refllri2aevumutg2r3rvx','Ledger','web','admin',0,'platform','["https://app.example.com/callback"]',NULL,NULL,'TSaxx_RGhbbo4MG0Ud1cf7e2GUGDb-1h43VFSc-qURA',0,'2026-12-24 22:31:41+00:00','2026-12-24 22:31:41+00:00');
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
INSERT INTO oauth_grants VALUES('01a2aa2e-78b2-72bc-900a-c66bf23f7680','platform','01a2aa2e-7882-76ac-894b-80ca72c5baec','01a2aa2e-77f9-7e9d-9eeb-53dd67909223',NULL,0,'01a2aa2e-77fb-70da-80ee-0c9b240384e7','','["email","offline_access","openid","profile"]','2026-12-24 22:31:41+00:00',1,'m6_NNGQb_h6bJj6oGtMdYl7k-o7sHWYI4BtUJEiad_U',0,'2026-12-24 22:31:41+00:00',NULL,'2026-12-24 22:31:41+00:00','2027-01-23 22:31:41+00:00','');
CREATE TABLE oauth_keys (
    id         text NOT NULL PRIMARY KEY,
    sealed     text NOT NULL,
    created_at timestamp
);
INSERT INTO oauth_keys VALUES('01a2aa2e-78e4-7c6e-95ed-c9b2be661fc7','v1.rWrn3A4MjuZoC_bpMUY6dbl1UqZssOmU-J9yK48VUauuOBGSxV2b8mgk_5lNnrr2_KMGHMs0eRC4GFFpWkRqRj4NgMtiv0S-UDK43r4R3yBr-CEUN00CVxBQvia0x8BXRNG0Sf2pKUYh11Z4KOWTQfzY749FxGZ0o-_pfO_Auu1o5SG_6sXs5QccIQqG9xYezKw7hB_yNwONizen080_NkuTPhVn_fB7PXA8daRtoBgnF-hgMeHVbexPt8LRMNNyDqpY9KMUaUD03PhxKZUy3OIeGr3vY9uWlX6UG0NoPKj38ZN8MHUiw6Q0fZ0qtoJ4dksKI-n1osM-T53BW0Itnx-TQCpAe2cu0agNO36SNl1SEbwBPEcVADoHGaYlga1AvJlILBSUsUvlLwmMnRAEZAlfjlr_F5PnkT4jo3teISU7OgtkK9n1lEe1bn2KL3zMGyaEobkGkwBY1vgWgS3mmB--4AxUXtKNGPhOLhbfCj4mkpuKlLfKCMEIzlwFo85hGqIG1KcwPFaR9erTk8lhKK7esE-4if0lNH4N95oS_pbjJ6xB4osNT5VWX3gSKxZBhIbY5kdaz1rlImgjjTGLj60C2IDcAgyvipJ59yaif01iBq-r7lX1SkoB2r9sWPc4rswVpZVzCR12ZqMOTeoJSxualz4DT0crFvocz29eabznxNgHeP1vnvaPWUAR_yuInKt-yXtCq7tVnpuH3x0VfY1TSjN8hke6Pkgc9sIlSH2MG6t_naq2IVuw8Gzw9Yk-Sgc-8-KRnztk76-I_nUxDcqpHLU8OmafkwibAICqFQRs7t5q6HrV1OzROfuAhF3a5h72ck-i_prydUFwOgDEcNvaLobKQSX8BK4ZyzoGX2bwQvb5G_rbE9QagSXE4zxr6ECsXjOqrxWjIVxmyqIG4Si_9IbN7LRo5btpPXAvYXwIT0qqCpd1zCyRu7RDfVwgYioa_pVXC5AviS7sn2ylRAmCkbQ8I8SYS0FtESBFXVo9-nDaobDxK80-eS9hTVreoOSWsV7P480wtQsPa1hsw8p9gNA2ZsvGfUK507X0tdp0WPdON4LFtCeM-egts8F5RWDRdBxvlrgaN0xQUPVjSXgD5el2JJCdRtMXuQrZlBiYs5ZaKOvgK0jGK0117KuAROuLd6TGX4CSfHg01fR4imR_j1sgTxz9fBvRF1jORlAZSZivY1DWjd8C0DPtafRHUEFmp1EstmW4RfMNUeb1Y1i1-Uq_uFYdhXwcWRJj7Egtxmk_Qb7WNLb0hWuDnHaf5CcNhaA9S5-BE7BodfNFPzAyb6kjmbjxoJCVeDj6-FbV0mlUdfc7dUfCGego4e5nG4DW8tVPtSI7g18gifI2XXGfc3ESLNNop9DW7NGzJaiP3UeEI_FgVxlRJbavHLu3PE6eXnWALliqdtS4Icx9qH2E1z0Rn4y3b327EXMyl6nGNf1O_zKN5t7tSI76otZiNlLCybrYVQZv_dqzZbE9dumYT9LodoYDF4w44OWpdD0a2MO1kUo47e1ZTZRjnvbN42ORQpfUPI-ZzTkqEL4zz0WgXrCUMo651pAMTMZ85ZS3JItYJgEjplKbaAzI4VjmtvJ4NSy-4x5NcTrTZLrnsRYR','2026-12-24 22:31:41+00:00');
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
INSERT INTO api_keys VALUES('01a2aa2e-7b3f-7963-b309-a55d1aebb779','platform',NULL,'Backend','ArGYkfhRaAViETWlBGpcPiaE_0btlxx_hLDjvL0vsB0','foyer_bk_…BS3s','["read","write","usage"]',NULL,'','2026-12-24 22:32:11+00:00',NULL,'2026-12-24 22:32:11+00:00');
INSERT INTO api_keys VALUES('01a2aa2e-7bb8-73ec-850b-f1adb25a9d96','platform','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','Program','dgUQ39r8gHyOkCZoaWQHWJwMA625NT5MBRQ-djtsDsE','foyer_ok_…HZlE',NULL,'["report:view"]','01a2aa2e-7b08-7ba1-87c2-dff756c34ea7','2026-12-24 22:32:11+00:00',NULL,NULL);
CREATE TABLE idempotency_keys (
    id         text NOT NULL PRIMARY KEY,
    sealed     text NOT NULL,
    created_at timestamp NOT NULL
);
INSERT INTO idempotency_keys VALUES('-woyM7tgcyPPQDMYRKgtR7BKRV6hHSfUPnE61agsT8s','v1.3CaFnfGSr6ek_M1Xtp7_GbtM5RLIa8HcAt7vcZvsNw11FQGoobpwSmEtEPqoXT09U9D1VoyqWPMrmSn7kzMxGMdWORsB3GN-qPolUagG9ez5nxDYQ0eL5NaCu7ARf8wfFTNUsWlqJelVfgvyt9vlTUppNcGS84R_xfVL5fLYq36o88mArHImPgKnBP1zN2_fnFMB7iSfECtfzJkgUg1MTMmT64Meo_3K_vPE','2026-12-24 22:32:11+00:00');
CREATE TABLE event_feed (
    arrival  integer PRIMARY KEY,
    event_id text NOT NULL UNIQUE REFERENCES events (id) ON DELETE CASCADE,
    place    bigint
);
INSERT INTO event_feed VALUES(1,'01a2aa2e-77fa-7306-8c31-877392058151',NULL);
INSERT INTO event_feed VALUES(2,'01a2aa2e-7800-73e4-b451-0b98cd211366',NULL);
INSERT INTO event_feed VALUES(3,'01a2aa2e-7800-79eb-a84a-00ae9bb8dfa9',NULL);
INSERT INTO event_feed VALUES(4,'01a2aa2e-7800-7b23-91ef-c9acdb5d339c',NULL);
INSERT INTO event_feed VALUES(5,'01a2aa2e-7850-7870-8997-d6d204ea5dcf',NULL);
INSERT INTO event_feed VALUES(6,'01a2aa2e-7851-7bac-913b-1e06a71ec9b3',NULL);
INSERT INTO event_feed VALUES(7,'01a2aa2e-785c-74a0-be44-d98e3789fe53',NULL);
INSERT INTO event_feed VALUES(8,'01a2aa2e-78b4-78cc-8368-5cbd21c89931',NULL);
INSERT INTO event_feed VALUES(9,'01a2aa2e-7918-7282-9fe7-6d8d8859450c',NULL);
INSERT INTO event_feed VALUES(10,'01a2aa2e-7936-784a-870b-eae348011473',NULL);
INSERT INTO event_feed VALUES(11,'01a2aa2e-7937-70cf-987a-3e97f11425b3',NULL);
INSERT INTO event_feed VALUES(12,'01a2aa2e-7937-73af-8f24-4ad9e5285242',NULL);
INSERT INTO event_feed VALUES(13,'01a2aa2e-793d-7e46-8df3-83690c90e726',NULL);
INSERT INTO event_feed VALUES(14,'01a2aa2e-7941-76a2-944a-c64285f48a41',NULL);
INSERT INTO event_feed VALUES(15,'01a2aa2e-79a8-755b-b804-92cd49639bc4',NULL);
INSERT INTO event_feed VALUES(16,'01a2aa2e-79a8-7f04-9088-a5a583cf3961',NULL);
INSERT INTO event_feed VALUES(17,'01a2aa2e-79ab-70e6-9316-80d5902ca40f',NULL);
INSERT INTO event_feed VALUES(18,'01a2aa2e-79fe-7464-a4ed-270441bc2820',NULL);
INSERT INTO event_feed VALUES(19,'01a2aa2e-79ff-7505-8e2b-0005eab873a1',NULL);
INSERT INTO event_feed VALUES(20,'01a2aa2e-79ff-7994-8b6c-3b68be23e38c',NULL);
INSERT INTO event_feed VALUES(21,'01a2aa2e-79ff-7bcc-a927-6f3fba899367',NULL);
INSERT INTO event_feed VALUES(22,'01a2aa2e-7b09-70c5-be01-9ce4b61fde71',NULL);
INSERT INTO event_feed VALUES(23,'01a2aa2e-7b36-78ea-8d10-b36991214cef',NULL);
INSERT INTO event_feed VALUES(24,'01a2aa2e-7b37-71ea-a193-aa118e5a201b',NULL);
INSERT INTO event_feed VALUES(25,'01a2aa2e-7b37-776e-aa41-884a06747bb6',NULL);
INSERT INTO event_feed VALUES(26,'01a2aa2e-7b42-7deb-9b9d-92ddfc28c5cb',NULL);
INSERT INTO event_feed VALUES(27,'01a2aa2e-7b4a-7702-bf14-3d526816311e',NULL);
INSERT INTO event_feed VALUES(28,'01a2aa2e-7b8c-7b8e-ad35-f0ec33d7efc8',NULL);
INSERT INTO event_feed VALUES(29,'01a2aa2e-7ba3-7796-87c9-40d5ab343476',NULL);
INSERT INTO event_feed VALUES(30,'01a2aa2e-7ba4-740b-9283-1f25915c832a',NULL);
INSERT INTO event_feed VALUES(31,'01a2aa2e-7ba8-70f7-957a-54451d9b1939',NULL);
INSERT INTO event_feed VALUES(32,'01a2aa2e-7baf-7b74-b2c6-9eb4df3e18aa',NULL);
INSERT INTO event_feed VALUES(33,'01a2aa2e-7bb4-73b0-86d7-fdb1bdeeffb6',NULL);
INSERT INTO event_feed VALUES(34,'01a2aa2e-7bbb-7e5c-bb12-077611cd5d68',NULL);
INSERT INTO event_feed VALUES(35,'01a2aa2e-7bbf-75fd-b641-472181c0b1af',NULL);
INSERT INTO event_feed VALUES(36,'01a2aa2e-7bc0-7cc0-8631-86fab4096f5c',NULL);
INSERT INTO event_feed VALUES(37,'01a2aa2e-7bf1-7e72-99ca-89479e4bbe56',NULL);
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
INSERT INTO usage_counters VALUES('01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','api_calls','2026-12-24 22:32:11+00:00',7,0,0);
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
INSERT INTO domains VALUES('01a2aa2e-7b46-7b6e-89bd-08b1833c8a25','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','acme.example','Dokyw5rtI3NICWeopNdkdlzB-t5REPgXeAv750rtvOw','','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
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
INSERT INTO sso_connections VALUES('01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','01a2aa2e-7b8b-7699-a342-5168375305b9','{"protocol":"saml","issuer":"https://idp.example/acme","signInUrl":"https://idp.example/acme","certificates":[{"data":"MIICzjCCAbagAwIBAgIUKxn+jpE/krZuURx5x7VCyTQDNrMwDQYJKoZIhvcNAQELBQAwITEfMB0GA1UEAxMWRGVtb25zdHJhdGlvbiBwcm92aWRlcjAeFw0yNjEyMjMyMTMyMTFaFw0yNzEyMjQyMjMyMTFaMCExHzAdBgNVBAMTFkRlbW9uc3RyYXRpb24gcHJvdmlkZXIwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDKMARvdflRiV3JJs/l+nimyfok97Si1cq4TPqaDDiUODIOECVLThtsr84iLLlehnowHn6g0zG2m9t7Nxqf4nrSTZEp6+KO443qtkvY9v2tBBh86r/uhL/B3khISwKJOZ008Xj3B7hAs1RNxWfJ6Ga5Jxb5ajjbZtdGqjJoj77oQTEIl9mmBZHKhmyW+/P86Urfike39o/fNyyYaoW5W5qBQUxYheJCy5yt37gjUSu8hm1AofOZ+hZAXtClY2qOjE6Xpg36ZnEMRGBAJzk7nzVD17IuW9I4dMaropW7kdOc0KnzeY2kJqfFpQwTkUofq5dRvYTs3Pqkwp7SkdgW5LwzAgMBAAEwDQYJKoZIhvcNAQELBQADggEBAL/MGMRoKNZSpGkF1WIfLZViChUkwoDPuRoXPwqszp3l2swzE7WzAcDqzgoPid2D5A0iab4VLE5dsrY7Qt7az+mOHG5sQZ1BH3ojJO58DyOrCQGGg6r6/jNueuHcGB4TQ/wEhAj1oXpq+HteT/WIz8JEIpd4ApEz2oN4ydXYIrAuMm1ig9KcwI0ftBKo6W+VbgUZtL5ChF/GlX2Qibu1ReU90Sjp6j7OctPIRhJFtnge0UKxeNbzulrdMHqYJ27qvjRSs73+RMYgA2zvaSkmqG72sB/3h1mIsKh3GwPOi5Rf0RzP5TAe1mQi0f2Zcd0+bs0Q0WFxJ0suRLXr5NUVNAQ=","expiresAt":"2027-12-24T22:32:11Z"}]}','v1.8OZ4cTz-r3n8UklJhj5F6z7t0m4SNJ3fKgO98AqoLmFnubONO9AYdiOy4QMueG2ejyNX7r67Yn5GD1JlwUPsno4Bor65NGxQqpuZlK0330VuurG4qZtbq4rFxWRCX6iTVcidzm5G-DN6GMo58gfKs3cECz-we2eOBRE96VUIUDXtAHDDJ_qnbFBWrGykELEDOsVlCZrfG3q3RSAmvQeBgeDYy9dZMT5LKVoHb2Hi578_8JhfjnabfX52UJvBKhf_NK_jfWxjtRyt_1eGWqPSVUO6R6illOJx-XwxddSR9fh_6LCa_iSVWBU8BcNZjYqxY29IXRe3Rty5gZSDr7wdGgIcVuowvXrfeO_ztARLgyo4utZT3MeyRxk9RApdb8I1tUQ9t9YkRKJs6tSjGhTNqkA4V6n8farAHGTDK7HRDPt0JlqbLMCFJR1UUvB74z9v4AZMPLKywaY6Azssj19P5awQpU-Lna6eNh1NA7NXpflZx9TIfaHNpJ9eUfctLy9mi_BNdU5h7cXzztze7i6aX0rPs6Fd2P259GxZ_q_bS8Ij27M29fd_ZkkAcxP9Pzn6E2Amrc02WWe1oZkVrstzzEHQx5vs4h3bnbSuV1KJZyQrwpeHEvREMdwDgXAP1FrV2RgSq0uQwva3vZ0PMHe-Jh0u_WbeawyVckvHUoHiyXwWHN7xnjzm_KiEpeoCWgniEGGtDdBZAAEAytkr5tYlEKRehPnwdoDSyWv0M8LOkWFMqFDOGI0EOi2yDCpU8Punrzo49cPtR40n4hzHrmDGov4n_8gm8EC1JwWdHl6zgPcktp2gKiCflRhC6hb_5FYFUyhdokVKnlIE-oRb2PRUyUdLrN4XNqlsAPO18jWqwYijaIuKXC_m93DIBvp4QIpN-9HRu1MVTMoqGFGNBDSx3-b24DK4AZFh529jQGohYIZy6P2OeyLvg-6x0jRoQcPyjcGzEd3e1ppozdfBK2u9y8kcmQ0o1zEZGLx_4nYU4a8nS-4hfehGeJr1yfONpqAVUSZHDHicuaNMBm7yePX6Jm3DdkTXH2esNpRXfT2IVcgDhiPLQjY7a4ursWBjs-TCMYYZ6I_L1K79YCug8tuSrdyhuOeWYdu816ijU5wOSLftL7RrAze2U4TgpJNdyEVlNG9KbwoW5tnV5bhaFMyI8SfggdtRHBuziG0Euqci1gDxXy7wMVv6BPFcyoJkoND-_BO3eZHYaL7Fu4PhwtQPdkmJS-_JiibuIBQXq8Q8ucszZvOjAfOfD6GHDbjjfoBYakC8RKlgwHhnyYgm2_l0IN77HRctm6Gu7ywhZCl8cNUgCj3JcPtCz68XDBRCGxEUy3HgqrfnJbkwGQ437bWjeXFD-QzjlkS6Uy3J7DgQPU37ke1su8qJ_ja-wpMzsqDKEEu5GQEGWTKD93fD85L1wgVfJa6bZkJuxGfrSvgq7u_c5szSblWrAzZSuTkkhvI_3hDa1Q8QCC23QhxEUssA1GArd5QweMXEDXiG7ztoVZ0dSilqciSJH_Rc2hbJSopv-mbEKVyLHlNYGWwGP7pBv3ioXNSuPHv-kqmS_iN23KkJhd6mU8FNfzEdpJ3zTuqFU_FUcS_FHVnJwSsLAiIbUl1kQ6taEoWpreOWBWSTTjQ8iUT2PGyT2eSfIn-oe_LBhnuxsB6R3IwtVAo-67qddwIMh86kJsInCYY_CgY5F7pgpohlixbyRhZav8KVMM8q4PqrfFrGCzgj7LLj5ByAlzeepd0Y-q1QKh-6UuFMs3N9F02DMaFvSqetvJ7zqrWwPOvzSfu5ZSh22YT8Ij3MK7C8dXvHqk7q3QYz_hbSykdX30Fza_KidMk_Qc15lr-jpQJQmnYzhn6y8f5wsH_oWoyDY1i-lZrZUsqXaC1D7CxEx3Q89C87Y3MtPozNq12ubCt42u0kWPfkHo5aG64fM93MTdl3pslW2G_kU2xcn6n1Q3W6koJZIVM9owDBDRStmPU40YAXIzH4jQ54M5YWkmbQRlO_C4pzlo-zWvRxuw49DQS-0MpIBxxNI7wz773f_xou3BT8e3FoQGXOYFDLKisfEXtVH5P7UPd-vbT2J4cRU1ZrJrm1RM2wb6bZx2GyDYidl3aBqS1TE6RcoCH1btbbrGNvlye0G3TLZ6DVaBD0_cE9UOVZ5Vy9f3FBg9WGFtLmzycZjDxLIZchjNDUUxbozJE1okfmD3Dz4__wWlYjB2mtkDHgaXe55K_uR2mO4Wilf960DycJjVl72pvxx6bfRn95e6dUcsUCAH_m54IlwH0PhKxWv2z0mm3rc8sVKFpgv7swikmBokWzClzCVPc5NDPNomngcgGvUTA34ao5A6VxabxSTYtu-UTyaKP0Dp7kW-yky2lSanQXtdsn5g6oxRKdUjhibH0CUHYpksTISyp1jYjFQXeqd9W2TcS779SknAU6V-ilqqjGMGmuiLV7Ij5ZaPR7s_k6L10C_iQVLPBkwfjhyX28DFiAzWLE3h7nh3DHKhfwwrlfAGYJIPC5fy_9dBVnLS_35AASsFSB6CYJJxkReG_NytxoY0xAeEDq1udOBx3AkulysLmFsePQy5jWVdjxO5M5qRmAT3u9pL6s_pZUDaP60A88Jylgzj4CYVo-7qlMUf-iLg252jxFXrSu0Js-kh2RtodIiInL7rM4Z2mhVSHuYnLjTT_fTNQoknXnB_CA78e4mRfVrRiZJoQfqQIbJzx0AqvEvKt6Cwekdcljhitp7p2qiatPt7pOWSpU4lGAMLnSI0cU4t222FDvX6XUORqpSGv0C098ikptXOVLTp5zaaTy2CJRj4Es23pHVFeNLpJAKxNcENATcyUwV1vUM_9oV90g_IvLs0R7NbXeHxbx4_jtwzPXQfiwzU0bco4hvJoR8HcoA1RbdkFlXbm8GjqpCHbqgqZG-_vrBvDr107X7cwYRwzP89gTLCQuLstidjfEcqtwrhQcpcr3h61uAImUVnp3Yh4qGcYbDKF2snWV-IMsNSTAq6X6V2jRPuSLsu_0mhoydjJJvBkCi6KxuOIJRPsgqdvo1EsZ2kAMbHWEhsHm0729sHIbY3kyGUUYNqePYYg6X5Z_CvlmPD2gBGF2qYepMaqPnINLanDoitXGOsPoN3jytHvHnHZBjTfbWwzIiJepqLeknwl7xdPrzgQ45Kza_pctR1TjThMMrvACLBEOvAWRC___0MqsVF2CeIXtyXbKGdqDRjvZbe5zUoBLuZwjIDGzGuLHPKc_pxj-ZB1-NKbqYOu5Qf2saQvK6Hhr63XCKysxPBLxgUGx6_huKXrmJJSoXVN3LZQair_jtrdpxe7fG-XrAMkoFRBSUOxT-I_pG3RvWa_Ve1gFVbT7tZFCWdZsCNCEy4l2UKec_kKnVUrBNiQaD8MV2I6ZJoe-Ucn6wtV2cL3HQO3oUWUMfMirbOO0K_zgFFQQneTTKY2Hq5wcpzZan9FvWJaYRTxZU360ykDNPbLcWD5VdfeU41C5Nr3jNbql2u6j1SGiRZ4R-Z5Km9FI4wqTA86D512i3C4Rrba7CrothwfkuPnnXsa1hSXdIWoHsGVIU-ypp0EHpMZ38ccn77sjFkKE9ddKcLFtjraP6HJWp0JL_jQtOT0tvcBkFdBIJaF-GLGXss0','{"default":"viewer","groups":{"Finance":"accountant"}}',1,1,'2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00',NULL,'2026-12-24 22:32:11+00:00');
CREATE TABLE sso_subjects (
    org_id  text NOT NULL REFERENCES sso_connections (org_id) ON DELETE CASCADE,
    subject text NOT NULL,
    user_id text NOT NULL REFERENCES users (id),
    PRIMARY KEY (org_id, subject),
    UNIQUE (user_id, org_id)
);
INSERT INTO sso_subjects VALUES('01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','employee@acme.example','01a2aa2e-7ba2-75d4-b359-0e414f04329b');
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
INSERT INTO scim_directories VALUES('01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','b7iFr-TW2J4IHSARKr3tq-BdG8vZzBdLhhn5g7HAtWU','SLUI',1,'2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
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
INSERT INTO scim_users VALUES('01a2aa2e-7bbf-70c4-bd2c-56368d9f3709','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','01a2aa2e-7bbf-723b-ab09-d3d93eba23be','listed@acme.example','listed@acme.example','','listed@acme.example','','','',1,'{"active":true,"userName":"listed@acme.example"}','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00',NULL);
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
INSERT INTO scim_groups VALUES('01a2aa2e-7bef-7a1d-b068-ebabd064a7f0','01a2aa2e-7b36-7bfd-b8c0-77b6606efb60','Finance','finance','','2026-12-24 22:32:11+00:00','2026-12-24 22:32:11+00:00');
CREATE TABLE scim_members (
    group_id  text NOT NULL REFERENCES scim_groups (id) ON DELETE CASCADE,
    person_id text NOT NULL REFERENCES scim_users (id) ON DELETE CASCADE,
    PRIMARY KEY (group_id, person_id)
);
INSERT INTO scim_members VALUES('01a2aa2e-7bef-7a1d-b068-ebabd064a7f0','01a2aa2e-7bbf-70c4-bd2c-56368d9f3709');
CREATE TABLE live_changes (
    turn    integer PRIMARY KEY,
    subject text NOT NULL
);
INSERT INTO live_changes VALUES(1,'01a2aa2e-77f9-7e9d-9eeb-53dd67909223');
INSERT INTO live_changes VALUES(2,'01a2aa2e-77fb-70da-80ee-0c9b240384e7');
INSERT INTO live_changes VALUES(3,'01a2aa2e-77fb-70da-80ee-0c9b240384e7');
INSERT INTO live_changes VALUES(4,'01a2aa2e-77f9-7e9d-9eeb-53dd67909223');
INSERT INTO live_changes VALUES(5,'01a2aa2e-77f9-7e9d-9eeb-53dd67909223');
INSERT INTO live_changes VALUES(6,'01a2aa2e-77f9-7e9d-9eeb-53dd67909223');
INSERT INTO live_changes VALUES(7,'01a2aa2e-7853-73b9-bc71-240dfe04bb03');
INSERT INTO live_changes VALUES(8,'01a2aa2e-77f9-7e9d-9eeb-53dd67909223');
INSERT INTO live_changes VALUES(9,'01a2aa2e-77f9-7e9d-9eeb-53dd67909223');
INSERT INTO live_changes VALUES(10,'01a2aa2e-7877-73c1-936b-575169b010b8');
INSERT INTO live_changes VALUES(11,'01a2aa2e-77f9-7e9d-9eeb-53dd67909223');
INSERT INTO live_changes VALUES(12,'01a2aa2e-7917-7b2c-be32-2fb0f14fff06');
INSERT INTO live_changes VALUES(13,'01a2aa2e-7917-7b2c-be32-2fb0f14fff06');
INSERT INTO live_changes VALUES(14,'01a2aa2e-7917-7b2c-be32-2fb0f14fff06');
INSERT INTO live_changes VALUES(15,'01a2aa2e-7917-7b2c-be32-2fb0f14fff06');
INSERT INTO live_changes VALUES(16,'01a2aa2e-79a8-70ce-ad19-54f9ec2fbf5d');
INSERT INTO live_changes VALUES(17,'01a2aa2e-79a8-70ce-ad19-54f9ec2fbf5d');
INSERT INTO live_changes VALUES(18,'01a2aa2e-79fe-7132-bf4d-224d34ba4d93');
INSERT INTO live_changes VALUES(19,'01a2aa2e-79ff-718e-b40a-0592a1f0ffa7');
INSERT INTO live_changes VALUES(20,'01a2aa2e-7b08-7ba1-87c2-dff756c34ea7');
INSERT INTO live_changes VALUES(21,'01a2aa2e-7b08-7ba1-87c2-dff756c34ea7');
INSERT INTO live_changes VALUES(22,'01a2aa2e-7b36-7bfd-b8c0-77b6606efb60');
INSERT INTO live_changes VALUES(23,'01a2aa2e-7b36-7bfd-b8c0-77b6606efb60');
INSERT INTO live_changes VALUES(24,'01a2aa2e-7b36-7bfd-b8c0-77b6606efb60');
INSERT INTO live_changes VALUES(25,'01a2aa2e-7ba2-75d4-b359-0e414f04329b');
INSERT INTO live_changes VALUES(26,'01a2aa2e-7ba2-75d4-b359-0e414f04329b');
INSERT INTO live_changes VALUES(27,'01a2aa2e-7ba8-7471-904a-8369c431732f');
INSERT INTO live_changes VALUES(28,'01a2aa2e-7b36-7bfd-b8c0-77b6606efb60');
INSERT INTO live_changes VALUES(29,'01a2aa2e-7b3f-7963-b309-a55d1aebb779');
INSERT INTO live_changes VALUES(30,'01a2aa2e-7ba2-75d4-b359-0e414f04329b');
INSERT INTO live_changes VALUES(31,'01a2aa2e-77fb-70da-80ee-0c9b240384e7');
INSERT INTO live_changes VALUES(32,'01a2aa2e-79ff-718e-b40a-0592a1f0ffa7');
INSERT INTO live_changes VALUES(33,'01a2aa2e-7b36-7bfd-b8c0-77b6606efb60');
INSERT INTO live_changes VALUES(34,'01a2aa2e-7bbf-723b-ab09-d3d93eba23be');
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
