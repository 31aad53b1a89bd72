PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE foyer_migrations (
		id INTEGER PRIMARY KEY AUTOINCREMENT,
		version_id INTEGER NOT NULL,
		is_applied INTEGER NOT NULL,
		tstamp TIMESTAMP DEFAULT (datetime('now'))
	);
INSERT INTO foyer_migrations VALUES(1,0,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(2,1,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(3,2,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(4,3,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(5,4,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(6,5,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(7,6,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(8,7,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(9,8,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(10,9,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(11,10,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(12,11,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(13,12,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(14,13,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(15,14,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(16,15,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(17,16,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(18,17,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(19,18,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(20,19,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(21,20,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(22,21,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(23,22,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(24,23,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(25,24,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(26,25,1,'2027-01-04 18:39:18');
INSERT INTO foyer_migrations VALUES(27,26,1,'2027-01-04 18:39:18');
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
    search_text        text NOT NULL, external_id text NOT NULL DEFAULT '', last_org_id text NOT NULL DEFAULT '', sign_up text, metadata text NOT NULL DEFAULT '', private_metadata text NOT NULL DEFAULT '', terms_agreed_at timestamp, email_assigned boolean NOT NULL DEFAULT false,
    UNIQUE (realm, id)
);
INSERT INTO users VALUES('01a2e1ff-aabd-792b-9744-cea10e66eadd','platform','owner@example.com','$argon2id$v=19$m=8,t=1,p=1$MkRUVENTQ0g0RFU2NFg1TVozSTRCRkVNNVc$UVHqSIpGgQ/a5ZSuWWPybZ24uZm23Fh/0jQ6cfAiPXI','Test','Buyer','','[{"Type":"PHONE","Label":"Büro","Value":"+14155550132"}]',1,0,1,0,0,1,0,'2027-01-04 18:39:18+00:00','2027-01-04 18:39:18+00:00',NULL,replace('owner@example.com\ntest buyer','\n',char(10)),'','01a2e1ff-aabf-76e7-bf94-839cf36def34',NULL,'','',NULL,0);
INSERT INTO users VALUES('01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d','01a2e1ff-aabf-76e7-bf94-839cf36def34','owner@example.com','$argon2id$v=19$m=8,t=1,p=1$WlFVTlY0NUVHU1hWR0xHQ1JHMkxMSEZCRTQ$oIhKNmsvsBo/xSUjMfnuzn+6w7tXLEs/BoVU99wjd5c','Test','User','',NULL,1,0,1,0,0,0,0,'2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00',NULL,replace('owner@example.com\ntest user','\n',char(10)),'','01a2e1ff-abe6-77e5-a963-8094e664d5c1',NULL,'','',NULL,0);
INSERT INTO users VALUES('01a2e1ff-ac2a-742b-95cc-6ee336f9710b','platform','books@example.com','$argon2id$v=19$m=8,t=1,p=1$RFBVREY0SlZCNUJIWUU1TjRDV1FVNzVRU0g$hynX+s2qTGi0IAu+GXpfXNhiX7eu+Kd2iXSCzcUFUN0','Test','Colleague','',NULL,1,0,1,0,0,0,0,'2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00',NULL,replace('books@example.com\ntest colleague','\n',char(10)),'','01a2e1ff-aabf-76e7-bf94-839cf36def34',NULL,'','',NULL,0);
INSERT INTO users VALUES('01a2e1ff-ac8e-70e2-a22f-dabd545211a2','platform','buyer@example.com','','Test','Buyer','',NULL,0,0,0,0,0,0,0,NULL,'2027-01-04 18:39:48+00:00',NULL,replace('buyer@example.com\ntest buyer','\n',char(10)),'','01a2e1ff-ac8f-780c-aaa8-d54b8f4fa5e6',NULL,'','',NULL,0);
INSERT INTO users VALUES('01a2e1ff-acda-7dbd-ae0e-28b1353c4293','platform','it@acme.example','$argon2id$v=19$m=8,t=1,p=1$VUFLQjZNU0dBSUxEWEFHUFRPQjJOU0NNSVc$8HSX/mpAakHiEXUMtKnNtETLI3XTLt9cloWrm/6aloc','Test','User','',NULL,1,0,1,0,0,0,0,'2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00',NULL,replace('it@acme.example\ntest user','\n',char(10)),'','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a',NULL,'','',NULL,0);
INSERT INTO users VALUES('01a2e1ff-ae01-7aea-9960-01785a77c9bb','platform','employee@acme.example','','','','',NULL,1,0,1,0,0,0,0,'2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00',NULL,replace('employee@acme.example\n','\n',char(10)),'crm-1','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a',NULL,'{"desk":"Büro 4"}','',NULL,0);
INSERT INTO users VALUES('01a2e1ff-ae2e-79c7-a30e-8e25e0e15b52','platform','listed@acme.example','','','','',NULL,0,0,0,0,0,0,0,NULL,'2027-01-04 18:39:48+00:00',NULL,replace('listed@acme.example\n','\n',char(10)),'','',NULL,'','',NULL,0);
INSERT INTO users VALUES('01a2e1ff-ae63-7b2c-b3ab-6d7ef7ba7563','platform','announced@example.com','','','','',NULL,0,0,0,0,0,0,0,NULL,'2027-01-04 18:39:48+00:00',NULL,replace('announced@example.com\n','\n',char(10)),'','',NULL,'','',NULL,0);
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
INSERT INTO wholesale_applications VALUES('01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d','01a2e1ff-aabf-76e7-bf94-839cf36def34','approved','Corner Shop','Grocer','','Net 30','Trade','','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00');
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
    search_text        text NOT NULL, stalled boolean NOT NULL DEFAULT false, lost boolean NOT NULL DEFAULT false, collection_paused boolean NOT NULL DEFAULT false, collection_resumes_at timestamp, external_id text NOT NULL DEFAULT '', metadata text NOT NULL DEFAULT '', private_metadata text NOT NULL DEFAULT '', quantity bigint NOT NULL DEFAULT 0, per_seat boolean NOT NULL DEFAULT false, next_price_id text NOT NULL DEFAULT '', next_quantity bigint NOT NULL DEFAULT 0, free_plan_id text NOT NULL DEFAULT '', grant_plan_id text NOT NULL DEFAULT '', grant_ends_at timestamp, trial_user_id text NOT NULL DEFAULT '', required_sso text, seats_unreviewed boolean NOT NULL DEFAULT false, seat_grace_ends_at timestamp, seats_fixed boolean NOT NULL DEFAULT false, warned_of timestamp, warn_at timestamp, dispute_lost_at timestamp, disputed_period_end timestamp, mode text NOT NULL DEFAULT '', sync_at timestamp, renews_often boolean NOT NULL DEFAULT false, seats_declined boolean NOT NULL DEFAULT false, upgrade_waits_until timestamp,
    UNIQUE (realm, id),
    UNIQUE (realm, slug)
);
INSERT INTO tenants VALUES('01a2e1ff-aabf-76e7-bf94-839cf36def34','platform','Café Münster','cafe-munster','US','USD','',0,0,0,'','2027-01-04 18:39:18+00:00',NULL,'active','professional','price_professional','cus_OYYS6S3VD7EMCSWMA6X77I726P','sub_B3R26SDWLSOWIMVTUGICYE5PHO',NULL,NULL,'2027-02-04 18:39:18+00:00',NULL,NULL,'2027-01-04 18:39:18+00:00',2,NULL,NULL,replace('café münster\ncafe-munster','\n',char(10)),0,0,0,NULL,'','','',1,0,'',0,'free','',NULL,'',NULL,0,NULL,0,NULL,NULL,NULL,NULL,'test','2027-01-05 00:39:18+00:00',1,0,NULL);
INSERT INTO tenants VALUES('01a2e1ff-abe6-77e5-a963-8094e664d5c1','01a2e1ff-aabf-76e7-bf94-839cf36def34','Corner Shop','corner-shop','','','',0,0,0,'','2027-01-04 18:39:48+00:00',NULL,'active','','','','',NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,replace('corner shop\ncorner-shop','\n',char(10)),0,0,0,NULL,'','','',0,0,'',0,'','',NULL,'',NULL,0,NULL,0,NULL,NULL,NULL,NULL,'',NULL,0,0,NULL);
INSERT INTO tenants VALUES('01a2e1ff-ac8f-780c-aaa8-d54b8f4fa5e6','platform','Waiting','waiting','US','USD','',0,1,0,'','2027-01-04 18:39:48+00:00',NULL,'active','starter','price_starter','cus_Z5RPNAJE7Y65T23KERL3B5HR6N','sub_RULYWPY7CP7BROH46HBP46TNVY',NULL,NULL,'2027-02-04 18:39:48+00:00',NULL,NULL,'2027-01-04 18:39:48+00:00',2,NULL,NULL,replace('waiting\nwaiting','\n',char(10)),0,0,0,NULL,'','','',1,0,'',0,'free','',NULL,'',NULL,0,NULL,0,NULL,NULL,NULL,NULL,'test','2027-01-05 00:39:48+00:00',1,0,NULL);
INSERT INTO tenants VALUES('01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','platform','Acme','acme','','','',0,0,0,'','2027-01-04 18:39:48+00:00',NULL,'trialing','starter','','','','2027-01-18 18:39:48+00:00',NULL,NULL,NULL,'2027-01-15 18:39:48+00:00',NULL,0,'2027-01-18 18:39:48+00:00','2027-01-15 18:39:48+00:00',replace('acme\nacme','\n',char(10)),0,0,0,NULL,'','','',0,0,'',0,'free','enterprise',NULL,'01a2e1ff-acda-7dbd-ae0e-28b1353c4293','{"connectionId":"01a2e1ff-adee-7dd9-a8bf-d49515589378","domains":["acme.example"]}',0,NULL,0,NULL,NULL,NULL,NULL,'',NULL,0,0,NULL);
CREATE TABLE memberships (
    org_id     text NOT NULL REFERENCES tenants (id),
    user_id    text NOT NULL REFERENCES users (id),
    role       text NOT NULL,
    created_at timestamp, seat_order bigint NOT NULL DEFAULT 0,
    PRIMARY KEY (org_id, user_id)
) WITHOUT ROWID;
INSERT INTO memberships VALUES('01a2e1ff-aabf-76e7-bf94-839cf36def34','01a2e1ff-aabd-792b-9744-cea10e66eadd','owner','2027-01-04 18:39:18+00:00',1);
INSERT INTO memberships VALUES('01a2e1ff-aabf-76e7-bf94-839cf36def34','01a2e1ff-ac2a-742b-95cc-6ee336f9710b','accountant','2027-01-04 18:39:48+00:00',2);
INSERT INTO memberships VALUES('01a2e1ff-abe6-77e5-a963-8094e664d5c1','01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d','owner','2027-01-04 18:39:48+00:00',1);
INSERT INTO memberships VALUES('01a2e1ff-ac8f-780c-aaa8-d54b8f4fa5e6','01a2e1ff-ac8e-70e2-a22f-dabd545211a2','owner','2027-01-04 18:39:48+00:00',1);
INSERT INTO memberships VALUES('01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','01a2e1ff-acda-7dbd-ae0e-28b1353c4293','owner','2027-01-04 18:39:48+00:00',1);
INSERT INTO memberships VALUES('01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','01a2e1ff-ae01-7aea-9960-01785a77c9bb','accountant','2027-01-04 18:39:48+00:00',2);
INSERT INTO memberships VALUES('01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','01a2e1ff-ae2e-79c7-a30e-8e25e0e15b52','accountant','2027-01-04 18:39:48+00:00',3);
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
INSERT INTO invites VALUES('01a2e1ff-ac07-74a7-88e0-d0fb2359f32d','platform','01a2e1ff-aabf-76e7-bf94-839cf36def34','books@example.com','accountant','01a2e1ff-aabd-792b-9744-cea10e66eadd','ahUDT4QShF87tFW2UuZzCmRGumwqPBhboB_7QWJef0A','2027-01-04 18:39:48+00:00','2027-01-11 18:39:48+00:00','2027-01-04 18:39:48+00:00');
INSERT INTO invites VALUES('01a2e1ff-ac5e-7721-b71d-720452fab038','platform','01a2e1ff-aabf-76e7-bf94-839cf36def34','invited@example.com','viewer','01a2e1ff-aabd-792b-9744-cea10e66eadd','fJeaELgpzmHYtn5ZG7NGpk5lzmO5AmcB9-ie7HBCJko','2027-01-04 18:39:48+00:00','2027-01-11 18:39:48+00:00',NULL);
INSERT INTO invites VALUES('01a2e1ff-ae6a-72ed-ba15-9afd5ffb34d8','platform','01a2e1ff-aabf-76e7-bf94-839cf36def34','queued@example.com','viewer','01a2e1ff-aabd-792b-9744-cea10e66eadd','AImoPtzMLzDYTW1f3VLnfs8vQa12vcjygXsLusjxx-E','2027-01-04 18:39:48+00:00','2027-01-11 18:39:48+00:00',NULL);
CREATE TABLE onboarding (
    org_id       text NOT NULL PRIMARY KEY REFERENCES tenants (id),
    completed    text,
    completed_at timestamp
);
INSERT INTO onboarding VALUES('01a2e1ff-aabf-76e7-bf94-839cf36def34','["profile","invite_member"]',NULL);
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
    revoked_at   timestamp, single_factor boolean NOT NULL DEFAULT false, earlier_rotations text, impersonator_id text NOT NULL DEFAULT '', impersonator_name text NOT NULL DEFAULT '', connection_id text NOT NULL DEFAULT '', confined_to text NOT NULL DEFAULT '', speaks_for_owners boolean NOT NULL DEFAULT false, confirmed_at timestamp, credential_id text NOT NULL DEFAULT '',
    FOREIGN KEY (realm, user_id) REFERENCES users (realm, id)
);
INSERT INTO sessions VALUES('01a2e1ff-aaf7-79c6-b9d6-74f5040a4a22','platform','01a2e1ff-aabd-792b-9744-cea10e66eadd','01a2e1ff-aabf-76e7-bf94-839cf36def34','gdt57n58mhEhk8WOFFd4U5aV','127.0.0.1','Firefox','macOS','O5cuLi6xewjoYF6Pouy3cFBBHHhujaUk0FW7X9KikGQ',0,0,0,'2027-01-04 18:39:18+00:00','2027-01-04 18:39:18+00:00','2027-01-04 18:39:18+00:00','2027-01-11 18:39:18+00:00','2027-01-04 18:39:18+00:00',1,NULL,'','','','',0,NULL,'');
INSERT INTO sessions VALUES('01a2e1ff-ab04-7531-9af1-ccb749eb7a4a','platform','01a2e1ff-aabd-792b-9744-cea10e66eadd','01a2e1ff-aabf-76e7-bf94-839cf36def34','gdt57n58mhEhk8WOFFd4U5aV','127.0.0.1','Firefox','macOS','j31XkpbVOitLY1AaxY1aCGMJEuwpPRExplkRPWD-3R4',0,0,0,'2027-01-04 18:39:18+00:00','2027-01-04 18:39:18+00:00','2027-01-04 18:39:18+00:00','2027-01-11 18:39:18+00:00',NULL,0,NULL,'','','','',0,NULL,'');
INSERT INTO sessions VALUES('01a2e1ff-ab10-724e-bc77-b067842b69e2','platform','01a2e1ff-aabd-792b-9744-cea10e66eadd','01a2e1ff-aabf-76e7-bf94-839cf36def34','fNOnz3Mor_VWbsIjjcwvmuQZ','127.0.0.1','Firefox','macOS','6nYoPyLuw0EbA039HRoc2FkIdVhEmZwo-7gjWGRA0sg',0,0,0,'2027-01-04 18:39:18+00:00','2027-01-04 18:39:18+00:00','2027-01-04 18:39:18+00:00','2027-01-11 18:39:18+00:00',NULL,1,NULL,'','','','',0,NULL,'');
INSERT INTO sessions VALUES('01a2e1ff-abe9-76f9-9518-c50d650f6553','01a2e1ff-aabf-76e7-bf94-839cf36def34','01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d','01a2e1ff-abe6-77e5-a963-8094e664d5c1','oFMKkjclUDTRk7knfgbZo33U','127.0.0.1','Firefox','macOS','-S0z6dqeEkUzcQH89aRR3S7llXcbhpj8C6ZMzABWVd8',0,0,0,'2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','2027-01-11 18:39:48+00:00',NULL,1,NULL,'','','','',0,NULL,'');
INSERT INTO sessions VALUES('01a2e1ff-ac2d-72d4-9deb-b599246b4197','platform','01a2e1ff-ac2a-742b-95cc-6ee336f9710b','01a2e1ff-aabf-76e7-bf94-839cf36def34','yY4LKUlTTAl6HUKrIzwZyI2r','127.0.0.1','Firefox','macOS','-2v5PHnOKFucjemaBkRndo2vc0uMdQB28eav-FaJ50I',0,0,0,'2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','2027-01-11 18:39:48+00:00',NULL,1,NULL,'','','','',0,NULL,'');
INSERT INTO sessions VALUES('01a2e1ff-acfc-7a94-9383-e3a407cd5fb9','platform','01a2e1ff-acda-7dbd-ae0e-28b1353c4293','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','vVKsR-L4_CBPbvZuyjIG_VyW','127.0.0.1','Firefox','macOS','-fom-CvHH18O-f8J657tm34cm2nFYiK_6PXNMmqlVJY',0,0,0,'2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','2027-01-11 18:39:48+00:00',NULL,1,NULL,'','','','',0,NULL,'');
INSERT INTO sessions VALUES('01a2e1ff-ae06-7552-9f72-70e3959169b4','platform','01a2e1ff-ae01-7aea-9960-01785a77c9bb','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','18EECuDac-W_Qj-QEy_t1lFo','127.0.0.1','Firefox','macOS','Ft6xoRxLNfzNNkxMm9kcV6vJd8E_bBwNVXJ0u647Vcg',0,1,0,'2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','2027-01-11 18:39:48+00:00',NULL,1,NULL,'','','01a2e1ff-adee-7dd9-a8bf-d49515589378','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a',1,NULL,'');
CREATE TABLE signing_keys (
    id         text NOT NULL PRIMARY KEY,
    sealed     text NOT NULL,
    created_at timestamp
);
INSERT INTO signing_keys VALUES('01a2e1ff-aafa-7a9b-8a91-026d175e8569','v1.WWPCU-CmAdYqWbBw8tmvv4DPvBTBnIGVsmMUO6S_ltuNNLNRyY6sqNCkbIHg4WevzQLNX7E60WnbQZxwVnOtwEhldf-qiC5qjQ-wWPqjquKMH_JP609cxfKAy_uTUn7mB6RBn4ZSjC7lLg6eWiEqRlCZBE2_L8DG9sAtNbi5hdWnS0Vusa1QxDKyhW_LoGqiI19DFMw','2027-01-04 18:39:18+00:00');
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
INSERT INTO challenges VALUES('01a2e1ff-aacf-716b-92dc-9b9c2bf06728','platform','activation','01a2e1ff-aabd-792b-9744-cea10e66eadd','fehXTzclPtr2EEKNqRw-rzaEZ5M3qyAjQSUT1pkSwRs','01a2e1ff-aabf-76e7-bf94-839cf36def34',0,'2027-01-04 18:39:18+00:00','2027-01-07 18:39:18+00:00','2027-01-04 18:39:18+00:00','');
INSERT INTO challenges VALUES('01a2e1ff-ab09-7921-8c12-ab6cc847c2d7','platform','passkey_register','01a2e1ff-aabd-792b-9744-cea10e66eadd','UHK7mTA25r5A5A0NE0cPvTm2397ycTN6l6zjxy3i2ds','{"challenge":"UsnhbCGM7NDs2HlLoakKGsw7El8jZPs0bzoz5UnD4rs","rpId":"localhost","user_id":"MDFhMmUxZmYtYWFiZC03OTJiLTk3NDQtY2VhMTBlNjZlYWRk","expires":"0001-01-01T00:00:00Z","userVerification":"preferred","credParams":[{"type":"public-key","alg":-7},{"type":"public-key","alg":-35},{"type":"public-key","alg":-36},{"type":"public-key","alg":-257},{"type":"public-key","alg":-258},{"type":"public-key","alg":-259},{"type":"public-key","alg":-37},{"type":"public-key","alg":-38},{"type":"public-key","alg":-39},{"type":"public-key","alg":-8}]}',0,'2027-01-04 18:39:18+00:00','2027-01-04 18:44:18+00:00','2027-01-04 18:39:18+00:00','01a2e1ff-ab04-7531-9af1-ccb749eb7a4a');
INSERT INTO challenges VALUES('01a2e1ff-ab12-78f1-8bd2-47b58b701a81','platform','authorization','','bSqQd2B_NLImh2ZTaYtCUt1-xgMZkfdPVmwyZDVE7l8','{"ClientID":"app_j6u7rlcuhwayo5cxng04ovnj","RedirectURI":"https://app.example.com/callback","State":"a state","Nonce":"","Challenge":"KaCww7dSwoPf2pQC82epHFxUqP8Fsrx7O7lxyaR-Krg","Scopes":["email","offline_access","openid","profile"],"Resource":"","Org":"","LoginHint":"","UserID":"","Silent":false,"SignUp":false,"AskConsent":false,"AskOrg":false,"SignedInSince":"0001-01-01T00:00:00Z","Before":"01a2e1ff-ab10-724e-bc77-b067842b69e2","Anew":false}',0,'2027-01-04 18:39:18+00:00','2027-01-11 18:39:18+00:00',NULL,'');
INSERT INTO challenges VALUES('01a2e1ff-ab1a-732b-ab3c-3d42e8dd5f07','platform','app_code','01a2e1ff-aabd-792b-9744-cea10e66eadd','QrvCzt4mDbe6kMDAf3gHNT0NWjT9B5Mlqd-EKz5HJF4','{"Grant":{"ID":"","Realm":"platform","AppID":"01a2e1ff-ab0e-7151-ab74-94cc2f99bd96","UserID":"01a2e1ff-aabd-792b-9744-cea10e66eadd","SessionID":"","Epoch":0,"OrgID":"01a2e1ff-aabf-76e7-bf94-839cf36def34","Resource":"","Scopes":["email","offline_access","openid","profile"],"SignedInAt":"2027-01-04T18:39:18Z","SingleFactor":true,"ConnectionID":"","ConfinedTo":"","SpeaksForOwners":false,"ByDevice":false,"Salt":"","Counter":0,"RotatedAt":"0001-01-01T00:00:00Z","EarlierRotations":null,"CreatedAt":"0001-01-01T00:00:00Z","ExpiresAt":"0001-01-01T00:00:00Z"},"RedirectURI":"https://app.example.com/callback","Challenge":"KaCww7dSwoPf2pQC82epHFxUqP8Fsrx7O7lxyaR-Krg","Nonce":"","Unasked":false}',0,'2027-01-04 18:39:18+00:00','2027-01-04 18:40:18+00:00','2027-01-04 18:39:18+00:00','01a2e1ff-ab10-724e-bc77-b067842b69e2');
INSERT INTO challenges VALUES('01a2e1ff-abbc-78bf-b65b-a09beeb349e1','01a2e1ff-aabf-76e7-bf94-839cf36def34','verify_link','01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d','BrwGubOMva-3eZpuikF23utnBe9aC29EFY8DIsMtE0c','',0,'2027-01-04 18:39:48+00:00','2027-01-05 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO challenges VALUES('01a2e1ff-ac36-7e16-bd1a-631c92338913','platform','reset','01a2e1ff-ac2a-742b-95cc-6ee336f9710b','sLi9pkUNOnZygkcDLUzMexCbVCau8SXovE4ICGS7yoE','',0,'2027-01-04 18:39:48+00:00','2027-01-04 19:24:48+00:00',NULL,'');
INSERT INTO challenges VALUES('01a2e1ff-ac93-70a3-b355-0d635f677755','platform','activation','01a2e1ff-ac8e-70e2-a22f-dabd545211a2','eX04RukCEAqoidb-acgbyEPCD3S6nOn1r4pRBu2r9_0','01a2e1ff-ac8f-780c-aaa8-d54b8f4fa5e6',0,'2027-01-04 18:39:48+00:00','2027-01-07 18:39:48+00:00',NULL,'');
INSERT INTO challenges VALUES('01a2e1ff-acdb-7962-91bf-9ac0d09796c2','platform','verify_link','01a2e1ff-acda-7dbd-ae0e-28b1353c4293','snh8XUurjsuEY7BaACQgoPf4HHtMp_EEFpgGAEAGE44','',0,'2027-01-04 18:39:48+00:00','2027-01-05 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO challenges VALUES('01a2e1ff-adf5-72c7-a244-b9697e512ec9','platform','connection_trip','01a2e1ff-adee-7dd9-a8bf-d49515589378','1oNkhgqzlyQJehuRtwgo2ZhohHK24g3Ihm4r3_BG5fU','{"connectionId":"01a2e1ff-adee-7dd9-a8bf-d49515589378","nonce":"FAc1xc9006w_3EPeDKFBHtQwJe-zOiYrS7uWBR4czX4","verifier":"WVp_crGCeXBkyU6LtpLJR0Dxs6CYmDSqpIpXZYmtshA","browser":"Ly635_AFLA7Eu_SK04671AHXH1T5lfViwWljm7tjGj0"}',0,'2027-01-04 18:39:48+00:00','2027-01-04 18:54:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO challenges VALUES('01a2e1ff-adfe-7bbf-b9e8-e65896847402','platform','connection_arrival','01a2e1ff-adee-7dd9-a8bf-d49515589378','p4xIXs5qCrd1l2KCPLYEEfkH_b9GrNz-74romRXfVdc','{"connectionId":"01a2e1ff-adee-7dd9-a8bf-d49515589378","nonce":"FAc1xc9006w_3EPeDKFBHtQwJe-zOiYrS7uWBR4czX4","verifier":"WVp_crGCeXBkyU6LtpLJR0Dxs6CYmDSqpIpXZYmtshA","browser":"Ly635_AFLA7Eu_SK04671AHXH1T5lfViwWljm7tjGj0","claim":{"subject":"employee@acme.example","email":"employee@acme.example","groups":["Finance"],"attributes":["email","firstName","lastName","groups"]},"fingerprint":"b8d20180ed9a6c962111c982f66b4423"}',0,'2027-01-04 18:39:48+00:00','2027-01-04 18:44:48+00:00','2027-01-04 18:39:48+00:00','');
CREATE TABLE rate_limits (
    id             text NOT NULL PRIMARY KEY,
    attempts       integer NOT NULL,
    window_ends_at timestamp NOT NULL,
    ends_at        timestamp NOT NULL
, held integer NOT NULL DEFAULT 0, held_until timestamp) WITHOUT ROWID;
CREATE TABLE authenticators (
    user_id       text NOT NULL PRIMARY KEY REFERENCES users (id),
    sealed_secret text NOT NULL,
    last_step     bigint NOT NULL
, set_up_elsewhere boolean NOT NULL DEFAULT false);
INSERT INTO authenticators VALUES('01a2e1ff-aabd-792b-9744-cea10e66eadd','v1.nJDXEx1t5m0xfxxK5YB3XgZ8_ME4TJCn57br-_sVkZeOmLDWAkdK-MKcLzXMDr7VWkyiiwN7lRKTRZid',59969599,0);
CREATE TABLE recovery_codes (
    user_id text NOT NULL REFERENCES users (id),
    digest  text NOT NULL,
    PRIMARY KEY (user_id, digest)
) WITHOUT ROWID;
INSERT INTO recovery_codes VALUES('01a2e1ff-aabd-792b-9744-cea10e66eadd','37XKGdkht3kQ5QveaUdjRp0HIXjOJ5oPKoshu81HkVg');
INSERT INTO recovery_codes VALUES('01a2e1ff-aabd-792b-9744-cea10e66eadd','B00UuPElfLV6cm-ZOapr9ULFTOE69wWuUy4XIgTCVUE');
INSERT INTO recovery_codes VALUES('01a2e1ff-aabd-792b-9744-cea10e66eadd','EKDSHMfELB6LblDKKwQhAZw598oZx2ExVXK5eRKScds');
INSERT INTO recovery_codes VALUES('01a2e1ff-aabd-792b-9744-cea10e66eadd','H1MowfzSYlUQxPcTDMigsEXnCpfgUnOHPL2kNqBKbfo');
INSERT INTO recovery_codes VALUES('01a2e1ff-aabd-792b-9744-cea10e66eadd','Jixb6R8U5K2lFJHV8tSi7vLw1rgSk48oUXtnFs-Pg34');
INSERT INTO recovery_codes VALUES('01a2e1ff-aabd-792b-9744-cea10e66eadd','PNwG700sMTZ5r2IJJrGyDtJtla3E7y96pZx6WK-gaR4');
INSERT INTO recovery_codes VALUES('01a2e1ff-aabd-792b-9744-cea10e66eadd','evEu1P-j8IgwmyuB9LN4APaY9n0MZq2Pe5Oacxtw9eo');
INSERT INTO recovery_codes VALUES('01a2e1ff-aabd-792b-9744-cea10e66eadd','ggU1dWcm8r5VY2D0WWn2sNtsTew4Ai26SHATQpQ0h90');
INSERT INTO recovery_codes VALUES('01a2e1ff-aabd-792b-9744-cea10e66eadd','l8Wb0Q45P9UWyTCwkKeBPNc_DMUmmheLqAH8UjMpnCw');
INSERT INTO recovery_codes VALUES('01a2e1ff-aabd-792b-9744-cea10e66eadd','pP3DROYJ3HoUdP0JwVYWWYRZWlCA_4AQU-Zgrz3JU1Q');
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
INSERT INTO passkeys VALUES('01a2e1ff-ab0b-790d-b0e2-26f852461e5d','platform','01a2e1ff-aabd-792b-9744-cea10e66eadd','RkZBTlVNSVZNVkY2QUlPS0dJTzVZTkdMVlc','{"id":"RkZBTlVNSVZNVkY2QUlPS0dJTzVZTkdMVlc=","publicKey":"pQECAyYgASFYILyKtNOZ8ttyAizj+0C1OjWv4nvwbEfZEIQVk62OPMuoIlggUrgM/XU6pGdbZ+aSlbQuMnDgT1aw2ea2wuBS6g9VqJ8=","attestationType":"none","attestationFormat":"none","transport":["internal","hybrid"],"flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA==","attachment":"platform"},"attestation":{"clientDataJSON":"eyJjaGFsbGVuZ2UiOiJVc25oYkNHTTdORHMySGxMb2FrS0dzdzdFbDhqWlBzMGJ6b3o1VW5ENHJzIiwib3JpZ2luIjoiaHR0cDovL2xvY2FsaG9zdDo4MDgwIiwidHlwZSI6IndlYmF1dGhuLmNyZWF0ZSJ9","clientDataHash":"R91uytcPa7lz5CB0Ca+0l1s/odIHrwafaInB4fBj9hc=","object":"o2NmbXRkbm9uZWdhdHRTdG10oGhhdXRoRGF0YVieSZYN5YgOjGh0NBcPZHZgW4/krrmihjLHmVzzuoMdl2NFAAAAAAAAAAAAAAAAAAAAAAAAAAAAGkZGQU5VTUlWTVZGNkFJT0tHSU81WU5HTFZXpQECAyYgASFYILyKtNOZ8ttyAizj+0C1OjWv4nvwbEfZEIQVk62OPMuoIlggUrgM/XU6pGdbZ+aSlbQuMnDgT1aw2ea2wuBS6g9VqJ8="}}','Firefox on macOS','2027-01-04 18:39:18+00:00',NULL);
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
INSERT INTO checkouts VALUES('cs_test_5FSM7HQ4A2LYUD6XA65ZCKGWLA','professional','owner@example.com','Café Münster',0,'01a2e1ff-aabf-76e7-bf94-839cf36def34','01a2e1ff-aabd-792b-9744-cea10e66eadd','done','2027-01-04 18:39:18+00:00',NULL,'','owner@example.com','sub_B3R26SDWLSOWIMVTUGICYE5PHO','','',0);
INSERT INTO checkouts VALUES('cs_test_NNUHBNBX52VPANM5FJL6B7XNS5','starter','buyer@example.com','Waiting',0,'01a2e1ff-ac8f-780c-aaa8-d54b8f4fa5e6','01a2e1ff-ac8e-70e2-a22f-dabd545211a2','done','2027-01-04 18:39:48+00:00',NULL,'','buyer@example.com','sub_RULYWPY7CP7BROH46HBP46TNVY','','',0);
CREATE TABLE provider_events (
    id         text NOT NULL PRIMARY KEY,
    type       text NOT NULL,
    created_at timestamp NOT NULL
) WITHOUT ROWID;
INSERT INTO provider_events VALUES('evt_42XLKV5QJ4OYK7KF4L7YE4FYV6','invoice.paid','2027-01-04 18:39:18+00:00');
INSERT INTO provider_events VALUES('evt_6PXWX4H2ZB4GP6Q2STZKHKWAA6','customer.subscription.created','2027-01-04 18:39:48+00:00');
INSERT INTO provider_events VALUES('evt_K3TX7QBMZZZXQWY5CY2ODTHSGS','invoice.paid','2027-01-04 18:39:48+00:00');
INSERT INTO provider_events VALUES('evt_PYQ5QWNQMTOKGCVIQPC54EMFIM','checkout.session.completed','2027-01-04 18:39:48+00:00');
INSERT INTO provider_events VALUES('evt_RCU26YQWFNWNHIEBALIZQNALGD','customer.subscription.created','2027-01-04 18:39:18+00:00');
INSERT INTO provider_events VALUES('evt_RV5ZFUEUA2W4QMDUZ64FULMF4J','checkout.session.completed','2027-01-04 18:39:18+00:00');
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
INSERT INTO river_migration VALUES('main',1,'2027-01-04 18:39:18');
INSERT INTO river_migration VALUES('main',2,'2027-01-04 18:39:18');
INSERT INTO river_migration VALUES('main',3,'2027-01-04 18:39:18');
INSERT INTO river_migration VALUES('main',4,'2027-01-04 18:39:18');
INSERT INTO river_migration VALUES('main',5,'2027-01-04 18:39:18');
INSERT INTO river_migration VALUES('main',6,'2027-01-04 18:39:18');
INSERT INTO river_migration VALUES('main',7,'2027-01-04 18:39:18');
INSERT INTO river_migration VALUES('main',8,'2027-01-04 18:39:18');
CREATE TABLE river_notification (
    id integer PRIMARY KEY AUTOINCREMENT,
    created_at timestamp NOT NULL DEFAULT (datetime('now', 'subsec')),
    payload text NOT NULL,
    topic text NOT NULL,
    CONSTRAINT topic_length CHECK (length(topic) > 0 AND length(topic) < 128)
);
INSERT INTO river_notification VALUES(1,'2027-01-04 18:39:18.607','{"queue": "schedules"}','river_insert');
INSERT INTO river_notification VALUES(2,'2027-01-04 18:39:18.674','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(3,'2027-01-04 18:39:18.676','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(4,'2027-01-04 18:39:18.678','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(5,'2027-01-04 18:39:18.719','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(6,'2027-01-04 18:39:18.736','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(7,'2027-01-04 18:39:18.775','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(8,'2027-01-04 18:39:18.796','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(9,'2027-01-04 18:39:18.814','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(10,'2027-01-04 18:39:18.962','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(11,'2027-01-04 18:39:18.978','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(12,'2027-01-04 18:39:19.016','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(13,'2027-01-04 18:39:19.033','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(14,'2027-01-04 18:39:19.040','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(15,'2027-01-04 18:39:19.048','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(16,'2027-01-04 18:39:19.083','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(17,'2027-01-04 18:39:19.095','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(18,'2027-01-04 18:39:19.135','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(19,'2027-01-04 18:39:19.147','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(20,'2027-01-04 18:39:19.149','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(21,'2027-01-04 18:39:19.151','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(22,'2027-01-04 18:39:19.183','{"queue": "billing"}','river_insert');
INSERT INTO river_notification VALUES(23,'2027-01-04 18:39:19.187','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(24,'2027-01-04 18:39:19.260','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(25,'2027-01-04 18:39:19.292','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(26,'2027-01-04 18:39:19.537','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(27,'2027-01-04 18:39:19.556','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(28,'2027-01-04 18:39:19.573','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(29,'2027-01-04 18:39:19.589','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(30,'2027-01-04 18:39:19.594','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(31,'2027-01-04 18:39:19.653','{"queue": "events"}','river_insert');
INSERT INTO river_notification VALUES(32,'2027-01-04 18:39:19.659','{"queue": "mail"}','river_insert');
CREATE TABLE river_queue (
    name text PRIMARY KEY NOT NULL,
    created_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
    metadata blob NOT NULL DEFAULT (jsonb('{}')),
    paused_at timestamp,
    updated_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP
);
INSERT INTO river_queue VALUES('bulk','2027-01-04 18:39:18.445',X'0c',NULL,'2027-01-04 18:39:19.632');
INSERT INTO river_queue VALUES('storage','2027-01-04 18:39:18.447',X'0c',NULL,'2027-01-04 18:39:19.629');
INSERT INTO river_queue VALUES('billing','2027-01-04 18:39:18.448',X'0c',NULL,'2027-01-04 18:39:19.634');
INSERT INTO river_queue VALUES('seats','2027-01-04 18:39:18.450',X'0c',NULL,'2027-01-04 18:39:19.630');
INSERT INTO river_queue VALUES('schedules','2027-01-04 18:39:18.450',X'0c',NULL,'2027-01-04 18:39:19.634');
INSERT INTO river_queue VALUES('events','2027-01-04 18:39:18.451',X'0c',NULL,'2027-01-04 18:39:19.632');
INSERT INTO river_queue VALUES('mail','2027-01-04 18:39:18.453',X'0c',NULL,'2027-01-04 18:39:19.635');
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
INSERT INTO river_job VALUES(1,X'9c777375626a65637407',1,'2027-01-04 18:39:18.611',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:18.606',NULL,'2027-01-04 18:39:18.616','find_problems',1,X'cc3087706572696f64696301c71272697665723a756e697175655f6e6f6e6365c71065656661343066363563313737346439',1,'schedules','completed','2027-01-04 18:39:18.605',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(2,X'9c777375626a65637407',1,'2027-01-04 18:39:18.611',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:18.606',NULL,'2027-01-04 18:39:18.616','sweep',1,X'cc3087706572696f64696301c71272697665723a756e697175655f6e6f6e6365c71065316136313861616261636632353530',1,'schedules','completed','2027-01-04 18:39:18.605',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(3,X'9c777375626a65637407',1,'2027-01-04 18:39:18.621',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:18.606',NULL,'2027-01-04 18:39:18.627','recount',1,X'cc3087706572696f64696301c71272697665723a756e697175655f6e6f6e6365c71062326531363661613634383737386566',1,'schedules','completed','2027-01-04 18:39:18.605',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(4,X'9c777375626a65637407',1,'2027-01-04 18:39:18.621',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:18.606',NULL,'2027-01-04 18:39:18.626','clean_up',1,X'cc3087706572696f64696301c71272697665723a756e697175655f6e6f6e6365c71066656237626562316136623935363566',1,'schedules','completed','2027-01-04 18:39:18.605',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(5,X'cc28777375626a656374c71e7375625f42335232365344574c534f57494d56545547494359453550484f',1,'2027-01-04 18:39:18.712',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:18.674',NULL,'2027-01-04 18:39:18.717','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71036306463396130316234386134623235',1,'billing','completed','2027-01-04 18:39:18.674',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(6,X'cc28777375626a656374c71e7375625f42335232365344574c534f57494d56545547494359453550484f',1,'2027-01-04 18:39:18.712',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:18.676',NULL,'2027-01-04 18:39:18.717','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71035663163633930353132613537306465',1,'billing','completed','2027-01-04 18:39:18.676',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(7,X'cc2c777375626a656374c72263735f746573745f3546534d3748513441324c59554436584136355a434b47574c41',1,'2027-01-04 18:39:18.712',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:18.678',NULL,'2027-01-04 18:39:18.737','settle_checkout',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71030383064663238333531366465666264',1,'billing','completed','2027-01-04 18:39:18.678',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(8,X'cc28777375626a656374c71e7375625f42335232365344574c534f57494d56545547494359453550484f',1,'2027-01-04 18:39:18.733',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:18.718',NULL,'2027-01-04 18:39:18.739','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71065626365613164303130316662363939',1,'billing','completed','2027-01-04 18:39:18.718',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(9,X'cc2e777375626a656374c72430316132653166662d616163662d373536392d626437302d366564653232303938303039',1,'2027-01-04 18:39:18.763',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:18.735',NULL,'2027-01-04 18:39:18.767','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71038356330346361366230356539363231',1,'mail','completed','2027-01-04 18:39:18.735',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(10,X'cc2e777375626a656374c72430316132653166662d616166362d376130302d393737342d393439376563316431316130',1,'2027-01-04 18:39:18.816',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:18.775',NULL,'2027-01-04 18:39:18.821','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71031383466346435333161363633343933',1,'mail','completed','2027-01-04 18:39:18.775',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(11,X'cc2e777375626a656374c72430316132653166662d616230622d376633342d626230612d666633306532323861313263',1,'2027-01-04 18:39:18.816',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:18.796',NULL,'2027-01-04 18:39:18.822','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71037333363616362306662623630303231',1,'mail','completed','2027-01-04 18:39:18.796',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(12,X'cc2e777375626a656374c72430316132653166662d616231642d376332362d616336312d376630376337323963303766',1,'2027-01-04 18:39:18.816',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:18.814',NULL,'2027-01-04 18:39:18.822','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71066343338346431363365373038653866',1,'mail','completed','2027-01-04 18:39:18.814',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(13,X'cc2e777375626a656374c72430316132653166662d616262312d373863392d616562662d396438623463636664323935',1,'2027-01-04 18:39:18.970',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:18.961',NULL,'2027-01-04 18:39:18.981','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71065376233323831666232623737333663',1,'mail','completed','2027-01-04 18:39:18.961',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(14,X'cc2e777375626a656374c72430316132653166662d616263302d376533322d626163352d373532323534653162333463',1,'2027-01-04 18:39:18.996',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:18.977',NULL,'2027-01-04 18:39:19.024','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71039363461306232323430323734653731',1,'mail','completed','2027-01-04 18:39:18.977',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(15,X'cc2e777375626a656374c72430316132653166662d616265372d376537372d616465632d376235653235646134663638',1,'2027-01-04 18:39:19.025',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.016',NULL,'2027-01-04 18:39:19.036','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71064633264643531643539343634653665',1,'mail','completed','2027-01-04 18:39:19.016',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(16,X'cc2e777375626a656374c72430316132653166662d616266372d376466322d383537632d373337396666636663363961',1,'2027-01-04 18:39:19.036',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.032',NULL,'2027-01-04 18:39:19.044','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71034313230396238336430633035336139',1,'mail','completed','2027-01-04 18:39:19.032',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(17,X'cc2e777375626a656374c72430316132653166662d616266662d373635372d383538632d363137396534316534616665',1,'2027-01-04 18:39:19.076',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.039',NULL,'2027-01-04 18:39:19.081','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71061663263383838643666616538653466',1,'mail','completed','2027-01-04 18:39:19.039',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(18,X'cc2e777375626a656374c72430316132653166662d616330372d376461322d386332632d373363393133643264326632',1,'2027-01-04 18:39:19.076',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.048',NULL,'2027-01-04 18:39:19.080','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71033613262303539643935363761326666',1,'mail','completed','2027-01-04 18:39:19.048',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(19,X'cc2e777375626a656374c72430316132653166662d616332622d373532392d396337642d626435623538306262613634',1,'2027-01-04 18:39:19.087',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.083',NULL,'2027-01-04 18:39:19.090','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71036336362316164626364613334326263',1,'mail','completed','2027-01-04 18:39:19.083',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(20,X'cc2e777375626a656374c72430316132653166662d616333372d373065332d613232652d646439353166336538396362',1,'2027-01-04 18:39:19.127',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.095',NULL,'2027-01-04 18:39:19.131','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71064643562376530646266383165346236',1,'mail','completed','2027-01-04 18:39:19.095',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(21,X'cc2e777375626a656374c72430316132653166662d616335652d376437652d383134632d313839363734636461356331',1,'2027-01-04 18:39:19.137',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.135',NULL,'2027-01-04 18:39:19.141','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71037623633313031306666323035366263',1,'mail','completed','2027-01-04 18:39:19.135',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(22,X'cc28777375626a656374c71e7375625f52554c595750593743503742524f4834364842503436544e5659',1,'2027-01-04 18:39:19.179',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.146',NULL,'2027-01-04 18:39:19.181','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71065313031343538656362636265323738',1,'billing','completed','2027-01-04 18:39:19.146',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(23,X'cc28777375626a656374c71e7375625f52554c595750593743503742524f4834364842503436544e5659',1,'2027-01-04 18:39:19.179',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.149',NULL,'2027-01-04 18:39:19.182','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71064353236653035353263653835623634',1,'billing','completed','2027-01-04 18:39:19.149',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(24,X'cc2c777375626a656374c72263735f746573745f4e4e5548424e425835325650414e4d35464a4c364237584e5335',1,'2027-01-04 18:39:19.179',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.151',NULL,'2027-01-04 18:39:19.189','settle_checkout',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71065333166366331393132303331303537',1,'billing','completed','2027-01-04 18:39:19.151',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(25,X'cc28777375626a656374c71e7375625f52554c595750593743503742524f4834364842503436544e5659',1,'2027-01-04 18:39:19.189',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.183',NULL,'2027-01-04 18:39:19.192','sync_subscription',300,X'cc26c71272697665723a756e697175655f6e6f6e6365c71036353063396130313431326466333535',1,'billing','completed','2027-01-04 18:39:19.183',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(26,X'cc2e777375626a656374c72430316132653166662d616339332d373232372d393666612d666638336163343732306539',1,'2027-01-04 18:39:19.229',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.187',NULL,'2027-01-04 18:39:19.233','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71065623230666138656461396363336134',1,'mail','completed','2027-01-04 18:39:19.187',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(27,X'cc2e777375626a656374c72430316132653166662d616364622d376364322d613535642d383431656230623638343834',1,'2027-01-04 18:39:19.280',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.260',NULL,'2027-01-04 18:39:19.284','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71031316437393332383438326663386331',1,'mail','completed','2027-01-04 18:39:19.260',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(28,X'cc2e777375626a656374c72430316132653166662d616366622d376133382d386462342d613132656364623232323163',1,'2027-01-04 18:39:19.331',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.292',NULL,'2027-01-04 18:39:19.336','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71033323536646166336436343233383239',1,'mail','completed','2027-01-04 18:39:19.292',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(29,X'cc2e777375626a656374c72430316132653166662d616466302d373636382d383763342d303534383261333662626666',1,'2027-01-04 18:39:19.586',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.536',NULL,'2027-01-04 18:39:19.592','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71033633938663565613036396166643839',1,'mail','completed','2027-01-04 18:39:19.536',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(30,X'cc2e777375626a656374c72430316132653166662d616530332d373262362d623039622d616330336638313930373534',1,'2027-01-04 18:39:19.586',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.555',NULL,'2027-01-04 18:39:19.592','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71034653930386466316534613234313638',1,'mail','completed','2027-01-04 18:39:19.555',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(31,X'cc2e777375626a656374c72430316132653166662d616531352d373232362d383637392d626632363436303038653261',1,'2027-01-04 18:39:19.586',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.573',NULL,'2027-01-04 18:39:19.592','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71033633534633835633937616432616532',1,'mail','completed','2027-01-04 18:39:19.573',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(32,X'cc2e777375626a656374c72430316132653166662d616532342d373836662d623465382d383063366664636430303065',1,'2027-01-04 18:39:19.596',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.589',NULL,'2027-01-04 18:39:19.602','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71035666538616530363135303937316337',1,'mail','completed','2027-01-04 18:39:19.589',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(33,X'cc2e777375626a656374c72430316132653166662d616532392d376536312d393761612d643133343836613433393336',1,'2027-01-04 18:39:19.596',X'cb1fc71d766d5f323032375f30315f30345431385f33395f31385f343435313437','2027-01-04 18:39:19.594',NULL,'2027-01-04 18:39:19.602','send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71036353864316334366132613663333939',1,'mail','completed','2027-01-04 18:39:19.594',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(34,X'cc2e777375626a656374c72430316132653166662d616536312d373164352d393264362d353261383239383037663430',0,NULL,NULL,'2027-01-04 18:39:19.652',NULL,NULL,'deliver_webhooks',60,X'cc26c71272697665723a756e697175655f6e6f6e6365c71037653731656431386233356664623166',1,'events','available','2027-01-04 18:39:19.652',X'0b',NULL,NULL);
INSERT INTO river_job VALUES(35,X'cc2e777375626a656374c72430316132653166662d616536612d373864302d613765642d666465376161653337613031',0,NULL,NULL,'2027-01-04 18:39:19.659',NULL,NULL,'send_mail',660,X'cc26c71272697665723a756e697175655f6e6f6e6365c71065613434383030663362633431623838',1,'mail','available','2027-01-04 18:39:19.659',X'0b',NULL,NULL);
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
INSERT INTO events VALUES('01a2e1ff-aabe-7045-9768-ad25f0a68251','platform','user.created','','',NULL,'01a2e1ff-aabd-792b-9744-cea10e66eadd','','{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}','2027-01-04 18:39:18+00:00');
INSERT INTO events VALUES('01a2e1ff-aac8-7037-9a38-d2f6f6c96644','platform','organization.created','','','01a2e1ff-aabf-76e7-bf94-839cf36def34',NULL,'','{"name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","slug":"cafe-munster","status":"pending"}','2027-01-04 18:39:18+00:00');
INSERT INTO events VALUES('01a2e1ff-aac9-7e11-bc9c-56723ceb9f18','platform','membership.created','','','01a2e1ff-aabf-76e7-bf94-839cf36def34','01a2e1ff-aabd-792b-9744-cea10e66eadd','','{"email":"owner@example.com","role":"owner"}','2027-01-04 18:39:18+00:00');
INSERT INTO events VALUES('01a2e1ff-aaca-72c3-8b61-ed693e246399','platform','subscription.updated','','','01a2e1ff-aabf-76e7-bf94-839cf36def34',NULL,'','{"currentPeriodEnd":"2027-02-04T18:39:18Z","name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","previousPaid":"false","previousPlanSource":"none","slug":"cafe-munster","status":"pending"}','2027-01-04 18:39:18+00:00');
INSERT INTO events VALUES('01a2e1ff-aaf4-7aeb-9040-09667e3657d4','platform','user.verified','01a2e1ff-aabd-792b-9744-cea10e66eadd','owner@example.com',NULL,'01a2e1ff-aabd-792b-9744-cea10e66eadd','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2027-01-04 18:39:18+00:00');
INSERT INTO events VALUES('01a2e1ff-aaf6-75c5-9ace-8a3a01a54ea4','platform','organization.activated','01a2e1ff-aabd-792b-9744-cea10e66eadd','owner@example.com','01a2e1ff-aabf-76e7-bf94-839cf36def34',NULL,'127.0.0.1','{"name":"Café Münster","paid":"true","plan":"professional","planSource":"subscription","slug":"cafe-munster","status":"active"}','2027-01-04 18:39:18+00:00');
INSERT INTO events VALUES('01a2e1ff-aaf8-77f0-9295-930fb2d52bba','platform','session.created','01a2e1ff-aabd-792b-9744-cea10e66eadd','owner@example.com','01a2e1ff-aabf-76e7-bf94-839cf36def34','01a2e1ff-aabd-792b-9744-cea10e66eadd','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"activation"}','2027-01-04 18:39:18+00:00');
INSERT INTO events VALUES('01a2e1ff-ab01-72e9-b69d-b199d2a70c05','platform','user.updated','01a2e1ff-aabd-792b-9744-cea10e66eadd','owner@example.com','01a2e1ff-aabf-76e7-bf94-839cf36def34','01a2e1ff-aabd-792b-9744-cea10e66eadd','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2027-01-04 18:39:18+00:00');
INSERT INTO events VALUES('01a2e1ff-ab04-7d6c-8cb0-cba4f840c5cc','platform','session.created','01a2e1ff-aabd-792b-9744-cea10e66eadd','owner@example.com','01a2e1ff-aabf-76e7-bf94-839cf36def34','01a2e1ff-aabd-792b-9744-cea10e66eadd','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}','2027-01-04 18:39:18+00:00');
INSERT INTO events VALUES('01a2e1ff-ab0b-7dbc-9eaa-e4e4e10aef39','platform','passkey.added','01a2e1ff-aabd-792b-9744-cea10e66eadd','owner@example.com','01a2e1ff-aabf-76e7-bf94-839cf36def34','01a2e1ff-aabd-792b-9744-cea10e66eadd','127.0.0.1','{"change":"The passkey “Firefox on macOS” was added to your account.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2027-01-04 18:39:18+00:00');
INSERT INTO events VALUES('01a2e1ff-ab0e-7544-9269-88d35726fec2','platform','admin.app_created','','admin key',NULL,NULL,'127.0.0.1','{"app":"Ledger","clientId":"app_j6u7rlcuhwayo5cxng04ovnj"}','2027-01-04 18:39:18+00:00');
INSERT INTO events VALUES('01a2e1ff-ab10-774c-b676-c680ebc54a11','platform','session.created','01a2e1ff-aabd-792b-9744-cea10e66eadd','owner@example.com','01a2e1ff-aabf-76e7-bf94-839cf36def34','01a2e1ff-aabd-792b-9744-cea10e66eadd','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active","way":"password"}','2027-01-04 18:39:18+00:00');
INSERT INTO events VALUES('01a2e1ff-ab1d-76ed-8612-02c8424a8d68','platform','consent.granted','01a2e1ff-aabd-792b-9744-cea10e66eadd','owner@example.com','01a2e1ff-aabf-76e7-bf94-839cf36def34','01a2e1ff-aabd-792b-9744-cea10e66eadd','127.0.0.1','{"app":"Ledger","clientId":"app_j6u7rlcuhwayo5cxng04ovnj","email":"owner@example.com","firstName":"Test","lastName":"Buyer","scope":"email offline_access openid profile","state":"active"}','2027-01-04 18:39:18+00:00');
INSERT INTO events VALUES('01a2e1ff-abb1-7747-8d9c-51c9e08df58f','platform','mfa.enabled','01a2e1ff-aabd-792b-9744-cea10e66eadd','owner@example.com','01a2e1ff-aabf-76e7-bf94-839cf36def34','01a2e1ff-aabd-792b-9744-cea10e66eadd','127.0.0.1','{"change":"An authenticator app was turned on as your second factor.","email":"owner@example.com","firstName":"Test","lastName":"Buyer","state":"active"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-abbc-7438-8754-b108416be89d','01a2e1ff-aabf-76e7-bf94-839cf36def34','user.created','','',NULL,'01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"unverified"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-abe6-73b7-8891-e9dd1549834a','01a2e1ff-aabf-76e7-bf94-839cf36def34','user.verified','01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d','owner@example.com',NULL,'01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d','127.0.0.1','{"email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-abe7-7272-b892-5fac22264561','01a2e1ff-aabf-76e7-bf94-839cf36def34','organization.created','01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d','owner@example.com','01a2e1ff-abe6-77e5-a963-8094e664d5c1',NULL,'127.0.0.1','{"name":"Corner Shop","slug":"corner-shop","status":"active"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-abe7-79f1-a6b4-fb514fd39257','01a2e1ff-aabf-76e7-bf94-839cf36def34','membership.created','01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d','owner@example.com','01a2e1ff-abe6-77e5-a963-8094e664d5c1','01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d','127.0.0.1','{"email":"owner@example.com","role":"owner"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-abea-712d-8b43-eac58301530c','01a2e1ff-aabf-76e7-bf94-839cf36def34','session.created','01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d','owner@example.com','01a2e1ff-abe6-77e5-a963-8094e664d5c1','01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d','127.0.0.1','{"device":"Firefox on macOS","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active","way":"verification"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-abf7-74f4-8ff1-3527ade282a1','01a2e1ff-aabf-76e7-bf94-839cf36def34','wholesale.applied','01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d','owner@example.com','01a2e1ff-aabf-76e7-bf94-839cf36def34','01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d','127.0.0.1','{"accountType":"retail","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","state":"active"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-abff-72cb-9023-fec03d2d4b5f','01a2e1ff-aabf-76e7-bf94-839cf36def34','wholesale.approved','01a2e1ff-aabd-792b-9744-cea10e66eadd','owner@example.com','01a2e1ff-aabf-76e7-bf94-839cf36def34','01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d','127.0.0.1','{"accountType":"wholesale","businessType":"Grocer","companyName":"Corner Shop","email":"owner@example.com","firstName":"Test","lastName":"User","paymentTerms":"Net 30","priceList":"Trade","state":"active"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ac07-79b8-ac23-16bc59786928','platform','invite.sent','01a2e1ff-aabd-792b-9744-cea10e66eadd','owner@example.com','01a2e1ff-aabf-76e7-bf94-839cf36def34',NULL,'127.0.0.1','{"email":"books@example.com","role":"accountant"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ac2a-7763-a229-b915260d3309','platform','user.created','','',NULL,'01a2e1ff-ac2a-742b-95cc-6ee336f9710b','127.0.0.1','{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"unverified"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ac2b-7071-abaa-b3772e983ade','platform','user.verified','01a2e1ff-ac2a-742b-95cc-6ee336f9710b','books@example.com',NULL,'01a2e1ff-ac2a-742b-95cc-6ee336f9710b','127.0.0.1','{"email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ac2d-7101-8378-0b734ae4484f','platform','membership.created','01a2e1ff-ac2a-742b-95cc-6ee336f9710b','books@example.com','01a2e1ff-aabf-76e7-bf94-839cf36def34','01a2e1ff-ac2a-742b-95cc-6ee336f9710b','127.0.0.1','{"email":"books@example.com","role":"accountant"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ac2d-76dc-b30d-8c05e30987b2','platform','session.created','01a2e1ff-ac2a-742b-95cc-6ee336f9710b','books@example.com','01a2e1ff-aabf-76e7-bf94-839cf36def34','01a2e1ff-ac2a-742b-95cc-6ee336f9710b','127.0.0.1','{"device":"Firefox on macOS","email":"books@example.com","firstName":"Test","lastName":"Colleague","state":"active","way":"invitation"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ac5e-7972-b084-5883ddbc18c5','platform','invite.sent','01a2e1ff-aabd-792b-9744-cea10e66eadd','owner@example.com','01a2e1ff-aabf-76e7-bf94-839cf36def34',NULL,'127.0.0.1','{"email":"invited@example.com","role":"viewer"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ac8e-7591-83f3-11815ef835d7','platform','user.created','','',NULL,'01a2e1ff-ac8e-70e2-a22f-dabd545211a2','','{"email":"buyer@example.com","firstName":"Test","lastName":"Buyer","state":"unverified"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ac8f-7daa-b13c-05ce3a84e1ed','platform','organization.created','','','01a2e1ff-ac8f-780c-aaa8-d54b8f4fa5e6',NULL,'','{"name":"Waiting","paid":"true","plan":"starter","planSource":"subscription","slug":"waiting","status":"pending"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ac90-7ac2-a0de-bd03f4a974ef','platform','membership.created','','','01a2e1ff-ac8f-780c-aaa8-d54b8f4fa5e6','01a2e1ff-ac8e-70e2-a22f-dabd545211a2','','{"email":"buyer@example.com","role":"owner"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ac90-7e94-b04d-d7a309b76905','platform','subscription.updated','','','01a2e1ff-ac8f-780c-aaa8-d54b8f4fa5e6',NULL,'','{"currentPeriodEnd":"2027-02-04T18:39:48Z","name":"Waiting","paid":"true","plan":"starter","planSource":"subscription","previousPaid":"false","previousPlanSource":"none","slug":"waiting","status":"pending"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-acdb-73de-97d7-e082a963ca68','platform','user.created','','',NULL,'01a2e1ff-acda-7dbd-ae0e-28b1353c4293','127.0.0.1','{"email":"it@acme.example","firstName":"Test","lastName":"User","state":"unverified"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-acfa-7154-9117-117c074b6642','platform','user.verified','01a2e1ff-acda-7dbd-ae0e-28b1353c4293','it@acme.example',NULL,'01a2e1ff-acda-7dbd-ae0e-28b1353c4293','127.0.0.1','{"email":"it@acme.example","firstName":"Test","lastName":"User","state":"active"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-acfa-7c0c-8008-c6216311f266','platform','organization.created','01a2e1ff-acda-7dbd-ae0e-28b1353c4293','it@acme.example','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a',NULL,'127.0.0.1','{"name":"Acme","paid":"false","plan":"starter","planSource":"trial","slug":"acme","status":"trialing"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-acfb-75ee-a546-39e0e4a68290','platform','membership.created','01a2e1ff-acda-7dbd-ae0e-28b1353c4293','it@acme.example','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','01a2e1ff-acda-7dbd-ae0e-28b1353c4293','127.0.0.1','{"email":"it@acme.example","role":"owner"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-acfd-733f-9736-9d3ba66e1377','platform','session.created','01a2e1ff-acda-7dbd-ae0e-28b1353c4293','it@acme.example','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','01a2e1ff-acda-7dbd-ae0e-28b1353c4293','127.0.0.1','{"device":"Firefox on macOS","email":"it@acme.example","firstName":"Test","lastName":"User","state":"active","way":"verification"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ad04-7993-a8a0-37c812a4351d','platform','admin.key_created','','admin key',NULL,NULL,'127.0.0.1','{"keyId":"01a2e1ff-ad04-764d-9f97-8e5fe288a0e6","name":"Backend","scope":"read write usage"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ad07-780e-b2d8-d1fb5969790b','platform','admin.plan_granted','','admin key','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a',NULL,'127.0.0.1','{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active","trialEndsAt":"2027-01-18T18:39:48Z"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ad07-7b2a-94e5-3ed75b55fbb6','platform','subscription.updated','','admin key','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a',NULL,'127.0.0.1','{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","previousPaid":"false","previousPlan":"starter","previousPlanSource":"trial","previousStatus":"trialing","slug":"acme","status":"active","trialEndsAt":"2027-01-18T18:39:48Z"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ad0d-7991-bac1-0cb3c0155da9','platform','domain.added','01a2e1ff-acda-7dbd-ae0e-28b1353c4293','it@acme.example','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a',NULL,'127.0.0.1','{"domain":"acme.example","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ad11-7345-b0b5-6bc8abc58d76','platform','organization.domain_verified','','admin key','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a',NULL,'127.0.0.1','{"domain":"acme.example","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-adf0-728f-a7aa-bd6e791026dd','platform','organization.sso_updated','01a2e1ff-acda-7dbd-ae0e-28b1353c4293','it@acme.example','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a',NULL,'127.0.0.1','{"enabled":"true","enforce":"false","issuer":"https://idp.example/acme","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","protocol":"saml","slug":"acme","speaksForOwners":"true","status":"active"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ae01-7edb-8ba5-500149ae8501','platform','user.created','','',NULL,'01a2e1ff-ae01-7aea-9960-01785a77c9bb','127.0.0.1','{"email":"employee@acme.example","firstName":"","lastName":"","state":"unverified"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ae02-7da6-98a2-2b8bc1a535ad','platform','user.verified','01a2e1ff-ae01-7aea-9960-01785a77c9bb','employee@acme.example',NULL,'01a2e1ff-ae01-7aea-9960-01785a77c9bb','127.0.0.1','{"email":"employee@acme.example","firstName":"","lastName":"","state":"active"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ae06-70fc-a4c5-457019bfb3f6','platform','membership.created','','single sign-on','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','01a2e1ff-ae01-7aea-9960-01785a77c9bb','127.0.0.1','{"email":"employee@acme.example","role":"accountant"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ae07-707a-8274-725c80cbd54c','platform','session.created','01a2e1ff-ae01-7aea-9960-01785a77c9bb','employee@acme.example','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','01a2e1ff-ae01-7aea-9960-01785a77c9bb','127.0.0.1','{"device":"Firefox on macOS","email":"employee@acme.example","firstName":"","lastName":"","state":"active","way":"single_sign_on"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ae14-7a3e-9d23-64c95adcab5a','platform','organization.sso_updated','01a2e1ff-acda-7dbd-ae0e-28b1353c4293','it@acme.example','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a',NULL,'127.0.0.1','{"enabled":"true","enforce":"true","issuer":"https://idp.example/acme","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","protocol":"saml","slug":"acme","speaksForOwners":"true","status":"active"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ae1b-7c84-841f-04dc2da29f91','platform','user.updated','','key Backend',NULL,'01a2e1ff-ae01-7aea-9960-01785a77c9bb','127.0.0.1','{"actorKeyId":"01a2e1ff-ad04-764d-9f97-8e5fe288a0e6","email":"employee@acme.example","externalId":"crm-1","firstName":"","lastName":"","state":"active"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ae24-7675-b2d6-a1ec8c47de37','platform','key.created','01a2e1ff-acda-7dbd-ae0e-28b1353c4293','it@acme.example','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a',NULL,'127.0.0.1','{"keyId":"01a2e1ff-ae24-73e6-8254-f39062080fcf","name":"Program","scope":"report:view"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ae29-78c9-be7d-5819316e92ef','platform','organization.scim_token_created','01a2e1ff-acda-7dbd-ae0e-28b1353c4293','it@acme.example','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a',NULL,'127.0.0.1','{"name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ae2e-7db5-a88f-593691c2f401','platform','user.created','','directory sync',NULL,'01a2e1ff-ae2e-79c7-a30e-8e25e0e15b52','127.0.0.1','{"email":"listed@acme.example","firstName":"","lastName":"","state":"unverified"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ae30-7cae-990b-fa15098cacaf','platform','membership.created','','directory sync','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','01a2e1ff-ae2e-79c7-a30e-8e25e0e15b52','127.0.0.1','{"email":"listed@acme.example","role":"viewer"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ae5b-7b49-92f1-f50de9dc347e','platform','scim.group_created','','directory sync','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a',NULL,'127.0.0.1','{"group":"Finance","name":"Acme","paid":"false","plan":"enterprise","planSource":"grant","slug":"acme","status":"active"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ae5d-7718-98d1-040bd77caa5b','platform','membership.updated','','directory sync','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','01a2e1ff-ae2e-79c7-a30e-8e25e0e15b52','127.0.0.1','{"email":"listed@acme.example","previousRole":"viewer","role":"accountant"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ae61-7844-aaf1-ad3a37e99a4d','platform','admin.webhook_created','','admin key',NULL,NULL,'127.0.0.1','{"endpointId":"01a2e1ff-ae61-71d5-92d6-52a829807f40","events":"user.*","host":"127.0.0.1:38235"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ae64-712b-a494-ad847767eca4','platform','user.created','','admin key',NULL,'01a2e1ff-ae63-7b2c-b3ab-6d7ef7ba7563','127.0.0.1','{"email":"announced@example.com","firstName":"","lastName":"","state":"unverified"}','2027-01-04 18:39:48+00:00');
INSERT INTO events VALUES('01a2e1ff-ae6a-74b9-863e-8b2619d26659','platform','invite.sent','01a2e1ff-aabd-792b-9744-cea10e66eadd','owner@example.com','01a2e1ff-aabf-76e7-bf94-839cf36def34',NULL,'127.0.0.1','{"email":"queued@example.com","role":"viewer"}','2027-01-04 18:39:48+00:00');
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
, user_id text NOT NULL DEFAULT '');
INSERT INTO mails VALUES('01a2e1ff-aacf-7569-bd70-6ede22098009','platform','owner@example.com','activation','','sent',1,'','2027-01-04 18:39:18+00:00','2027-01-04 18:39:18+00:00','');
INSERT INTO mails VALUES('01a2e1ff-aaf6-7a00-9774-9497ec1d11a0','platform','owner@example.com','welcome','','sent',1,'','2027-01-04 18:39:18+00:00','2027-01-04 18:39:18+00:00','');
INSERT INTO mails VALUES('01a2e1ff-ab0b-7f34-bb0a-ff30e228a12c','platform','owner@example.com','security_notice','','sent',1,'','2027-01-04 18:39:18+00:00','2027-01-04 18:39:18+00:00','');
INSERT INTO mails VALUES('01a2e1ff-ab1d-7c26-ac61-7f07c729c07f','platform','owner@example.com','security_notice','','sent',1,'','2027-01-04 18:39:18+00:00','2027-01-04 18:39:18+00:00','');
INSERT INTO mails VALUES('01a2e1ff-abb1-78c9-aebf-9d8b4ccfd295','platform','owner@example.com','security_notice','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-abc0-7e32-bac5-752254e1b34c','01a2e1ff-aabf-76e7-bf94-839cf36def34','owner@example.com','verification','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-abe7-7e77-adec-7b5e25da4f68','01a2e1ff-aabf-76e7-bf94-839cf36def34','owner@example.com','welcome','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-abf7-7df2-857c-7379ffcfc69a','platform','owner@example.com','wholesale_applied','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-abff-7657-858c-6179e41e4afe','01a2e1ff-aabf-76e7-bf94-839cf36def34','owner@example.com','wholesale_approved','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-ac07-7da2-8c2c-73c913d2d2f2','platform','books@example.com','invite','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-ac2b-7529-9c7d-bd5b580bba64','platform','books@example.com','welcome','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-ac37-70e3-a22e-dd951f3e89cb','platform','books@example.com','reset','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-ac5e-7d7e-814c-189674cda5c1','platform','invited@example.com','invite','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-ac93-7227-96fa-ff83ac4720e9','platform','buyer@example.com','activation','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-acdb-7cd2-a55d-841eb0b68484','platform','it@acme.example','verification','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-acfb-7a38-8db4-a12ecdb2221c','platform','it@acme.example','welcome','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-adf0-7668-87c4-05482a36bbff','platform','it@acme.example','sso_notice','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-ae03-72b6-b09b-ac03f8190754','platform','employee@acme.example','welcome','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-ae15-7226-8679-bf2646008e2a','platform','it@acme.example','sso_notice','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-ae24-786f-b4e8-80c6fdcd000e','platform','it@acme.example','security_notice','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-ae29-7e61-97aa-d13486a43936','platform','it@acme.example','sso_notice','','sent',1,'','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','');
INSERT INTO mails VALUES('01a2e1ff-ae6a-78d0-a7ed-fde7aae37a01','platform','queued@example.com','invite','v1.bPpPPVygDq29_o2ugu_haIdAOCHE49ZahGfC3OlIjBoTEwZO3MWLzmC91PXg3e2HN9rr7zpGDs5Iy_1CdlCXjygb9EzTtFgV-hnfR6Q1F1Qlxdr_hf050EbmDW0iZe8mr7JQslzNmiltWeExTZtoHj1o5PdO5fOwhnXW6xO0HRQPmaJaR7K4HrbL4d8_KCj1cq-5VoKqIC4u0voTzlCK3MBUknEOCogCYRZ1ViP6pcZ1YEuUX0b72ps92IC1r9jgBc2o0RgZyImyaBTmD6EER9i2URfqG9-t07m3vgL_GMK2P3HmaJ_E5ptO-f8mKhh2o4Jy1MzNMF-Ht-Nt8Fg_psze6T_THkXjlCbx07ukHWbPjyDbfrl9EDWOOdG3hdQkDxOwO3FYmfFKxvf40qZVg90','queued',0,'','2027-01-04 18:39:48+00:00',NULL,'');
CREATE TABLE known_plans (
    id    text NOT NULL PRIMARY KEY,
    terms text NOT NULL
);
INSERT INTO known_plans VALUES('starter','{"ID":"starter","Name":"Starter","Description":"For small teams that are getting going.","Currency":"USD","Prices":[{"ID":"price_starter","Interval":"month","Amount":2900}],"FormerPrices":null,"Limits":{"projects":0,"units":50},"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":{"api_calls":0},"Labels":null,"Explicit":true}');
INSERT INTO known_plans VALUES('professional','{"ID":"professional","Name":"Professional","Description":"For growing teams that need more room.","Currency":"USD","Prices":[{"ID":"price_professional","Interval":"month","Amount":7900}],"FormerPrices":null,"Limits":{"projects":0,"units":200},"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":{"api_calls":0},"Labels":null,"Explicit":true}');
INSERT INTO known_plans VALUES('enterprise','{"ID":"enterprise","Name":"Enterprise","Description":"On your own terms.","Currency":"USD","Prices":[{"ID":"","Interval":"month","Amount":0}],"FormerPrices":[{"ID":"price_enterprise","Interval":"month","Amount":19900,"Currency":"USD","PerSeat":false}],"Limits":{"projects":-1,"seats":-1},"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"mailto:sales@example.com","Features":["api","sso"],"Highlights":["Invoicing","A named contact"],"Quotas":{"api_calls":-1},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}},"Explicit":true}');
INSERT INTO known_plans VALUES('free','{"ID":"free","Name":"Free","Description":"For trying things out.","Currency":"USD","Prices":[{"ID":"","Interval":"month","Amount":0}],"FormerPrices":null,"Limits":{"projects":3,"seats":2},"PerSeat":false,"Free":true,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":null,"Highlights":null,"Quotas":{"api_calls":1000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}},"Explicit":true}');
INSERT INTO known_plans VALUES('team','{"ID":"team","Name":"Team","Description":"For one office.","Currency":"USD","Prices":[{"ID":"price_team_month","Interval":"month","Amount":1200},{"ID":"price_team_year","Interval":"year","Amount":12000}],"FormerPrices":null,"Limits":{"projects":20,"seats":5},"PerSeat":true,"Free":false,"Trial":true,"Recommended":true,"Retired":false,"ContactURL":"","Features":["api"],"Highlights":null,"Quotas":{"api_calls":100000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}},"Explicit":true}');
INSERT INTO known_plans VALUES('business','{"ID":"business","Name":"Business","Description":"For all of them.","Currency":"USD","Prices":[{"ID":"price_business_month","Interval":"month","Amount":19900},{"ID":"price_business_year","Interval":"year","Amount":199000}],"FormerPrices":null,"Limits":{"projects":-1,"seats":-1},"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":false,"ContactURL":"","Features":["api","sso"],"Highlights":["Priority support"],"Quotas":{"api_calls":5000000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}},"Explicit":true}');
INSERT INTO known_plans VALUES('early','{"ID":"early","Name":"Early","Description":"","Currency":"USD","Prices":[{"ID":"price_early","Interval":"month","Amount":500}],"FormerPrices":null,"Limits":{"projects":10,"seats":5},"PerSeat":false,"Free":false,"Trial":false,"Recommended":false,"Retired":true,"ContactURL":"","Features":null,"Highlights":null,"Quotas":{"api_calls":10000},"Labels":{"api_calls":{"One":"API call","Other":"API calls"},"projects":{"One":"project","Other":"projects"}},"Explicit":true}');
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
INSERT INTO oauth_apps VALUES('01a2e1ff-ab0e-7151-ab74-94cc2f99bd96','app_j6u7rlcuhwayo5cxng04ovnj','Ledger','web','admin',0,'platform','["https://app.example.com/callback"]',NULL,NULL,'40iW4ZHOhewtmKHcpGQaE4gc8XorvhIwtlkbg3XjCc8',0,'2027-01-04 18:39:18+00:00','2027-01-04 18:39:18+00:00');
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
, connection_id text NOT NULL DEFAULT '', confined_to text NOT NULL DEFAULT '', speaks_for_owners boolean NOT NULL DEFAULT false, by_device boolean NOT NULL DEFAULT false);
INSERT INTO oauth_grants VALUES('01a2e1ff-ab1a-732b-ab3c-3d42e8dd5f07','platform','01a2e1ff-ab0e-7151-ab74-94cc2f99bd96','01a2e1ff-aabd-792b-9744-cea10e66eadd',NULL,0,'01a2e1ff-aabf-76e7-bf94-839cf36def34','','["email","offline_access","openid","profile"]','2027-01-04 18:39:18+00:00',1,'8XvIakHY37y8jO5kwDDpBMWa9Xm4Ozrpru84qgKlS7M',0,'2027-01-04 18:39:18+00:00',NULL,'2027-01-04 18:39:18+00:00','2027-02-03 18:39:18+00:00','','',0,0);
CREATE TABLE oauth_keys (
    id         text NOT NULL PRIMARY KEY,
    sealed     text NOT NULL,
    created_at timestamp
);
INSERT INTO oauth_keys VALUES('01a2e1ff-ab99-704e-a764-1d6ff67e3bf2','v1._-ecan3gepHqW2dLAW_9gkdHTe8eNbhLkk1vekDnosQZpmQJgg7qKtDUH9vmJFgAuTXuuI6AGwHO1ciSfx9inVG4V-HAi2evJBak615_f3Eu62bKYvtcbJ1h5-cX0-BUJV_IJPEenJa6KJgPP3NgiW-4WaDevY3pj3zqQNOEWZUXTBrUMuRJDSw8F_x3EOiNtQ_lx5TfRUUs6JewQu7bzs8nARKkTBkOHspUi3sm3gynIWTeSzalUGPIdj5wfy_hU1z-Jj-ZEpZo5ICp-2paKVTfp1V3edIGhrj2ttPHv50zeiCVDoe0_KLl_pkcJISS2XRXdUSx1QmQfBm9bQZPq4lO1K26vb81svhStZT1_fLZSpNnTtmHgW_5iv6rbKZ7s9M-dR4VK89DrQIjFyxEyVTxpn-mXHfYHX8-g_rUww8V5FVo0CHOy7G5_ATtFB0J4312dz_uR1Se8UtSXwTfRMDlSkRlH6vpit3_oCQXawz-T6d94_S98Lpk6KCPS3SkFspN6Jlpa_Y2WL8i8eBaX49e3566e8ljSGAo8gj2OXXJPsA_4sppw0G4YQQQFXL6Uewx9AGXO7d5GWshcqk1lZP3Xfp_d-U16HWTqElpMevY9i9ugqxeOdmB0geo19WZUOxV4yPTD8DkrPuzddjxuTPD-IbA1Wdj38e3g5xk3zHtxCqAIkR2SB4qsWgZVMiSmaZCLqKSlIK9AHVHDdYI7b2Ejihcq74YTNgcC_99BCtC5uAzbmESC6LhXDE2Ti8o5tvA3GWTEzHGtAln-w6SjvgcrKUrs_Ww2ssoPPXY9nBnP5YHZoNK8Dvf5Wh6YceR0UwEwdagEq0RZIySiYF6TiZxthDKcaILYTXn29bgOyuJFeiZ04KoQY22u7U1_0K4Uei6YDr-kjQL63yc0Kc8kqCYBdRiXaBy1m6r9vPhoQkAOcdWiZoYIL_MR1vtM8lu5YETUYMGHYE8PYjW6JpfcrbkMzA65w_97wJAHqbIHIJU83phvt9wkp8oWagnt88J7KVMzpCjhbZrD5qOuTCu7ctOgMfRKf1oRp_kBqjkPSCdSLrpdCqNSw0gSL3cQsLE1aUwW9y7gGbDwhIITNl3N2jmFYmZURuJcbTNKhIWuVHJqSBIjLn_0KiIuwShNRQ7fZus30YT_p9oly_c3AeCPVjmzLmVvY0-oDwsXwzTrnGLA2jS-8xOSP19pCXYlphrpnNxV0j4PV_n4Qjafs65FoA5KejwwG7wWQunKyyWitHcdCvXM4P7F2v_SmCCzFbmVXVZRCzldnvpXBXoG8rOis10uK6OICbNputsBKh6pAXsTuGK-AUpDpq1XTpIZy61elCycxtlEV5eGOuI29pWoec87VR4lMgyxd2_rbAvUp1GW2f4AiTnbtVx6AavXWBjk5UcKllWndjmoYYn2rhWJyKUYMgGCfhH_uK4o21sYS3abn_6inGvMXvE4w3QNYOa25W1fy_h4L5P9GU0WUiNieyOjPnHJGp5uJuY7QzuuCwEd_0dOOtY0oDkizYkyz2dkqrZnQxKPUrQVOHC6KSjdjKacVV045__PomFIAT_qJ0h5ln5CVDz32C9B_EILcIWg3X9ldzQ0YG86U95gNowWd3EFQ','2027-01-04 18:39:18+00:00');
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
, maker_email text NOT NULL DEFAULT '', paused_at timestamp);
INSERT INTO api_keys VALUES('01a2e1ff-ad04-764d-9f97-8e5fe288a0e6','platform',NULL,'Backend','gEfvayLwbgmh4554xr_Xn6w0kIobGVyZuHyM3uNz5mc','foyer_bk_…kPGI','["read","write","usage"]',NULL,'','2027-01-04 18:39:48+00:00',NULL,'2027-01-04 18:39:48+00:00','',NULL);
INSERT INTO api_keys VALUES('01a2e1ff-ae24-73e6-8254-f39062080fcf','platform','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','Program','lS6Ju-poN5et4tDEb7Z53waSbx1nHKuXyu9xVdJ8q0Y','foyer_ok_…I6E4',NULL,'["report:view"]','01a2e1ff-acda-7dbd-ae0e-28b1353c4293','2027-01-04 18:39:48+00:00',NULL,NULL,'it@acme.example',NULL);
CREATE TABLE idempotency_keys (
    id         text NOT NULL PRIMARY KEY,
    sealed     text NOT NULL,
    created_at timestamp NOT NULL
);
INSERT INTO idempotency_keys VALUES('Hn7y9Bscoa2lKyLUg-v_jFSNtKF1B8mspbPufdt2xqE','v1.DRM3UJUWyVrbqFIpMKxlCeIcLIUPRNUloTjwX2E7nncr_MSWtMLxCxfAwULfmdhztGktbjY9QV2oX_vHcLxTOQ3ux9lfBMyppkk6gYwf_oEHyxZ2o6smNiMHb9n-K_jCUGpiIrZ2u3BYdWVVhPhMMwqcVg0_ZpjKOW8bAsgi6kPkaKMRG1lUunDtCIBjFkLntnPElExAuHNrR475fkFZm3_dpgVoaxq5dHVS','2027-01-04 18:39:48+00:00');
CREATE TABLE event_feed (
    arrival  integer PRIMARY KEY,
    event_id text NOT NULL UNIQUE REFERENCES events (id) ON DELETE CASCADE,
    place    bigint
);
INSERT INTO event_feed VALUES(1,'01a2e1ff-aabe-7045-9768-ad25f0a68251',NULL);
INSERT INTO event_feed VALUES(2,'01a2e1ff-aac8-7037-9a38-d2f6f6c96644',NULL);
INSERT INTO event_feed VALUES(3,'01a2e1ff-aac9-7e11-bc9c-56723ceb9f18',NULL);
INSERT INTO event_feed VALUES(4,'01a2e1ff-aaca-72c3-8b61-ed693e246399',NULL);
INSERT INTO event_feed VALUES(5,'01a2e1ff-aaf4-7aeb-9040-09667e3657d4',NULL);
INSERT INTO event_feed VALUES(6,'01a2e1ff-aaf6-75c5-9ace-8a3a01a54ea4',NULL);
INSERT INTO event_feed VALUES(7,'01a2e1ff-ab01-72e9-b69d-b199d2a70c05',NULL);
INSERT INTO event_feed VALUES(8,'01a2e1ff-ab1d-76ed-8612-02c8424a8d68',NULL);
INSERT INTO event_feed VALUES(9,'01a2e1ff-abbc-7438-8754-b108416be89d',NULL);
INSERT INTO event_feed VALUES(10,'01a2e1ff-abe6-73b7-8891-e9dd1549834a',NULL);
INSERT INTO event_feed VALUES(11,'01a2e1ff-abe7-7272-b892-5fac22264561',NULL);
INSERT INTO event_feed VALUES(12,'01a2e1ff-abe7-79f1-a6b4-fb514fd39257',NULL);
INSERT INTO event_feed VALUES(13,'01a2e1ff-abf7-74f4-8ff1-3527ade282a1',NULL);
INSERT INTO event_feed VALUES(14,'01a2e1ff-abff-72cb-9023-fec03d2d4b5f',NULL);
INSERT INTO event_feed VALUES(15,'01a2e1ff-ac2a-7763-a229-b915260d3309',NULL);
INSERT INTO event_feed VALUES(16,'01a2e1ff-ac2b-7071-abaa-b3772e983ade',NULL);
INSERT INTO event_feed VALUES(17,'01a2e1ff-ac2d-7101-8378-0b734ae4484f',NULL);
INSERT INTO event_feed VALUES(18,'01a2e1ff-ac8e-7591-83f3-11815ef835d7',NULL);
INSERT INTO event_feed VALUES(19,'01a2e1ff-ac8f-7daa-b13c-05ce3a84e1ed',NULL);
INSERT INTO event_feed VALUES(20,'01a2e1ff-ac90-7ac2-a0de-bd03f4a974ef',NULL);
INSERT INTO event_feed VALUES(21,'01a2e1ff-ac90-7e94-b04d-d7a309b76905',NULL);
INSERT INTO event_feed VALUES(22,'01a2e1ff-acdb-73de-97d7-e082a963ca68',NULL);
INSERT INTO event_feed VALUES(23,'01a2e1ff-acfa-7154-9117-117c074b6642',NULL);
INSERT INTO event_feed VALUES(24,'01a2e1ff-acfa-7c0c-8008-c6216311f266',NULL);
INSERT INTO event_feed VALUES(25,'01a2e1ff-acfb-75ee-a546-39e0e4a68290',NULL);
INSERT INTO event_feed VALUES(26,'01a2e1ff-ad07-7b2a-94e5-3ed75b55fbb6',NULL);
INSERT INTO event_feed VALUES(27,'01a2e1ff-ad11-7345-b0b5-6bc8abc58d76',NULL);
INSERT INTO event_feed VALUES(28,'01a2e1ff-adf0-728f-a7aa-bd6e791026dd',NULL);
INSERT INTO event_feed VALUES(29,'01a2e1ff-ae01-7edb-8ba5-500149ae8501',NULL);
INSERT INTO event_feed VALUES(30,'01a2e1ff-ae02-7da6-98a2-2b8bc1a535ad',NULL);
INSERT INTO event_feed VALUES(31,'01a2e1ff-ae06-70fc-a4c5-457019bfb3f6',NULL);
INSERT INTO event_feed VALUES(32,'01a2e1ff-ae14-7a3e-9d23-64c95adcab5a',NULL);
INSERT INTO event_feed VALUES(33,'01a2e1ff-ae1b-7c84-841f-04dc2da29f91',NULL);
INSERT INTO event_feed VALUES(34,'01a2e1ff-ae29-78c9-be7d-5819316e92ef',NULL);
INSERT INTO event_feed VALUES(35,'01a2e1ff-ae2e-7db5-a88f-593691c2f401',NULL);
INSERT INTO event_feed VALUES(36,'01a2e1ff-ae30-7cae-990b-fa15098cacaf',NULL);
INSERT INTO event_feed VALUES(37,'01a2e1ff-ae5d-7718-98d1-040bd77caa5b',NULL);
INSERT INTO event_feed VALUES(38,'01a2e1ff-ae64-712b-a494-ad847767eca4',NULL);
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
INSERT INTO usage_counters VALUES('01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','api_calls','2027-01-04 18:39:48+00:00',7,0,0);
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
INSERT INTO domains VALUES('01a2e1ff-ad0c-7c44-9dc3-e1f8699159b8','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','acme.example','Z9KoGK8095ysZvzjyO9bP4CqEQ2wVAdqwc2kt5tQv50','','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00');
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
, speaks_for_owners boolean NOT NULL DEFAULT false);
INSERT INTO sso_connections VALUES('01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','01a2e1ff-adee-7dd9-a8bf-d49515589378','{"protocol":"saml","issuer":"https://idp.example/acme","signInUrl":"https://idp.example/acme","certificates":[{"data":"MIICzjCCAbagAwIBAgIUZd5rBWlgOpTb3c5rE9KzRIn9ZwcwDQYJKoZIhvcNAQELBQAwITEfMB0GA1UEAxMWRGVtb25zdHJhdGlvbiBwcm92aWRlcjAeFw0yNzAxMDMxNzM5NDhaFw0yODAxMDQxODM5NDhaMCExHzAdBgNVBAMTFkRlbW9uc3RyYXRpb24gcHJvdmlkZXIwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDwln6bCFUsvAieI9yB+/OINCBMwUXqD4RsJddE/nogIYjr8X7EHFFMpUvWftxq6+g+m+5c4dGZOglGiwd4dSNxLvp9958Yr3xD8OGbTtzDe+dGO+/JKF8nE+aNyIUGy/4s6J7/PZicFAdGgKu7NHVDwcydft+xXDIuNmRGj4gU9y+DFqGbmOc1Fz+7rQsLTOOidRecwip+4SukxYbaUubOZrytf2Yy/SKvk+FJ/UzlCGRQA/2ih2P1FSlAxxssYhLZ/slJiWLz1tXbSx1mvkkhT6csTxlcNZ7Imq41+9tUZ62tgBCWP5l9bkROBX+KFJ3bQL2FHfOTQBg8aRpj3DojAgMBAAEwDQYJKoZIhvcNAQELBQADggEBAJAMAm+h/BM1CC0jFJQo96RewCzbnqThuGRw+Jz9mCyN73nqJ4tgrnL8d/VdKFP6aYsb5p0U9QRCaOFetaRDvRNQ3actj7nT8+Ii7XkXspq5v81dWwXv3Gu+s78gctXMPkWWDskg5Wm0VwzVbH2m3exhfIMUVtSrbgpPAkQaesDXChfTAgSrMUdOQUSXofePLm2H1hcUf5btYl13Fx1Rmy5cWIMtvgBhv2tBuwjjNMGZNX7c+6RfAvRYWYHVkgdQsdZYpdokC+0xprck6w8WsLFabjyJUBPYSorUyWTcD3ByEuWE1D3YzyI0uKBI+KMI8zhwJwQ8i+PqeujNpTLxXA8=","expiresAt":"2028-01-04T18:39:48Z"}]}','v1.ghRwRQdTC8gHUUaQkFFBt6_5tKWXq4j20edxeXRUc-qGif81hG9U3ybuckaqU4VvKT_5OcxbHzAJVu5AfZ0OFGYI02-2oGqm3t0K4wCtE7xsqfPMrG5LqWSY3j55sB9pd3TN95BkEZCPNHRw_PM5GOzIOh34_S2cBZexUm2tN_UCL_xNe7-WM3Czkj5D-xrwe-xwU96LvjbeXJVYhMo3_uk9DkvZ24XZ7R0_V8uIE3YM__3IVWOqnL5QFTi2B-iY1mXU6AauObQO7v6fBTmi58SidMRYtQklNeYNHKfM1eVUGGgrsrjY4N1F7uub8lt_gBpCGSeN6H1SlVI85swcvd-P-gScSQpxFucv26-ZO2S0YiDHl-gkjj2fcow21mUMHJWRY8YdJu4wYNym3JqjvN2yf0xL0mIzIiLEaWyRAoXpCe9qo0F-yfchtoQABDENYP1MTFRIxSUX9oVAe9cXIfOJMxT60OjFeMcvHCB2VyvXUTMNlxfzkSXN5eC38-nNcTbu83-S9G3tYMtam-8J8QLet0qxugbsT7Wg8lPbUr0SyCJiZM9UpVms5LTnUcSfitBrU9XsDtEcA5p_5Od3KTfW3Ca-x6hrUOeA66G0KTBkSWqS1SD3dd7fNuhOy1Tw2TZC0yELyKgu05akugxhDkaodj8niYf98lvdolfYc2dE6Zzrz-yKhyqO1479DG2JOoWPuXZehUHKqQwa8zeMWYrPIEInu47YRkkAQpCUp6MwXHWXyPYkjMX5018WV_qs0Y9OJWAhQHNxnqZKQmKi1SEmmk3TnQ4_XK0Od1gVZ4WtgjKeynpKyfOswDSW3rKS6rUkG9AEENMlRIE-H3HbiF53XCQTJmegPP-mit0YhL-EWWmcVf4TNjBAGlLHupNJ7jCJYJVpC5KGcoNkpYPRJmsnfLDfXEoIn7GLsO6CvYco8KSbz-9ho29Bn5tdRpYxt0-iD6u7wzculVNP28LBSp0PkgpXnSUWyqLHVIXW4QuCxMLvL_ZQ8S1sPnJNo6ew60EltO5C9R3n6W69xUU51CUhnYkgK2AjJ4vC2NEIKpiznM-GLmQzK0tEAvoInFLhC_O2XyvAau3x6xked9pzmlXZhxHhpynJ2hH9piP1_ujHrLsCOCckJJHMWnZFeZ4ovsPYFgckwNZrIBVTSQGOkMpjeJX9MP4fkXry08k6I9-JBVeHEu7fPpAH83F93fyBbHS8acyEbvA7q0HaP7V8bSd0WXqaQzZ0dLIiJFRFoxhQpAbuvUBlGPum8btCGUjeMY7Bm1E6YKoz9Grg7YLxBfN9q1mI745s4bUdnjs2iyaURgpgnjdJEshbrLPiKU0rdKcISgxqlp_vRlRUsjaxmfvtRMvT7lT5uamf_43tuH7Oudr-84EbsXYTJzhpUXs06PZC6lAm0BpVHir__pgy0kHXelEu2S2SF2xGjOICzQGOxfNyX4ZtCTpFoDKeBsX7OJkCIYcOxP_Dtnc7PMKIIgb2o2HmG7bfivocPbzjQROtbdmfQzkqgR0AzRhwbSCAK5B-PByyIV3Lt3F1CwpGk9AAbJa0Y8OMt6kWEqHyyia62wA2pH8uK8l_1eji-RKbFfhV9MpM5pzPrXnaB2_WGVfaZT-YNKnt0bugaZuX-4o2o262JTqiHEECNBHOVsbd5mqq0_WsMivGKSh6w984vvHKZjvPxasqFDjxz_9S0PzvzMCEbmsjPidE3Qe6sRmuprqckPSoWgtoLWIoxistrbMweUbLS4oo4_WkXeb-DTzhU3m5TCxJdZzEtoJK27E_IPF3ybscCikdgH6PnVPkAc0QqKmMvQv4tIbFDosrCoUISi2nB-5Thlh8PH50spvOFYYrxBuC_Mcofyh9Vnif4dhlqF-WXSI9t2QHGby6sr3lvU7WABG-6sOzMYNxKg09XHpjma0mXqFnI0sVFXsACUJ8sIHiy-oFhDPqVAcGRmSO_3nfyvV1Aqu0yUdpdfHl3FV1hj0tf6Po9dy46jaiaXAxNiP73ZIeVVZQlF3Lp9F_R4n6ntGO_XhR4wpD136uMNSKlg9YVAGyurHc8-PTCCqV5BLpD2sVo7nMO3IT9KaxWo13xGfZqDSy-ms4_JAjPqdci2tUocPEX6W6XVzHJorKJfadu2oC20ppv1D4r31c4TUSwq95XjbHIhF6gYbSQIj3moXncX6T3ZCK7qWVUkfl4L-T5Ld-GcNaiLPwTZt7kNHAnQeve1Uwl2DF0pPyj_t5WYSJ7PDsLkLf3y2VtNCAzZGZALWCgw7-35Gn9hSUSZvZVZqk3kO3VI-FVY3GQpaH0Vkhs5W0pkkhXcPQtNS0HHsrrBq1cFh64ZpmVp7OZs6V7oms3BJZRJ5GARggeJzkbF0XbujpZlFi5fC1wkrcw5fCM7BiPGCpaZffkz5SacQ-IdBxUA3Mqu-7KlPF95CfLqNOvru8nGTI4ElMVEeyEfLoFAxf22GKowtKVkWmuJV_cDHV7sNUcwCs9yjd5ZBK3Ux13dmC8Tl1uF8Rq4Kz8eqYFjSqmpgu4sbiHvw-4hV2VESt_PmZr8p2mOtK2IGPF0Q393ttq24k3yqPeGy86vW_Ou_GWNxShByXKc7fdKGUzZIrlNtStkawYMLglBuWZRv2QXXIHRDc5xL8qmpLqK7mTL1HqoohrtBQHgcdNq-uV7w8jolwL5LPCnPCBmwQCRbKMrvXpJRPHVfECSArMMqjhdFwjD4XInUVbUzHi33SRthoB03Dq3LvZaYNk1XSZ-WAGXtVXDyU_-LB_SF2ojtfgBkGKyA4YtfW86CdZZafxYG4LGGPsfm_oRFPMU3v7ogdlEDpkQ4-n-3QqebFpS5-1jOlTdao9xcrbV3YdhqpaP6uR_sXdKMSKFUgnNs3RecTzkoiIM-4zlEcA9Irojq77wfaf9iMgDqfmB8_nmGzY4yI1JH30bgBeRtjPnQyWIi9dk0YogrueZ6QspvgOEejobcz22CXLE1iRJVNBG64qT69IdF90eLgvgtrqJ8DRQmYSvReUgmEiGdnG2hl7r5vm6QSGbz6hZQ1QF5BrtNJXERqzLQChCUXS9y7aVlAl43vEgYxtok6MJERVv6Q28FZ8TFO_b-S45Ny47ffLY3rWSAQwsZIz7qMLeKhipzUh-QXCtvov6Bdj0xcdHLbANeWEGS_8DMbn0jZ5bYjOynit3AAsXNZuv4i5mw17OPpR3kbQtmgPOMtVcNtOu9YCAeR-UcA3p0vVkKs5Iqp4KrWcev0XEpIZwtvJ2V-AmzosLgYffFQs3OCQi96GAtrL2YrXVsewxfQF9CtwjxH4i_EiTIYsUj8P2Ag4DQ8XCltJz-V2tEifYyVKgt2tKO_Lf01OvuHjgGc8twLV0hrAtNQe3kvVIxLouDp6VrzrftXUzwDRodwwJ4g-LrZQaVaQ5hYRmZFY08b6IqgpR9QFuKKBJACYz1lNTPQMg-ggZUqucbpb-iXmL0-E_UfQy52SGtFc9kV4w2zlYrVfJrcSPtcpuwG_H3FYDv87prM8c_V2sMcGrVtrUejbUl441QLDD4LPdIZ586eHDCfDro-y0zx-GKp1rZkUzK_hmFNa1f7QCP-892WeJRWaZ_Qk0Ooojiu3jdecFyC1lCy_eLmBsCz8wasciTSBToRp1ed','{"default":"viewer","groups":{"Finance":"accountant"}}',1,1,'2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00',NULL,'2027-01-04 18:39:48+00:00',1);
CREATE TABLE sso_subjects (
    org_id  text NOT NULL REFERENCES sso_connections (org_id) ON DELETE CASCADE,
    subject text NOT NULL,
    user_id text NOT NULL REFERENCES users (id),
    PRIMARY KEY (org_id, subject),
    UNIQUE (user_id, org_id)
);
INSERT INTO sso_subjects VALUES('01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','employee@acme.example','01a2e1ff-ae01-7aea-9960-01785a77c9bb');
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
, maker_id text NOT NULL DEFAULT '', by_owner boolean NOT NULL DEFAULT false, paused boolean NOT NULL DEFAULT false);
INSERT INTO scim_directories VALUES('01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','SvQmJ4B-hqsuorYHyCgZfUcLTBLUfv-0OIIWw55k_HA','stCw',1,'2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00','01a2e1ff-acda-7dbd-ae0e-28b1353c4293',1,0);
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
    deleted_at  timestamp, person_id text NOT NULL DEFAULT '',
    UNIQUE (user_id, org_id),
    UNIQUE (email, org_id),
    UNIQUE (name_key, org_id)
);
INSERT INTO scim_users VALUES('01a2e1ff-ae2d-7ec2-9963-006f524a2194','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','01a2e1ff-ae2e-79c7-a30e-8e25e0e15b52','listed@acme.example','listed@acme.example','','listed@acme.example','','','',1,'{"active":true,"userName":"listed@acme.example"}','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00',NULL,'');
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
INSERT INTO scim_groups VALUES('01a2e1ff-ae5b-78af-82bf-8070a1520129','01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a','Finance','finance','','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00');
CREATE TABLE scim_members (
    group_id  text NOT NULL REFERENCES scim_groups (id) ON DELETE CASCADE,
    person_id text NOT NULL REFERENCES scim_users (id) ON DELETE CASCADE,
    PRIMARY KEY (group_id, person_id)
);
INSERT INTO scim_members VALUES('01a2e1ff-ae5b-78af-82bf-8070a1520129','01a2e1ff-ae2d-7ec2-9963-006f524a2194');
CREATE TABLE live_changes (
    turn    integer PRIMARY KEY,
    subject text NOT NULL
);
INSERT INTO live_changes VALUES(1,'*');
INSERT INTO live_changes VALUES(2,'seats:01a2e1ff-aabf-76e7-bf94-839cf36def34');
INSERT INTO live_changes VALUES(3,'01a2e1ff-aabd-792b-9744-cea10e66eadd');
INSERT INTO live_changes VALUES(4,'01a2e1ff-aabf-76e7-bf94-839cf36def34');
INSERT INTO live_changes VALUES(5,'01a2e1ff-aabf-76e7-bf94-839cf36def34');
INSERT INTO live_changes VALUES(6,'01a2e1ff-aabd-792b-9744-cea10e66eadd');
INSERT INTO live_changes VALUES(7,'01a2e1ff-aabd-792b-9744-cea10e66eadd');
INSERT INTO live_changes VALUES(8,'01a2e1ff-aabd-792b-9744-cea10e66eadd');
INSERT INTO live_changes VALUES(9,'01a2e1ff-aaf7-79c6-b9d6-74f5040a4a22');
INSERT INTO live_changes VALUES(10,'01a2e1ff-aabd-792b-9744-cea10e66eadd');
INSERT INTO live_changes VALUES(11,'01a2e1ff-aabd-792b-9744-cea10e66eadd');
INSERT INTO live_changes VALUES(12,'01a2e1ff-ab04-7531-9af1-ccb749eb7a4a');
INSERT INTO live_changes VALUES(13,'01a2e1ff-aabd-792b-9744-cea10e66eadd');
INSERT INTO live_changes VALUES(14,'seats:01a2e1ff-abe6-77e5-a963-8094e664d5c1');
INSERT INTO live_changes VALUES(15,'01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d');
INSERT INTO live_changes VALUES(16,'01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d');
INSERT INTO live_changes VALUES(17,'01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d');
INSERT INTO live_changes VALUES(18,'01a2e1ff-abbc-7056-b7e6-4ce404d2ce9d');
INSERT INTO live_changes VALUES(19,'01a2e1ff-ac2a-742b-95cc-6ee336f9710b');
INSERT INTO live_changes VALUES(20,'01a2e1ff-ac2a-742b-95cc-6ee336f9710b');
INSERT INTO live_changes VALUES(21,'seats:01a2e1ff-ac8f-780c-aaa8-d54b8f4fa5e6');
INSERT INTO live_changes VALUES(22,'01a2e1ff-ac8e-70e2-a22f-dabd545211a2');
INSERT INTO live_changes VALUES(23,'01a2e1ff-ac8f-780c-aaa8-d54b8f4fa5e6');
INSERT INTO live_changes VALUES(24,'seats:01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a');
INSERT INTO live_changes VALUES(25,'01a2e1ff-acda-7dbd-ae0e-28b1353c4293');
INSERT INTO live_changes VALUES(26,'01a2e1ff-acda-7dbd-ae0e-28b1353c4293');
INSERT INTO live_changes VALUES(27,'01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a');
INSERT INTO live_changes VALUES(28,'01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a');
INSERT INTO live_changes VALUES(29,'01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a');
INSERT INTO live_changes VALUES(30,'01a2e1ff-ae01-7aea-9960-01785a77c9bb');
INSERT INTO live_changes VALUES(31,'01a2e1ff-ae01-7aea-9960-01785a77c9bb');
INSERT INTO live_changes VALUES(32,'01a2e1ff-ae06-7552-9f72-70e3959169b4');
INSERT INTO live_changes VALUES(33,'01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a');
INSERT INTO live_changes VALUES(34,'01a2e1ff-ad04-764d-9f97-8e5fe288a0e6');
INSERT INTO live_changes VALUES(35,'01a2e1ff-ae01-7aea-9960-01785a77c9bb');
INSERT INTO live_changes VALUES(36,'01a2e1ff-aabf-76e7-bf94-839cf36def34');
INSERT INTO live_changes VALUES(37,'01a2e1ff-ac8f-780c-aaa8-d54b8f4fa5e6');
INSERT INTO live_changes VALUES(38,'01a2e1ff-acfa-74e1-ac3a-b4441cc7a50a');
INSERT INTO live_changes VALUES(39,'01a2e1ff-ae2e-79c7-a30e-8e25e0e15b52');
CREATE TABLE removals (
    org_id  text NOT NULL REFERENCES tenants (id),
    user_id text NOT NULL REFERENCES users (id),
    subject text NOT NULL,
    email   text NOT NULL,
    PRIMARY KEY (user_id, org_id)
);
CREATE TABLE email_proposals (
    org_id  text NOT NULL REFERENCES tenants (id),
    user_id text NOT NULL REFERENCES users (id),
    email   text NOT NULL,
    PRIMARY KEY (user_id, org_id),
    UNIQUE (org_id, email)
);
CREATE TABLE imported_tenants (org_id text NOT NULL PRIMARY KEY REFERENCES tenants (id));
CREATE TABLE sent_forms (
    id         text NOT NULL PRIMARY KEY,
    answered   boolean NOT NULL,
    answer     text NOT NULL,
    created_at timestamp NOT NULL,
    expires_at timestamp NOT NULL
);
CREATE TABLE lockouts (
    id           text NOT NULL PRIMARY KEY,
    locked_until timestamp,
    lifted_at    timestamp,
    expires_at   timestamp NOT NULL
);
CREATE TABLE payment_problems (
    id              text NOT NULL PRIMARY KEY,
    kind            text NOT NULL,
    state           text NOT NULL,
    org_id          text NOT NULL,
    customer_id     text NOT NULL,
    subscription_id text NOT NULL,
    amount          bigint NOT NULL,
    currency        text NOT NULL,
    reason          text NOT NULL,
    settled         boolean NOT NULL,
    opened_at       timestamp,
    checked_at      timestamp,
    closed_at       timestamp
);
CREATE TABLE seat_updates (
    id        text PRIMARY KEY,
    due_at    timestamp,
    has_turn  boolean NOT NULL DEFAULT false,
    sent_at   timestamp,
    rested_at timestamp);
CREATE TABLE oldest_release (
    migration integer PRIMARY KEY,
    name      text NOT NULL
);
CREATE TABLE restores (
    id          text PRIMARY KEY,
    restored_at timestamp NOT NULL,
    rehearsal   boolean NOT NULL
);
CREATE TABLE webhook_endpoints (
    id            text NOT NULL PRIMARY KEY,
    url           text NOT NULL,
    events        text,
    sealed        text NOT NULL,
    overlap_until timestamp,
    created_at    timestamp,
    failing_since timestamp,
    last_error    text NOT NULL,
    probe_at      timestamp,
    busy_until    timestamp,
    wake_at       timestamp
);
INSERT INTO webhook_endpoints VALUES('01a2e1ff-ae61-71d5-92d6-52a829807f40','http://127.0.0.1:38235/in?token=hunter2','["user.*"]','v1.hcWI4ai84GetBhnif5SvwHwoMv7Mp24T6Z6NPXykD_KeHfbvvpr33Jmdni9G1rdyYEPRxjTvZdOCsrdO7tJtL32eHUxcNzcHmuHxve_bUm4DFNW1n-0kb3wBvRk',NULL,'2027-01-04 18:39:48+00:00',NULL,'',NULL,NULL,NULL);
CREATE TABLE webhook_deliveries (
    id          text NOT NULL PRIMARY KEY,
    endpoint_id text NOT NULL,
    event_id    text NOT NULL REFERENCES events (id) ON DELETE CASCADE,
    event_type  text NOT NULL,
    state       text NOT NULL,
    attempts    integer NOT NULL,
    last_error  text NOT NULL,
    trace       text NOT NULL,
    queued_at   timestamp,
    due_at      timestamp,
    ended_at    timestamp,
    UNIQUE (event_id, endpoint_id)
);
INSERT INTO webhook_deliveries VALUES('01a2e1ff-ae64-75f1-9361-8f6582daf9c8','01a2e1ff-ae61-71d5-92d6-52a829807f40','01a2e1ff-ae64-712b-a494-ad847767eca4','user.created','queued',0,'','','2027-01-04 18:39:48+00:00','2027-01-04 18:39:48+00:00',NULL);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('foyer_migrations',27);
INSERT INTO sqlite_sequence VALUES('river_job',35);
INSERT INTO sqlite_sequence VALUES('river_notification',32);
CREATE UNIQUE INDEX users_by_email ON users (realm, email) WHERE deleted_at IS NULL;
CREATE INDEX users_by_creation ON users (realm, created_at) WHERE deleted_at IS NULL;
CREATE INDEX users_admins ON users (id) WHERE admin;
CREATE INDEX wholesale_applications_by_status ON wholesale_applications (realm, status, user_id);
CREATE UNIQUE INDEX tenants_by_subscription ON tenants (provider_id) WHERE provider_id <> '' AND deleted_at IS NULL;
CREATE UNIQUE INDEX tenants_by_storage ON tenants (storage_name) WHERE storage_name <> '';
CREATE INDEX tenants_due ON tenants (due_at) WHERE due_at IS NOT NULL AND deleted_at IS NULL;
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
CREATE INDEX sessions_confined ON sessions (confined_to) WHERE confined_to <> '' AND revoked_at IS NULL;
CREATE INDEX sessions_on_device ON sessions (device) WHERE revoked_at IS NULL;
CREATE INDEX oauth_grants_confined ON oauth_grants (confined_to) WHERE confined_to <> '';
CREATE INDEX scim_users_by_person ON scim_users (person_id, org_id);
CREATE INDEX removals_by_subject ON removals (org_id, subject);
CREATE INDEX removals_by_email ON removals (org_id, email);
CREATE INDEX mails_by_user ON mails (user_id, id) WHERE user_id <> '';
CREATE INDEX sent_forms_by_expiry ON sent_forms (expires_at);
CREATE INDEX sent_forms_with_answer ON sent_forms (created_at) WHERE answer <> '';
CREATE INDEX lockouts_by_expiry ON lockouts (expires_at);
CREATE INDEX memberships_by_seat ON memberships (org_id, (role <> 'owner'), seat_order);
CREATE INDEX tenants_to_warn ON tenants (warn_at) WHERE warn_at IS NOT NULL AND deleted_at IS NULL;
CREATE TRIGGER seats_owner_added AFTER INSERT ON memberships WHEN new.role = 'owner'
BEGIN INSERT INTO live_changes (subject) VALUES ('seats:' || new.org_id); END;
CREATE TRIGGER seats_reordered AFTER UPDATE ON memberships
WHEN old.seat_order <> new.seat_order OR (old.role = 'owner') <> (new.role = 'owner')
BEGIN INSERT INTO live_changes (subject) VALUES ('seats:' || new.org_id); END;
CREATE TRIGGER seats_user_enabled AFTER UPDATE ON users WHEN old.disabled AND NOT new.disabled
BEGIN INSERT INTO live_changes (subject) SELECT 'seats:' || org_id FROM memberships WHERE user_id = new.id; END;
CREATE INDEX payment_problems_open ON payment_problems (subscription_id) WHERE state = 'open';
CREATE INDEX tenants_closed ON tenants (id)
    WHERE realm = 'platform' AND free_plan_id = '' AND standing IN ('suspended', 'archived') AND deleted_at IS NULL;
CREATE INDEX tenants_to_sync ON tenants (sync_at)
    WHERE provider_id <> '' AND standing <> 'archived' AND deleted_at IS NULL;
CREATE INDEX webhook_deliveries_by_endpoint ON webhook_deliveries (endpoint_id, id);
CREATE INDEX webhook_deliveries_by_state ON webhook_deliveries (state, id);
CREATE INDEX webhook_deliveries_due ON webhook_deliveries (endpoint_id, state, due_at) WHERE due_at IS NOT NULL;
CREATE INDEX events_of_account ON events (user_id, id) WHERE user_id IS NOT NULL AND coalesce(org_id, '') = '';
COMMIT;
