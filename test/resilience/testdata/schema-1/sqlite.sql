PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE foyer_migrations (
		id INTEGER PRIMARY KEY AUTOINCREMENT,
		version_id INTEGER NOT NULL,
		is_applied INTEGER NOT NULL,
		tstamp TIMESTAMP DEFAULT (datetime('now'))
	);
INSERT INTO foyer_migrations VALUES(1,0,1,'2026-12-21 15:54:51');
INSERT INTO foyer_migrations VALUES(2,1,1,'2026-12-21 15:54:51');
INSERT INTO foyer_migrations VALUES(3,2,1,'2026-12-21 15:54:51');
INSERT INTO foyer_migrations VALUES(4,3,1,'2026-12-21 15:54:51');
INSERT INTO foyer_migrations VALUES(5,4,1,'2026-12-21 15:54:51');
INSERT INTO foyer_migrations VALUES(6,5,1,'2026-12-21 15:54:51');
INSERT INTO foyer_migrations VALUES(7,6,1,'2026-12-21 15:54:51');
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
    search_text        text NOT NULL,
    UNIQUE (realm, id)
);
INSERT INTO users VALUES('01a29950-1229-7642-8177-aa8186f81f94','platform','owner@example.com','$argon2id$v=19$m=19456,t=2,p=1$ACbULdaWHBzTFnff+R6ePg$h41z1xI9ZfPDtbN6HLlU/WkrJpwekBS23pKTqxJn2is','Test','Buyer','','[{"Type":"PHONE","Label":"Büro","Value":"+14155550132"}]',1,0,1,0,0,1,0,'2026-12-21 15:54:51+00:00','2026-12-21 15:54:51+00:00',NULL,replace('owner@example.com\ntest buyer','\n',char(10)));
INSERT INTO users VALUES('01a29950-133c-772b-89bd-b79daad3c7a6','01a29950-1229-7dab-bc5b-85f7e396a096','owner@example.com','$argon2id$v=19$m=19456,t=2,p=1$J+DdSgPDiqFvqBWMC2fgBQ$mTDA0wlI76qR9hVh+uzuowq/FKL8fAHXErN9F8reMhE','Test','User','',NULL,1,0,1,0,0,0,0,'2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00',NULL,replace('owner@example.com\ntest user','\n',char(10)));
INSERT INTO users VALUES('01a29950-13bf-76e8-be3d-a68cb474107d','platform','books@example.com','$argon2id$v=19$m=19456,t=2,p=1$SlcXY0Wuye0VlcwuNENQxw$UtaaRWp1QvB9HkQp3NVVwsPwGj6WKHRKU/9uoMhP85k','Test','Colleague','',NULL,1,0,1,0,0,0,0,'2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00',NULL,replace('books@example.com\ntest colleague','\n',char(10)));
INSERT INTO users VALUES('01a29950-1429-769a-b3b1-6f2580f235eb','platform','buyer@example.com','','Test','Buyer','',NULL,0,0,0,0,0,0,0,NULL,'2026-12-21 15:55:21+00:00',NULL,replace('buyer@example.com\ntest buyer','\n',char(10)));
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
INSERT INTO wholesale_applications VALUES('01a29950-133c-772b-89bd-b79daad3c7a6','01a29950-1229-7dab-bc5b-85f7e396a096','approved','Corner Shop','Grocer','','Net 30','Trade','','2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00');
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
    search_text        text NOT NULL,
    UNIQUE (realm, id),
    UNIQUE (realm, slug)
);
INSERT INTO tenants VALUES('01a29950-1229-7dab-bc5b-85f7e396a096','platform','Café Münster','cafe-munster','US','USD','',0,0,0,'','2026-12-21 15:54:51+00:00',NULL,'active','professional','price_professional','cus_DWQCIEK4ZSFKZZEIETLIBUBHI7','sub_6CGK7RY3R72PJAYG2SZFZX4KA5',NULL,NULL,'2027-01-21 15:54:51+00:00',NULL,NULL,'2026-12-21 15:54:51+00:00',2,NULL,NULL,replace('café münster\ncafe-munster','\n',char(10)));
INSERT INTO tenants VALUES('01a29950-133c-7be4-9879-a19576107574','01a29950-1229-7dab-bc5b-85f7e396a096','Corner Shop','corner-shop','','','',0,0,0,'','2026-12-21 15:55:21+00:00',NULL,'active','','','','',NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,replace('corner shop\ncorner-shop','\n',char(10)));
INSERT INTO tenants VALUES('01a29950-1429-7b21-8617-aa064f8485d8','platform','Waiting','waiting','US','USD','',0,1,0,'','2026-12-21 15:55:21+00:00',NULL,'active','starter','price_starter','cus_5ADF3B5CPTTRHRAMWQDPA7SQFI','sub_KQUYBCOF5V3WZHK4B7ERBAXNUX',NULL,NULL,'2027-01-21 15:55:21+00:00',NULL,NULL,'2026-12-21 15:55:21+00:00',2,NULL,NULL,replace('waiting\nwaiting','\n',char(10)));
CREATE TABLE memberships (
    org_id     text NOT NULL REFERENCES tenants (id),
    user_id    text NOT NULL REFERENCES users (id),
    role       text NOT NULL,
    created_at timestamp,
    PRIMARY KEY (org_id, user_id)
) WITHOUT ROWID;
INSERT INTO memberships VALUES('01a29950-1229-7dab-bc5b-85f7e396a096','01a29950-1229-7642-8177-aa8186f81f94','owner','2026-12-21 15:54:51+00:00');
INSERT INTO memberships VALUES('01a29950-1229-7dab-bc5b-85f7e396a096','01a29950-13bf-76e8-be3d-a68cb474107d','accountant','2026-12-21 15:55:21+00:00');
INSERT INTO memberships VALUES('01a29950-133c-7be4-9879-a19576107574','01a29950-133c-772b-89bd-b79daad3c7a6','owner','2026-12-21 15:55:21+00:00');
INSERT INTO memberships VALUES('01a29950-1429-7b21-8617-aa064f8485d8','01a29950-1429-769a-b3b1-6f2580f235eb','owner','2026-12-21 15:55:21+00:00');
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
INSERT INTO invites VALUES('01a29950-1373-7b78-8b5c-132592dc4235','platform','01a29950-1229-7dab-bc5b-85f7e396a096','books@example.com','accountant','01a29950-1229-7642-8177-aa8186f81f94','k4M4pKVitnqrom9pD4UudRKfqGirF8JqdsxBI8mZ-JQ','2026-12-21 15:55:21+00:00','2026-12-28 15:55:21+00:00','2026-12-21 15:55:21+00:00');
INSERT INTO invites VALUES('01a29950-13f8-7989-9085-9a6bc1edb24d','platform','01a29950-1229-7dab-bc5b-85f7e396a096','invited@example.com','viewer','01a29950-1229-7642-8177-aa8186f81f94','asZFcPc4j7R2yQp_Rs9nVXH9Ad1b2FzlyfHhmirMgh0','2026-12-21 15:55:21+00:00','2026-12-28 15:55:21+00:00',NULL);
INSERT INTO invites VALUES('01a29950-14b4-72df-b749-c91c796734c4','platform','01a29950-1229-7dab-bc5b-85f7e396a096','queued@example.com','viewer','01a29950-1229-7642-8177-aa8186f81f94','R--kXEB1X5WLLAMXd3Kr4TAq8sbb-cYxOTkN3vsSeDE','2026-12-21 15:55:21+00:00','2026-12-28 15:55:21+00:00',NULL);
CREATE TABLE onboarding (
    org_id       text NOT NULL PRIMARY KEY REFERENCES tenants (id),
    completed    text,
    completed_at timestamp
);
INSERT INTO onboarding VALUES('01a29950-1229-7dab-bc5b-85f7e396a096','["profile","invite_member"]',NULL);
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
    revoked_at   timestamp,
    FOREIGN KEY (realm, user_id) REFERENCES users (realm, id)
);
INSERT INTO sessions VALUES('01a29950-128f-77ac-a549-6886dd5c5fc2','platform','01a29950-1229-7642-8177-aa8186f81f94','01a29950-1229-7dab-bc5b-85f7e396a096','JWxjyJPNfXnpkYAh1HKRM8L4','127.0.0.1','Firefox','macOS','-QNrC2ux6Wx3YsRT8UdshDvlx2vA7wEqDrvVqBdc4F8',0,0,0,'2026-12-21 15:54:51+00:00','2026-12-21 15:54:51+00:00','2026-12-21 15:54:51+00:00','2026-12-28 15:54:51+00:00','2026-12-21 15:54:51+00:00');
INSERT INTO sessions VALUES('01a29950-12da-7574-8d64-41ab00bd98bd','platform','01a29950-1229-7642-8177-aa8186f81f94','01a29950-1229-7dab-bc5b-85f7e396a096','JWxjyJPNfXnpkYAh1HKRM8L4','127.0.0.1','Firefox','macOS','-ZqHZ1iXjmw1AcgL4G3oLjHBnnjp3_e4hSdjdVJ4lDw',0,0,0,'2026-12-21 15:54:51+00:00','2026-12-21 15:54:51+00:00','2026-12-21 15:54:51+00:00','2026-12-28 15:54:51+00:00',NULL);
INSERT INTO sessions VALUES('01a29950-1362-7cbf-ba42-1e6b24189176','01a29950-1229-7dab-bc5b-85f7e396a096','01a29950-133c-772b-89bd-b79daad3c7a6','01a29950-133c-7be4-9879-a19576107574','_JuIDV3Sg5GjMcmj6p2ezXQa','127.0.0.1','Firefox','macOS','qEsHk1dbgrdDuzzIhoTtzQZHqsFbg2P5RVD-bpfE1Es',0,0,0,'2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00','2026-12-28 15:55:21+00:00',NULL);
INSERT INTO sessions VALUES('01a29950-13c3-7544-9372-c32fd8f764d1','platform','01a29950-13bf-76e8-be3d-a68cb474107d','01a29950-1229-7dab-bc5b-85f7e396a096','kkmsyQ1igOg-nb-NJNnwXxS5','127.0.0.1','Firefox','macOS','ffVLUbc9OCg3DxlahktnY8Dx5J9B88-hP3BPKZkDVow',0,0,0,'2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00','2026-12-28 15:55:21+00:00',NULL);
CREATE TABLE signing_keys (
    id         text NOT NULL PRIMARY KEY,
    sealed     text NOT NULL,
    created_at timestamp
);
INSERT INTO signing_keys VALUES('01a29950-1291-75f3-893b-a57a52128dac','v1.qbIOAwpj0Thc--9YzS01PAeRx20hzi_UxtikaZbXlNr_aRuRlj2zfTioLoNKY-fJeoO0g5-iepehIiKUBZ5c2cSYu4B8NvmZ_5M9VUdwo2gtJQhYlzwH75jDaF0HCkevIrEyIPnlSQLvEp43zwU6_Iejyv808z8FIAOT_camK-abvJHRxlJBkj25mYVSgxZgpmva9VM','2026-12-21 15:54:51+00:00');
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
);
INSERT INTO challenges VALUES('01a29950-1239-7d0c-881a-bf4a11041506','platform','activation','01a29950-1229-7642-8177-aa8186f81f94','ku_h1QxCRoZMARxBFS9c4ta1UYR4tvZ9SpiMwZ77hX0','01a29950-1229-7dab-bc5b-85f7e396a096',0,'2026-12-21 15:54:51+00:00','2026-12-24 15:54:51+00:00','2026-12-21 15:54:51+00:00');
INSERT INTO challenges VALUES('01a29950-12e0-7f0c-84db-98b5e40f437a','platform','passkey_register','01a29950-1229-7642-8177-aa8186f81f94','_vZkR029ZkakKG6BwF8TpQTE__HT4BlHUCE3bBirZAY','{"challenge":"Q6ptgu8K-aCJ9bcEyZpMHz0wLrXAHF8TjGqixNbxUDI","rpId":"localhost","user_id":"MDFhMjk5NTAtMTIyOS03NjQyLTgxNzctYWE4MTg2ZjgxZjk0","expires":"0001-01-01T00:00:00Z","userVerification":"preferred","credParams":[{"type":"public-key","alg":-7},{"type":"public-key","alg":-35},{"type":"public-key","alg":-36},{"type":"public-key","alg":-257},{"type":"public-key","alg":-258},{"type":"public-key","alg":-259},{"type":"public-key","alg":-37},{"type":"public-key","alg":-38},{"type":"public-key","alg":-39},{"type":"public-key","alg":-8}]}',0,'2026-12-21 15:54:51+00:00','2026-12-21 15:59:51+00:00','2026-12-21 15:54:51+00:00');
INSERT INTO challenges VALUES('01a29950-133d-73ae-98e3-2648219ee266','01a29950-1229-7dab-bc5b-85f7e396a096','verify_link','01a29950-133c-772b-89bd-b79daad3c7a6','uv10kwGdjq2XYOGXz3ba9accL7zTN1eOMf3bvPGB7do','',0,'2026-12-21 15:55:21+00:00','2026-12-22 15:55:21+00:00','2026-12-21 15:55:21+00:00');
INSERT INTO challenges VALUES('01a29950-13ca-7b11-ba8b-86ee3f616d0c','platform','reset','01a29950-13bf-76e8-be3d-a68cb474107d','Ch33HzZuTJCr31lA4fy8rhl3EIcbP0RbPq86zouHmxM','',0,'2026-12-21 15:55:21+00:00','2026-12-21 16:40:21+00:00',NULL);
INSERT INTO challenges VALUES('01a29950-142c-784b-87bb-b0d103fa131c','platform','activation','01a29950-1429-769a-b3b1-6f2580f235eb','Vm3hzXt3d5V620Wa5kMhNtBATj7R8y8ipFTJPOzrDRQ','01a29950-1429-7b21-8617-aa064f8485d8',0,'2026-12-21 15:55:21+00:00','2026-12-24 15:55:21+00:00',NULL);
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
);
INSERT INTO authenticators VALUES('01a29950-1229-7642-8177-aa8186f81f94','v1.1eAVn6m1-YB67Uyu410nZIL5mb-TWi8ebsK7v6KkOZWHFf0wQ7WFCjBASUVvd_vfvmJehrqwXkW6EC1j',59928950);
CREATE TABLE recovery_codes (
    user_id text NOT NULL REFERENCES users (id),
    digest  text NOT NULL,
    PRIMARY KEY (user_id, digest)
) WITHOUT ROWID;
INSERT INTO recovery_codes VALUES('01a29950-1229-7642-8177-aa8186f81f94','0RRoJmU05voutzkPIZEEAjXv0MpeiCaN-GzYPrd_uwo');
INSERT INTO recovery_codes VALUES('01a29950-1229-7642-8177-aa8186f81f94','4QbesRJkIWGfpQLWZk0tN1BWt7PN2Si2Ze7qWcbf28c');
INSERT INTO recovery_codes VALUES('01a29950-1229-7642-8177-aa8186f81f94','CvLtvkxQfMkMao4NnHF6fmbmZ1785vovxl_mH3zAu2w');
INSERT INTO recovery_codes VALUES('01a29950-1229-7642-8177-aa8186f81f94','GyTFg2YaZJcGqVQ01WAYxlArxkQZnPVI15mz1tHvgI0');
INSERT INTO recovery_codes VALUES('01a29950-1229-7642-8177-aa8186f81f94','UqdNtiOSFLl3jcN-I-Hk92A0e9FoNL-CwxeYpkPIgys');
INSERT INTO recovery_codes VALUES('01a29950-1229-7642-8177-aa8186f81f94','b5nDF-MJ-asE2CJPNRBVZl2Z1WoF6aZgrhEthrdzytA');
INSERT INTO recovery_codes VALUES('01a29950-1229-7642-8177-aa8186f81f94','i0-OzmT_zixtcna4kFuMpddY9ba3jnNXCdHl14MqL6c');
INSERT INTO recovery_codes VALUES('01a29950-1229-7642-8177-aa8186f81f94','iuPzIDkpqI9AY5pmfb_DwkJJzerFRVMWsJXTZzAzcQ4');
INSERT INTO recovery_codes VALUES('01a29950-1229-7642-8177-aa8186f81f94','o7FEzajrnvQTZE0pSH58kTm1qVdCEs_dkflt-PfmIPs');
INSERT INTO recovery_codes VALUES('01a29950-1229-7642-8177-aa8186f81f94','pstDyiscY4s0zIWPL3cWwIEx18Un7OtJvPLy2VIi9WY');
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
INSERT INTO passkeys VALUES('01a29950-12e3-7acc-ba35-3e9ee63e294f','platform','01a29950-1229-7642-8177-aa8186f81f94','NFJUNU5TVlRRM0xLVFlOTTJITkFaWktWQVY','{"id":"NFJUNU5TVlRRM0xLVFlOTTJITkFaWktWQVY=","publicKey":"pQECAyYgASFYIPR2Hq1kI11DqDCZvX8oyLK5pJ+G0NLCiwFbJJAn4iTvIlggHGBOqsE3EcVLCNOYxvXjutGqlLxMF3b0BfFIb3xhJCg=","attestationType":"none","attestationFormat":"none","transport":["internal","hybrid"],"flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA==","attachment":"platform"},"attestation":{"clientDataJSON":"eyJjaGFsbGVuZ2UiOiJRNnB0Z3U4Sy1hQ0o5YmNFeVpwTUh6MHdMclhBSEY4VGpHcWl4TmJ4VURJIiwib3JpZ2luIjoiaHR0cDovL2xvY2FsaG9zdDo4MDgwIiwidHlwZSI6IndlYmF1dGhuLmNyZWF0ZSJ9","clientDataHash":"iucmzkiw4thZ/l9A9N0ZYUqKLRFTTT7yKypTZDV5/cA=","object":"o2NmbXRkbm9uZWdhdHRTdG10oGhhdXRoRGF0YVieSZYN5YgOjGh0NBcPZHZgW4/krrmihjLHmVzzuoMdl2NFAAAAAAAAAAAAAAAAAAAAAAAAAAAAGjRSVDVOU1ZUUTNMS1RZTk0ySE5BWlpLVkFWpQECAyYgASFYIPR2Hq1kI11DqDCZvX8oyLK5pJ+G0NLCiwFbJJAn4iTvIlggHGBOqsE3EcVLCNOYxvXjutGqlLxMF3b0BfFIb3xhJCg="}}','Firefox on macOS','2026-12-21 15:54:51+00:00',NULL);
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
);
INSERT INTO checkouts VALUES('cs_test_RYADMDCG5XLRVJ7QJI7LA2OTJY','professional','owner@example.com','Café Münster',0,'01a29950-1229-7dab-bc5b-85f7e396a096','01a29950-1229-7642-8177-aa8186f81f94','done','2026-12-21 15:54:51+00:00',NULL);
INSERT INTO checkouts VALUES('cs_test_ZIIJQDZDZ4I4WMVIFJPDKJSYS5','starter','buyer@example.com','Waiting',0,'01a29950-1429-7b21-8617-aa064f8485d8','01a29950-1429-769a-b3b1-6f2580f235eb','done','2026-12-21 15:55:21+00:00',NULL);
CREATE TABLE provider_events (
    id         text NOT NULL PRIMARY KEY,
    type       text NOT NULL,
    created_at timestamp NOT NULL
) WITHOUT ROWID;
INSERT INTO provider_events VALUES('evt_KG6PDXPQSHG3T4SBHMC6FIPRS2','checkout.session.completed','2026-12-21 15:54:51+00:00');
INSERT INTO provider_events VALUES('evt_MEIYHHXEWZPKILXSTBSBZGTF4V','customer.subscription.created','2026-12-21 15:54:51+00:00');
INSERT INTO provider_events VALUES('evt_MJ2DUI2M5YRPUT7ED6PYSFGQKT','checkout.session.completed','2026-12-21 15:55:21+00:00');
INSERT INTO provider_events VALUES('evt_UIY3LZSRLCKOK4HPAZHYKIRAJJ','invoice.paid','2026-12-21 15:54:51+00:00');
INSERT INTO provider_events VALUES('evt_XHX2BAMWYFXFRT7YWQLTQ33ENQ','invoice.paid','2026-12-21 15:55:21+00:00');
INSERT INTO provider_events VALUES('evt_XZARQOCAI24232ARRRNA2TGG4I','customer.subscription.created','2026-12-21 15:55:21+00:00');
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
INSERT INTO events VALUES('01a29950-1229-7a5a-b130-01175d116c9e','platform','user.created','','',NULL,'01a29950-1229-7642-8177-aa8186f81f94','','{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}','2026-12-21 15:54:51+00:00');
INSERT INTO events VALUES('01a29950-1235-7881-9383-744193e0a337','platform','organization.created','','','01a29950-1229-7dab-bc5b-85f7e396a096',NULL,'','{"name":"Café Münster","plan":"professional","slug":"cafe-munster","status":"pending"}','2026-12-21 15:54:51+00:00');
INSERT INTO events VALUES('01a29950-1235-7e18-a05c-de41fa7fb5d6','platform','membership.created','','','01a29950-1229-7dab-bc5b-85f7e396a096','01a29950-1229-7642-8177-aa8186f81f94','','{"email":"owner@example.com","role":"owner"}','2026-12-21 15:54:51+00:00');
INSERT INTO events VALUES('01a29950-1236-7078-bb97-1d2b4014ab7c','platform','subscription.updated','','','01a29950-1229-7dab-bc5b-85f7e396a096',NULL,'','{"currentPeriodEnd":"2027-01-21T15:54:51Z","name":"Café Münster","plan":"professional","slug":"cafe-munster","status":"pending"}','2026-12-21 15:54:51+00:00');
INSERT INTO events VALUES('01a29950-128c-7e50-bc6e-17eea31b9b1f','platform','user.verified','01a29950-1229-7642-8177-aa8186f81f94','owner@example.com',NULL,'01a29950-1229-7642-8177-aa8186f81f94','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2026-12-21 15:54:51+00:00');
INSERT INTO events VALUES('01a29950-128e-7044-b4da-5c4cf25f55e8','platform','organization.activated','01a29950-1229-7642-8177-aa8186f81f94','owner@example.com','01a29950-1229-7dab-bc5b-85f7e396a096',NULL,'127.0.0.1','{"name":"Café Münster","plan":"professional","slug":"cafe-munster","status":"active"}','2026-12-21 15:54:51+00:00');
INSERT INTO events VALUES('01a29950-128f-7cd1-87a5-29f169d23f51','platform','session.created','01a29950-1229-7642-8177-aa8186f81f94','owner@example.com','01a29950-1229-7dab-bc5b-85f7e396a096','01a29950-1229-7642-8177-aa8186f81f94','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"activation"}','2026-12-21 15:54:51+00:00');
INSERT INTO events VALUES('01a29950-1297-7dd9-bea7-2eb61e9d9c00','platform','user.updated','01a29950-1229-7642-8177-aa8186f81f94','owner@example.com','01a29950-1229-7dab-bc5b-85f7e396a096','01a29950-1229-7642-8177-aa8186f81f94','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2026-12-21 15:54:51+00:00');
INSERT INTO events VALUES('01a29950-12da-7ac8-bd98-d7241dfc97d3','platform','session.created','01a29950-1229-7642-8177-aa8186f81f94','owner@example.com','01a29950-1229-7dab-bc5b-85f7e396a096','01a29950-1229-7642-8177-aa8186f81f94','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}','2026-12-21 15:54:51+00:00');
INSERT INTO events VALUES('01a29950-12e4-75ef-bcf0-43d2fdf7bc9c','platform','passkey.added','01a29950-1229-7642-8177-aa8186f81f94','owner@example.com','01a29950-1229-7dab-bc5b-85f7e396a096','01a29950-1229-7642-8177-aa8186f81f94','127.0.0.1','{"change":"The passkey “Firefox on macOS” was added to your account.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2026-12-21 15:54:51+00:00');
INSERT INTO events VALUES('01a29950-12f5-79cf-9441-fdb4e3460f72','platform','mfa.enabled','01a29950-1229-7642-8177-aa8186f81f94','owner@example.com','01a29950-1229-7dab-bc5b-85f7e396a096','01a29950-1229-7642-8177-aa8186f81f94','127.0.0.1','{"change":"An authenticator app was turned on as your second factor.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-133c-7a81-a570-394e7890178b','01a29950-1229-7dab-bc5b-85f7e396a096','user.created','','',NULL,'01a29950-133c-772b-89bd-b79daad3c7a6','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"unverified"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-133c-7e9d-afa3-15879b79bcf0','01a29950-1229-7dab-bc5b-85f7e396a096','organization.created','01a29950-133c-772b-89bd-b79daad3c7a6','owner@example.com','01a29950-133c-7be4-9879-a19576107574',NULL,'127.0.0.1','{"name":"Corner Shop","slug":"corner-shop","status":"active"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-133d-714f-99cc-ed8049c8e21d','01a29950-1229-7dab-bc5b-85f7e396a096','membership.created','01a29950-133c-772b-89bd-b79daad3c7a6','owner@example.com','01a29950-133c-7be4-9879-a19576107574','01a29950-133c-772b-89bd-b79daad3c7a6','127.0.0.1','{"email":"owner@example.com","role":"owner"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-1361-70b5-8628-9b819f158a10','01a29950-1229-7dab-bc5b-85f7e396a096','user.verified','01a29950-133c-772b-89bd-b79daad3c7a6','owner@example.com',NULL,'01a29950-133c-772b-89bd-b79daad3c7a6','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-1363-70d3-8f3f-d0e3dee6948f','01a29950-1229-7dab-bc5b-85f7e396a096','session.created','01a29950-133c-772b-89bd-b79daad3c7a6','owner@example.com','01a29950-133c-7be4-9879-a19576107574','01a29950-133c-772b-89bd-b79daad3c7a6','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active","way":"verification"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-1369-7b97-8c09-38154fb8afc0','01a29950-1229-7dab-bc5b-85f7e396a096','wholesale.applied','01a29950-133c-772b-89bd-b79daad3c7a6','owner@example.com','01a29950-1229-7dab-bc5b-85f7e396a096','01a29950-133c-772b-89bd-b79daad3c7a6','127.0.0.1','{"accountType":"retail","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-136d-7cc8-adb6-2e465c9d1ed2','01a29950-1229-7dab-bc5b-85f7e396a096','wholesale.approved','01a29950-1229-7642-8177-aa8186f81f94','owner@example.com','01a29950-1229-7dab-bc5b-85f7e396a096','01a29950-133c-772b-89bd-b79daad3c7a6','127.0.0.1','{"accountType":"wholesale","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","paymentTerms":"Net 30","priceList":"Trade","state":"active"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-1374-7132-8d31-ccdba7f865b6','platform','invite.sent','01a29950-1229-7642-8177-aa8186f81f94','owner@example.com','01a29950-1229-7dab-bc5b-85f7e396a096',NULL,'127.0.0.1','{"email":"books@example.com","role":"accountant"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-13bf-7b2d-ae6c-0689898e302d','platform','user.created','','',NULL,'01a29950-13bf-76e8-be3d-a68cb474107d','127.0.0.1','{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"unverified"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-13c0-7890-a1c4-5c2801307585','platform','membership.created','01a29950-13bf-76e8-be3d-a68cb474107d','books@example.com','01a29950-1229-7dab-bc5b-85f7e396a096','01a29950-13bf-76e8-be3d-a68cb474107d','127.0.0.1','{"email":"books@example.com","role":"accountant"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-13c1-7488-a4e5-1bdd7f2ee1b5','platform','user.verified','01a29950-13bf-76e8-be3d-a68cb474107d','books@example.com',NULL,'01a29950-13bf-76e8-be3d-a68cb474107d','127.0.0.1','{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-13c3-78a3-9011-3579d992e69b','platform','session.created','01a29950-13bf-76e8-be3d-a68cb474107d','books@example.com','01a29950-1229-7dab-bc5b-85f7e396a096','01a29950-13bf-76e8-be3d-a68cb474107d','127.0.0.1','{"device":"Firefox on macOS","email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active","way":"invitation"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-13f8-7b98-a29c-f20bfce8c02b','platform','invite.sent','01a29950-1229-7642-8177-aa8186f81f94','owner@example.com','01a29950-1229-7dab-bc5b-85f7e396a096',NULL,'127.0.0.1','{"email":"invited@example.com","role":"viewer"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-1429-793a-8d36-ac902de7def9','platform','user.created','','',NULL,'01a29950-1429-769a-b3b1-6f2580f235eb','','{"email":"buyer@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-1429-7eb7-8463-a390fd7feade','platform','organization.created','','','01a29950-1429-7b21-8617-aa064f8485d8',NULL,'','{"name":"Waiting","plan":"starter","slug":"waiting","status":"pending"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-142a-73d9-bb91-2a9ed11814fc','platform','membership.created','','','01a29950-1429-7b21-8617-aa064f8485d8','01a29950-1429-769a-b3b1-6f2580f235eb','','{"email":"buyer@example.com","role":"owner"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-142a-7897-86e2-8aa22db6b859','platform','subscription.updated','','','01a29950-1429-7b21-8617-aa064f8485d8',NULL,'','{"currentPeriodEnd":"2027-01-21T15:55:21Z","name":"Waiting","plan":"starter","slug":"waiting","status":"pending"}','2026-12-21 15:55:21+00:00');
INSERT INTO events VALUES('01a29950-14b4-78fc-95a3-76065f9fb31f','platform','invite.sent','01a29950-1229-7642-8177-aa8186f81f94','owner@example.com','01a29950-1229-7dab-bc5b-85f7e396a096',NULL,'127.0.0.1','{"email":"queued@example.com","role":"viewer"}','2026-12-21 15:55:21+00:00');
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
INSERT INTO mails VALUES('01a29950-123a-710a-a0d6-011520abaffc','platform','owner@example.com','activation','','sent',1,'','2026-12-21 15:54:51+00:00','2026-12-21 15:54:51+00:00');
INSERT INTO mails VALUES('01a29950-128e-71e1-894f-67d36969a6d0','platform','owner@example.com','welcome','','sent',1,'','2026-12-21 15:54:51+00:00','2026-12-21 15:54:51+00:00');
INSERT INTO mails VALUES('01a29950-12e4-7884-9465-d8cd162c40dd','platform','owner@example.com','security_notice','','sent',1,'','2026-12-21 15:54:51+00:00','2026-12-21 15:54:51+00:00');
INSERT INTO mails VALUES('01a29950-12f5-7c21-997b-fc4329ec3522','platform','owner@example.com','security_notice','','sent',1,'','2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00');
INSERT INTO mails VALUES('01a29950-133d-76cc-b45d-b83b5679b958','01a29950-1229-7dab-bc5b-85f7e396a096','owner@example.com','verification','','sent',1,'','2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00');
INSERT INTO mails VALUES('01a29950-1361-74f3-a611-e2f3926a998e','01a29950-1229-7dab-bc5b-85f7e396a096','owner@example.com','welcome','','sent',1,'','2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00');
INSERT INTO mails VALUES('01a29950-136a-7117-a1db-b6ad2305e2a3','platform','owner@example.com','wholesale_applied','','sent',1,'','2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00');
INSERT INTO mails VALUES('01a29950-136d-7e65-9f05-1719864ab5ca','01a29950-1229-7dab-bc5b-85f7e396a096','owner@example.com','wholesale_approved','','sent',1,'','2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00');
INSERT INTO mails VALUES('01a29950-1374-737e-9696-7838b0ff53dd','platform','books@example.com','invite','','sent',1,'','2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00');
INSERT INTO mails VALUES('01a29950-13c1-7924-be5c-9cec88a35f7b','platform','books@example.com','welcome','','sent',1,'','2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00');
INSERT INTO mails VALUES('01a29950-13ca-7e82-b267-3f4e1b2588a1','platform','books@example.com','reset','','sent',1,'','2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00');
INSERT INTO mails VALUES('01a29950-13f8-7d91-a626-bad54560ece5','platform','invited@example.com','invite','','sent',1,'','2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00');
INSERT INTO mails VALUES('01a29950-142c-7a78-a82c-9e35e1627505','platform','buyer@example.com','activation','','sent',1,'','2026-12-21 15:55:21+00:00','2026-12-21 15:55:21+00:00');
INSERT INTO mails VALUES('01a29950-14b4-7d89-94c1-1877e8b6ffe7','platform','queued@example.com','invite','v1.UVOE3BW-w_HuL3H7zG7VEvnyh_wOYl32LvX987VzzJ9I__iZ22dj-AT8Rqw0y8Nk3tzg8A2NpWvXed7E_ztXt3_BhP8IwNkqVzcTHXqq6iNeUlgSl0z6xVIa1ilStRJgZdCF9JQS9oIfHf2ZodxUawP66ZnZmgpfmcV0t2I4gJVDTLuTGMUyUVEKHLYP7FWyf7hKcDlf1Ya8HIRbJVZ_K2Ko-Bi-ZfmnVBU_G8m58EPYknTbMKkP3kNM8fVMDkmBd1QPUJsBnIHCA2_5aNSE6Dg20jxWe-xxv8oNh-YLrEWMPwO3yznjXjEpZgUcgqx-sTATwosHVZnr8TTlz0DUJe-sUi8Gfu3bqpr7IVmo-1Tkb4-5_umURiqGBJ7lY8lb51ZLLamaxw','queued',0,'','2026-12-21 15:55:21+00:00',NULL);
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
INSERT INTO river_migration VALUES('main',1,'2026-12-21 15:54:51');
INSERT INTO river_migration VALUES('main',2,'2026-12-21 15:54:51');
INSERT INTO river_migration VALUES('main',3,'2026-12-21 15:54:51');
INSERT INTO river_migration VALUES('main',4,'2026-12-21 15:54:51');
INSERT INTO river_migration VALUES('main',5,'2026-12-21 15:54:51');
INSERT INTO river_migration VALUES('main',6,'2026-12-21 15:54:51');
INSERT INTO river_migration VALUES('main',7,'2026-12-21 15:54:51');
INSERT INTO river_migration VALUES('main',8,'2026-12-21 15:54:51');
CREATE TABLE river_notification (
    id integer PRIMARY KEY AUTOINCREMENT,
    created_at timestamp NOT NULL DEFAULT (datetime('now', 'subsec')),
    payload text NOT NULL,
    topic text NOT NULL,
    CONSTRAINT topic_length CHECK (length(topic) > 0 AND length(topic) < 128)
);
INSERT INTO river_notification VALUES(1,'2026-12-21 15:54:51.270','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(2,'2026-12-21 15:54:51.272','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(3,'2026-12-21 15:54:51.275','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(4,'2026-12-21 15:54:51.305','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(5,'2026-12-21 15:54:51.322','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(6,'2026-12-21 15:54:51.407','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(7,'2026-12-21 15:54:51.493','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(8,'2026-12-21 15:54:51.510','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(9,'2026-12-21 15:54:51.582','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(10,'2026-12-21 15:54:51.618','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(11,'2026-12-21 15:54:51.627','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(12,'2026-12-21 15:54:51.630','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(13,'2026-12-21 15:54:51.637','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(14,'2026-12-21 15:54:51.714','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(15,'2026-12-21 15:54:51.724','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(16,'2026-12-21 15:54:51.770','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(17,'2026-12-21 15:54:51.782','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(18,'2026-12-21 15:54:51.784','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(19,'2026-12-21 15:54:51.787','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(20,'2026-12-21 15:54:51.817','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(21,'2026-12-21 15:54:51.821','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(22,'2026-12-21 15:54:51.957','{"queue": "mail"}','river_insert');
CREATE TABLE river_queue (
    name text PRIMARY KEY NOT NULL,
    created_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
    metadata blob NOT NULL DEFAULT (jsonb('{}')),
    paused_at timestamp,
    updated_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP
);
INSERT INTO river_queue VALUES('events','2026-12-21 15:54:51.141',X'0c',NULL,'2026-12-21 15:54:51.141');
INSERT INTO river_queue VALUES('billing','2026-12-21 15:54:51.143',X'0c',NULL,'2026-12-21 15:54:51.143');
INSERT INTO river_queue VALUES('schedules','2026-12-21 15:54:51.145',X'0c',NULL,'2026-12-21 15:54:51.145');
INSERT INTO river_queue VALUES('mail','2026-12-21 15:54:51.147',X'0c',NULL,'2026-12-21 15:54:51.147');
INSERT INTO river_queue VALUES('storage','2026-12-21 15:54:51.148',X'0c',NULL,'2026-12-21 15:54:51.148');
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
INSERT INTO river_job VALUES(1,X'cc28777375626a656374c71e7375625f3643474b37525933523732504a41594732535a465a58344b4135',1,'2026-12-21 15:54:51.298',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.269',NULL,'2026-12-21 15:54:51.302','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71039303264336161663866386633383137',1,'billing','completed','2026-12-21 15:54:51.269',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(2,X'cc28777375626a656374c71e7375625f3643474b37525933523732504a41594732535a465a58344b4135',1,'2026-12-21 15:54:51.298',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.272',NULL,'2026-12-21 15:54:51.302','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71038623332376333343235303837626238',1,'billing','completed','2026-12-21 15:54:51.272',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(3,X'cc2c777375626a656374c72263735f746573745f525941444d44434735584c52564a37514a49374c41324f544a59',1,'2026-12-21 15:54:51.298',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.274',NULL,'2026-12-21 15:54:51.324','settle_checkout',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71062626134333738653931643632383262',1,'billing','completed','2026-12-21 15:54:51.274',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(4,X'cc28777375626a656374c71e7375625f3643474b37525933523732504a41594732535a465a58344b4135',1,'2026-12-21 15:54:51.320',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.304',NULL,'2026-12-21 15:54:51.325','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71037346133656135383262643665366533',1,'billing','completed','2026-12-21 15:54:51.304',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(5,X'cc2e777375626a656374c72430316132393935302d313233612d373130612d613064362d303131353230616261666663',1,'2026-12-21 15:54:51.351',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.322',NULL,'2026-12-21 15:54:51.355','send_mail',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71036353962383638323430633635316437',1,'mail','completed','2026-12-21 15:54:51.322',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(6,X'cc2e777375626a656374c72430316132393935302d313238652d373165312d383934662d363764333639363961366430',1,'2026-12-21 15:54:51.453',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.406',NULL,'2026-12-21 15:54:51.459','send_mail',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71065626336353533646364323932613163',1,'mail','completed','2026-12-21 15:54:51.406',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(7,X'cc2e777375626a656374c72430316132393935302d313265342d373838342d393436352d643863643136326334306464',1,'2026-12-21 15:54:51.504',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.493',NULL,'2026-12-21 15:54:51.508','send_mail',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71064346436356363626663353363323937',1,'mail','completed','2026-12-21 15:54:51.493',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(8,X'cc2e777375626a656374c72430316132393935302d313266352d376332312d393937622d666334333239656333353232',1,'2026-12-21 15:54:51.556',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.510',NULL,'2026-12-21 15:54:51.560','send_mail',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71064336531666237366361383865313963',1,'mail','completed','2026-12-21 15:54:51.510',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(9,X'cc2e777375626a656374c72430316132393935302d313333642d373663632d623435642d623833623536373962393538',1,'2026-12-21 15:54:51.607',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.581',NULL,'2026-12-21 15:54:51.611','send_mail',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71065623436643461323635326562343633',1,'mail','completed','2026-12-21 15:54:51.581',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(10,X'cc2e777375626a656374c72430316132393935302d313336312d373466332d613631312d653266333932366139393865',1,'2026-12-21 15:54:51.658',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.617',NULL,'2026-12-21 15:54:51.668','send_mail',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71034613165356635373936396434643063',1,'mail','completed','2026-12-21 15:54:51.617',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(11,X'cc2e777375626a656374c72430316132393935302d313336612d373131372d613164622d623661643233303565326133',1,'2026-12-21 15:54:51.658',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.626',NULL,'2026-12-21 15:54:51.669','send_mail',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71031653734356463663764373134313866',1,'mail','completed','2026-12-21 15:54:51.626',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(12,X'cc2e777375626a656374c72430316132393935302d313336642d376536352d396630352d313731393836346162356361',1,'2026-12-21 15:54:51.658',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.630',NULL,'2026-12-21 15:54:51.668','send_mail',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71063316535386539396635323230316437',1,'mail','completed','2026-12-21 15:54:51.630',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(13,X'cc2e777375626a656374c72430316132393935302d313337342d373337652d393639362d373833386230666635336464',1,'2026-12-21 15:54:51.658',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.636',NULL,'2026-12-21 15:54:51.667','send_mail',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71065633139313536313633316437613531',1,'mail','completed','2026-12-21 15:54:51.636',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(14,X'cc2e777375626a656374c72430316132393935302d313363312d373932342d626535632d396365633838613335663762',1,'2026-12-21 15:54:51.761',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.714',NULL,'2026-12-21 15:54:51.768','send_mail',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71031313162396466396161653530333938',1,'mail','completed','2026-12-21 15:54:51.714',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(15,X'cc2e777375626a656374c72430316132393935302d313363612d376538322d623236372d336634653162323538386131',1,'2026-12-21 15:54:51.761',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.723',NULL,'2026-12-21 15:54:51.768','send_mail',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71034643265323935373965633366303735',1,'mail','completed','2026-12-21 15:54:51.723',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(16,X'cc2e777375626a656374c72430316132393935302d313366382d376439312d613632362d626164353435363065636535',1,'2026-12-21 15:54:51.772',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.769',NULL,'2026-12-21 15:54:51.777','send_mail',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71066393939323361616563323039363935',1,'mail','completed','2026-12-21 15:54:51.769',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(17,X'cc28777375626a656374c71e7375625f4b51555942434f46355633575a484b34423745524241584e5558',1,'2026-12-21 15:54:51.813',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.781',NULL,'2026-12-21 15:54:51.815','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71032383330643931663430653563636366',1,'billing','completed','2026-12-21 15:54:51.781',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(18,X'cc28777375626a656374c71e7375625f4b51555942434f46355633575a484b34423745524241584e5558',1,'2026-12-21 15:54:51.813',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.784',NULL,'2026-12-21 15:54:51.815','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71064376630656639376237303566343761',1,'billing','completed','2026-12-21 15:54:51.784',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(19,X'cc2c777375626a656374c72263735f746573745f5a49494a51445a445a344934574d5649464a50444b4a53595335',1,'2026-12-21 15:54:51.813',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.786',NULL,'2026-12-21 15:54:51.823','settle_checkout',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71065316237333536306332393931653134',1,'billing','completed','2026-12-21 15:54:51.786',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(20,X'cc28777375626a656374c71e7375625f4b51555942434f46355633575a484b34423745524241584e5558',1,'2026-12-21 15:54:51.823',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.816',NULL,'2026-12-21 15:54:51.827','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71066376430386233623537613730386565',1,'billing','completed','2026-12-21 15:54:51.816',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(21,X'cc2e777375626a656374c72430316132393935302d313432632d376137382d613832632d396533356531363237353035',1,'2026-12-21 15:54:51.865',X'cb1fc71d766d5f323032365f31325f32315431355f35345f35315f303837383831','2026-12-21 15:54:51.821',NULL,'2026-12-21 15:54:51.869','send_mail',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71035616565356531613130373734666261',1,'mail','completed','2026-12-21 15:54:51.821',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(22,X'cc2e777375626a656374c72430316132393935302d313462342d376438392d393463312d313837376538623666666537',0,NULL,NULL,'2026-12-21 15:54:51.957',NULL,NULL,'send_mail',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71035363139613032303138396461623664',1,'mail','available','2026-12-21 15:54:51.957',X'0b',NULL,NULL);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('foyer_migrations',7);
INSERT INTO sqlite_sequence VALUES('river_job',22);
INSERT INTO sqlite_sequence VALUES('river_notification',22);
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
CREATE INDEX events_by_org ON events (org_id, id) WHERE org_id IS NOT NULL;
CREATE INDEX events_by_user ON events (user_id, id) WHERE user_id IS NOT NULL;
CREATE INDEX mails_by_creation ON mails (created_at);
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
COMMIT;
