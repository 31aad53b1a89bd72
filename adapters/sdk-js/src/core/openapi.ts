// Generated from Foyer's OpenAPI description by: go test ./test/sdk -run Types -update
export interface components {
    schemas: {
        AdminUser: {
            /** @description The user's id, which never changes. */
            id: string;
            /** @description The address that they sign in with. */
            email: string;
            /** @description The first name. It may be empty. */
            firstName: string;
            /** @description The last name. It may be empty. */
            lastName: string;
            /** @description A phone number in E.164. It is not verified. */
            phone: string | null;
            /** @description Further ways to reach the user. They are not verified. */
            contactChannels: components["schemas"]["ContactChannel"][];
            /** @description Whether the address is proved. Do not trust it before. */
            emailVerified: boolean;
            /** @description Your own id for the user, which your backend sets. */
            externalId: string | null;
            /** @description Your own JSON for the user. They can read it, and only your backend and the console write it. */
            metadata: {
                [key: string]: unknown;
            };
            /** @description Your own JSON that only the backend API and the console can read. */
            privateMetadata: {
                [key: string]: unknown;
            };
            /**
             * @description `unverified` until the address is proved, and `disabled` while the account is closed.
             * @enum {string}
             */
            state: "unverified" | "active" | "disabled";
            /** @description Whether they are a platform admin. */
            admin: boolean;
            /** @description Whether they have a second factor. */
            mfaEnabled: boolean;
            /**
             * Format: date-time
             * @description When the account was made.
             */
            createdAt: string;
            /** @description When they agreed to your terms, or null. */
            termsAgreedAt: string | null;
            /** @description When they last signed in, or null. */
            lastSignInAt: string | null;
        };
        ContactChannel: {
            /**
             * @description The kind of channel: `EMAIL` or `PHONE`.
             * @enum {string}
             */
            type: "EMAIL" | "PHONE";
            /** @description What the user calls it. */
            label: string;
            /** @description The address or the number. */
            value: string;
        };
        AdminInput: {
            /** @description The new admin's address. */
            email: string;
        };
        App: {
            /** @description The app's id in this API. */
            id: string;
            /** @description Its OAuth client ID. */
            clientId: string;
            /** @description Its secret. It is here only when it has just been made. */
            clientSecret?: string;
            /** @description The name that users see. */
            name: string;
            /**
             * @description Where it runs. `web` and `machine` apps have a secret.
             * @enum {string}
             */
            type: "web" | "spa" | "native" | "machine";
            /** @description Whether it is your own, and so needs no consent. */
            firstParty: boolean;
            /** @description Whether it registered itself. Nobody has checked such an app. */
            selfRegistered: boolean;
            /**
             * @description Whether it signs in staff or customers.
             * @enum {string}
             */
            realm: "platform" | "customers";
            /** @description Up to 20 addresses that a sign-in may return to. They match exactly, but for the port on loopback. */
            redirectUris: string[];
            /** @description The addresses that a sign-out may return to. */
            postLogoutUris: string[];
            /** @description The permissions that it may ask for. Empty means all. */
            scopes: string[];
            /**
             * Format: date-time
             * @description When it was registered.
             */
            createdAt: string;
        };
        AppInput: {
            /** @description The name that users see. */
            name?: string | null;
            /** @description `web` runs on a server and has a secret, `spa` in the browser, and `native` on a phone, a desktop or a command line. `machine` acts for itself. */
            type?: ("web" | "spa" | "native" | "machine") | null;
            /** @description `platform`, the default, signs in staff. `customers` is one storefront for the customers of every organization. */
            realm?: ("platform" | "customers") | null;
            /** @description True, the default, for your own app, which needs no consent. False for somebody else's. */
            firstParty?: boolean | null;
            /** @description Up to 20 addresses that a sign-in may return to. They match exactly, but for the port on loopback. */
            redirectUris?: string[] | null;
            /** @description Up to 20 addresses that a sign-out may return to. */
            postLogoutUris?: string[] | null;
            /** @description The permissions that a third party or a machine may ask for. Without any, a machine has none, and a third party may ask its user for all. */
            scopes?: string[] | null;
        };
        AuditEvent: {
            /** @description The entry's id. */
            id: string;
            /** @description What happened. */
            type: string;
            /** @description The user who did it, or null. */
            actorId: string | null;
            /** @description Their address, or a name such as `admin key` or `directory sync`. */
            actorEmail: string | null;
            /** @description The organization that it happened in, or null. */
            orgId: string | null;
            /** @description The user whom it happened to, or null. */
            userId: string | null;
            /** @description The IP address that it came from, or null. */
            ip: string | null;
            /** @description Further facts, which depend on the type. */
            details: {
                [key: string]: string;
            };
            /**
             * Format: date-time
             * @description When it happened.
             */
            createdAt: string;
        };
        FeedEvent: {
            /** @description The event's id, which its webhook has as `webhook-id`. */
            id: string;
            /** @description What happened. */
            type: string;
            /**
             * Format: date-time
             * @description When it happened.
             */
            timestamp: string;
            /** @description The facts, as strings. It always has `realm`, and leaves out what is empty. */
            data: {
                [key: string]: string;
            };
        };
        FailedJob: {
            /** @description The job's id. */
            id: string;
            /** @description What it does, such as `send_mail`, `send_event` or `sync_subscription`. */
            kind: string;
            /** @description The id of what it works on. */
            subject: string;
            /** @description How often it has run. */
            attempts: number;
            /** @description Why it last failed. */
            lastError: string;
            /** @description True where it runs again only if you retry it. */
            gaveUp: boolean;
            /**
             * Format: date-time
             * @description When it was queued.
             */
            createdAt: string;
        };
        BackendKey: {
            /** @description The key's id. */
            id: string;
            /** @description What the key is for. */
            name: string;
            /** @description The secret's prefix and its last four characters. */
            hint: string;
            /** @description The id of the user who made it or took it over, or null where a key did. */
            createdBy: string | null;
            /**
             * Format: date-time
             * @description When it was made.
             */
            createdAt: string;
            /** @description When it stops working, or null for never. */
            expiresAt: string | null;
            /** @description When it was last used, to the minute, or null. */
            lastUsedAt: string | null;
            /** @description What the key opens. Each operation names the scope that it takes, and no scope includes another. */
            scopes: ("read" | "write" | "usage" | "metrics" | "admin")[];
        };
        BackendKeyInput: {
            /** @description What the key is for. */
            name: string;
            /** @description What the key opens. Each operation names the scope that it takes, and no scope includes another. */
            scopes: ("read" | "write" | "usage" | "metrics" | "admin")[];
            /** @description A future time at which it stops working, in RFC 3339. By default it has no end. */
            expiresAt?: string;
        };
        NewBackendKey: {
            /** @description The key's id. */
            id: string;
            /** @description What the key is for. */
            name: string;
            /** @description The secret's prefix and its last four characters. */
            hint: string;
            /** @description The id of the user who made it or took it over, or null where a key did. */
            createdBy: string | null;
            /**
             * Format: date-time
             * @description When it was made.
             */
            createdAt: string;
            /** @description When it stops working, or null for never. */
            expiresAt: string | null;
            /** @description When it was last used, to the minute, or null. */
            lastUsedAt: string | null;
            /** @description What the key opens. Each operation names the scope that it takes, and no scope includes another. */
            scopes: ("read" | "write" | "usage" | "metrics" | "admin")[];
            /** @description The secret. It is shown only now. */
            key: string;
        };
        MailRecord: {
            /** @description The email's id. */
            id: string;
            /** @description The address that it goes to. */
            recipient: string;
            /** @description Which email it is. */
            template: string;
            /**
             * @description `queued` until the provider takes it, or `failed` once that is given up.
             * @enum {string}
             */
            state: "queued" | "sent" | "failed";
            /** @description How often sending was tried. */
            attempts: number;
            /** @description Why the last attempt failed, or null. */
            lastError: string | null;
            /**
             * Format: date-time
             * @description When it was queued.
             */
            createdAt: string;
            /** @description When the provider took it, or null. */
            sentAt: string | null;
        };
        AdminOrg: {
            /** @description The organization's id. */
            orgId: string;
            /** @description Its name. */
            name: string;
            /** @description Its name in addresses, such as `/org/{slug}`. It survives a rename. */
            slug: string;
            /**
             * @description `tenant` for one of your own customers, or `business` for one that a tenant's customer made.
             * @enum {string}
             */
            type: "tenant" | "business";
            /**
             * @description Members have access while it is `trialing`, `active` or `past_due`. `pending` waits for its buyer to activate.
             * @enum {string}
             */
            status: "pending" | "trialing" | "active" | "past_due" | "suspended" | "archived";
            /** @description The id of the plan that holds now, or null. */
            plan: string | null;
            /** @description Always empty here, since no member is asking. */
            role: string;
            /** @description The address of its picture, or null. */
            avatarUrl: string | null;
            /** @description An ISO 3166-1 code of two letters. */
            country: string | null;
            /** @description An ISO 4217 code. */
            currency: string | null;
            /** @description Whether members need a second factor. */
            requireMfa: boolean;
            /** @description The name of its own storage, where tenant storage is on and has been made. */
            schema?: string;
            /** @description Your own id for it, which your backend sets. */
            externalId: string | null;
            /** @description Your own JSON for it. Members can read it, and only your backend and the console write it. */
            metadata: {
                [key: string]: unknown;
            };
            /** @description Your own JSON that only the backend API and the console can read. */
            privateMetadata: {
                [key: string]: unknown;
            };
            /**
             * @description Why the plan holds. A grant wins over a subscription, that over a trial, and that over the free plan.
             * @enum {string}
             */
            planSource: "grant" | "subscription" | "trial" | "free" | "none";
            /** @description The end of the trial, or null. */
            trialEndsAt: string | null;
            /** @description The end of a granted plan, or null. */
            grantEndsAt: string | null;
            /** @description Whether an admin has closed it, whatever it pays. */
            suspendedByAdmin: boolean;
            /** @description The customer's id at the payment provider, whichever that is, or null. */
            stripeCustomerId: string | null;
            /** @description The subscription's id there, or null. */
            stripeSubscriptionId: string | null;
            /** @description The id of the price that it pays there, or null. */
            stripePriceId: string | null;
            /**
             * Format: date-time
             * @description When the organization was made.
             */
            createdAt: string;
        };
        NewOrgInput: {
            /** @description The organization's name, which is public. */
            name: string;
            /** @description The owner's user id. */
            ownerId?: string;
            /** @description In place of `ownerId`: the owner's address. */
            ownerEmail?: string;
            /** @description An ISO 3166-1 code of two letters. */
            country?: string | null;
            /** @description An ISO 4217 code. By default that of the country. */
            currency?: string | null;
            /** @description Let in only members whose session has met a second factor. */
            requireMfa?: boolean | null;
            /** @description Your own id, of up to 255 characters. It is unique in the realm, and null clears it. */
            externalId?: string | null;
            /** @description JSON of up to 8 KiB that the user, the organization's members and your app can read. It is merged by RFC 7396, so null removes a key, or all. */
            metadata?: {
                [key: string]: unknown;
            } | null;
            /** @description The same, but only the backend API and the console can read it. */
            privateMetadata?: {
                [key: string]: unknown;
            } | null;
        };
        OrgChangeInput: {
            /** @description The organization's name, which is public. */
            name?: string | null;
            /** @description An ISO 3166-1 code of two letters. */
            country?: string | null;
            /** @description An ISO 4217 code. */
            currency?: string | null;
            /** @description Let in only members whose session has met a second factor. */
            requireMfa?: boolean | null;
            /** @description Your own id, of up to 255 characters. It is unique in the realm, and null clears it. */
            externalId?: string | null;
            /** @description JSON of up to 8 KiB that the user, the organization's members and your app can read. It is merged by RFC 7396, so null removes a key, or all. */
            metadata?: {
                [key: string]: unknown;
            } | null;
            /** @description The same, but only the backend API and the console can read it. */
            privateMetadata?: {
                [key: string]: unknown;
            } | null;
        };
        EmailInput: {
            /** @description The email address. */
            email: string;
            /** @description Where the person ends up after following the link: a path, or an address on an allowed origin. It has no effect on an operation that makes no link. */
            returnTo?: string;
            /** @description Go on although the user's organizations, or the customer's realm, are closed. Such a session passes no check, but can leave or delete the account. */
            accountOnly?: boolean;
        };
        Domain: {
            /** @description The domain's id. */
            id: string;
            /** @description Its name. */
            domain: string;
            /** @description Whether it is proved. */
            verified: boolean;
            /** @description The role that people on it are offered, or null. */
            joinRole: string | null;
            /** @description The DNS record that proves it. */
            record: components["schemas"]["DnsRecord"];
        };
        DnsRecord: {
            /**
             * @description The record's type.
             * @enum {string}
             */
            type: "TXT";
            /** @description Where to publish it. */
            name: string;
            /** @description What it must hold. */
            value: string;
        };
        GrantInput: {
            /** @description The id of the plan. */
            planId: string;
            /** @description The future time at which the grant ends, in RFC 3339. By default it has no end. */
            until?: string;
        };
        Invite: {
            /** @description The invitation's id. */
            id: string;
            /** @description The address that is invited. */
            email: string;
            /** @description The role that is offered. */
            role: string;
            /** @description The id of the user who sent it. Empty where your backend did. */
            inviterId: string;
            /**
             * Format: date-time
             * @description When it was made.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When its link stops working.
             */
            expiresAt: string;
        };
        AdminInviteInput: {
            /** @description The address to invite. */
            email: string;
            /** @description The role that they will have. */
            role: string;
        };
        OrgKey: {
            /** @description The key's id. */
            id: string;
            /** @description What the key is for. */
            name: string;
            /** @description The secret's prefix and its last four characters. */
            hint: string;
            /** @description The id of the user who made it or took it over, or null where a key did. */
            createdBy: string | null;
            /**
             * Format: date-time
             * @description When it was made.
             */
            createdAt: string;
            /** @description When it stops working, or null for never. */
            expiresAt: string | null;
            /** @description When it was last used, to the minute, or null. */
            lastUsedAt: string | null;
            /** @description What the key may do in your API. */
            permissions: string[];
            /**
             * @description `paused` from when its creator left until a member takes it over. Only an `active` key works.
             * @enum {string}
             */
            status: "active" | "paused" | "expired";
            /** @description Who made it, or last took it over. */
            creator: components["schemas"]["KeyCreator"];
        };
        KeyCreator: {
            /** @description The user's id. */
            id: string;
            /** @description Their name, or null. */
            name: string | null;
            /** @description The address by which the organization last knew them, or null once their account is erased. */
            email: string | null;
            /** @description Whether they have left the organization, or are disabled. */
            left: boolean;
        };
        Member: {
            /** @description The member's user id. */
            userId: string;
            /** @description Their address. */
            email: string;
            /** @description Their first name. */
            firstName: string;
            /** @description Their last name. */
            lastName: string;
            /** @description Their role. */
            role: string;
            /** @description Whether they have a second factor. */
            mfaEnabled: boolean;
            /**
             * Format: date-time
             * @description When they became a member.
             */
            joinedAt: string;
            /** @description Present in a list, for a member who has no access because the plan has too few seats. */
            noSeat?: boolean;
        };
        MemberInput: {
            /** @description The role that the user is to have. */
            role: string;
        };
        SeatInput: {
            /** @description The user id of the member who gives up their seat. An owner's goes only to another owner. */
            from: string;
            /** @description The user's password, which is the step-up of somebody who has no second factor. */
            password?: string;
            /** @description The refresh token of the session, or of one of your own apps on it, by which a client without cookies shows that it is the one that signed in. It is not spent. */
            refreshToken?: string;
        };
        Onboarding: {
            /** @description The steps that are done. */
            completedSteps: string[];
            /** @description All steps, in their order. */
            requiredSteps: string[];
            /** @description When the last was done, or null. */
            completedAt: string | null;
        };
        StepInput: {
            /** @description One of `requiredSteps`. */
            step: string;
        };
        TrialInput: {
            /** @description The future time at which the trial ends, in RFC 3339. */
            endsAt: string;
        };
        Usage: {
            /** @description The quota's name. */
            meter: string;
            /** @description How much was counted this month. */
            used: number;
            /** @description The plan's quota. -1 is unlimited. */
            limit: number;
            /** @description How much is left. -1 is unlimited. */
            remaining: number;
            /**
             * Format: date-time
             * @description When the count starts anew. The month follows the billing date.
             */
            resetsAt: string;
        };
        UsageInput: {
            /** @description The name of a quota in your plans. */
            meter: string;
            /** @description How much to count: a whole number from 0 to 1,000,000,000,000. Null is refused. */
            amount: number | null;
        };
        Overview: {
            /** @description Accounts of staff that were made and still exist, by day. */
            signUps: components["schemas"]["DayCount"][];
            /** @description Organizations that began on a trial, by day. */
            trials: components["schemas"]["DayCount"][];
            /** @description Organizations that began to pay, by day. */
            conversions: components["schemas"]["DayCount"][];
            /** @description Organizations that ceased to pay, by day. */
            cancellations: components["schemas"]["DayCount"][];
            /**
             * Format: date-time
             * @description When those four were counted. A large installation counts every ten minutes.
             */
            countedAt: string;
            /** @description Emails that the provider refused. */
            refusedMail: {
                /** @description How many there are. */
                count: number;
                /** @description The first few. */
                items: components["schemas"]["MailRecord"][];
            };
            /** @description Events that an endpoint did not take. Each `id` is that of a delivery. */
            failedWebhooks: {
                /** @description How many there are. */
                count: number;
                /** @description The first few. */
                items: components["schemas"]["FailedJob"][];
            };
            /** @description How many organizations have each status. */
            organizationsByStatus: {
                [key: string]: number;
            };
            /** @description How many subscriptions each plan has. */
            subscriptionsByPlan: {
                [key: string]: number;
            };
            /** @description How many subscriptions pay each price that no plan names. */
            unknownPrices: {
                [key: string]: number;
            };
            /** @description How many organizations are on each plan that has left the plans file. */
            unknownPlans: {
                [key: string]: number;
            };
            /** @description Payments that bought no access. */
            refundsOwed: {
                /** @description How many there are. */
                count: number;
                /** @description The first few. */
                items: components["schemas"]["Refund"][];
            };
            /** @description Disputes, and invoices that the provider could not issue. */
            paymentProblems: {
                /** @description How many there are. */
                count: number;
                /** @description The first few. */
                items: components["schemas"]["PaymentProblem"][];
            };
            /** @description Organizations that have access although nobody pays. */
            unbilledOrganizations: {
                /** @description How many there are. */
                count: number;
                /** @description The first few. */
                items: components["schemas"]["AdminOrg"][];
            };
            /** @description Emails that have not gone out yet. */
            waitingMail: components["schemas"]["WaitingMail"];
            /** @description The background work that waits, by queue. */
            queues: components["schemas"]["Backlog"][];
        };
        DayCount: {
            /** @description The date, in UTC. */
            day: string;
            /** @description How many there were on it. */
            count: number;
        };
        Refund: {
            /** @description The checkout's id at the payment provider. */
            checkoutId: string;
            /** @description The id of the subscription that was cancelled. */
            subscriptionId: string;
            /** @description The payer's address. */
            email: string;
            /** @description The id of the plan that was paid for. */
            plan: string;
            /** @description The organization that it was for, or null. */
            orgId: string | null;
            /** @description `unusable_address`, `account_closed`, `payer_not_allowed`, `organization_deleted`, `organization_suspended` or `duplicate`. */
            reason: string;
            /**
             * Format: date-time
             * @description When the checkout was opened.
             */
            createdAt: string;
        };
        PaymentProblem: {
            /** @description The provider's id of the dispute or the invoice. */
            id: string;
            /**
             * @description A disputed payment, or an invoice that the provider could not issue.
             * @enum {string}
             */
            kind: "dispute" | "invoice_failed";
            /**
             * @description A dispute that is `lost` counts as a failed payment.
             * @enum {string}
             */
            state: "open" | "lost";
            /** @description The organization that it is about, or null. */
            orgId: string | null;
            /** @description The provider's id of the subscription. */
            subscriptionId: string;
            /** @description The money at stake, in the currency's smallest unit. */
            amount: number;
            /** @description An ISO 4217 code. */
            currency: string;
            /** @description The cause, in the provider's words. */
            reason: string;
            /**
             * Format: date-time
             * @description When it began.
             */
            openedAt: string;
        };
        WaitingMail: {
            /** @description How many emails wait. */
            count: number;
            /**
             * Format: date-time
             * @description When the oldest was queued.
             */
            since?: string;
            /** @description Why the last attempt failed. */
            lastError?: string;
        };
        Backlog: {
            /** @description The queue's name. */
            queue: string;
            /** @description How many jobs are due, or will be tried again. */
            waiting: number;
            /** @description How long the oldest of them has waited. */
            oldestSeconds: number;
        };
        SearchResult: {
            /** @description The users that match. */
            users: components["schemas"]["FoundUser"][];
            /** @description The organizations that match. */
            organizations: components["schemas"]["FoundOrg"][];
        };
        FoundUser: {
            /** @description The user's id, which never changes. */
            id: string;
            /** @description The address that they sign in with. */
            email: string;
            /** @description The first name. It may be empty. */
            firstName: string;
            /** @description The last name. It may be empty. */
            lastName: string;
            /** @description A phone number in E.164. It is not verified. */
            phone: string | null;
            /** @description Further ways to reach the user. They are not verified. */
            contactChannels: components["schemas"]["ContactChannel"][];
            /** @description Whether the address is proved. Do not trust it before. */
            emailVerified: boolean;
            /** @description Your own id for the user, which your backend sets. */
            externalId: string | null;
            /** @description Your own JSON for the user. They can read it, and only your backend and the console write it. */
            metadata: {
                [key: string]: unknown;
            };
            /** @description Your own JSON that only the backend API and the console can read. */
            privateMetadata: {
                [key: string]: unknown;
            };
            /**
             * @description `unverified` until the address is proved, and `disabled` while the account is closed.
             * @enum {string}
             */
            state: "unverified" | "active" | "disabled";
            /** @description Whether they are a platform admin. */
            admin: boolean;
            /** @description Whether they have a second factor. */
            mfaEnabled: boolean;
            /**
             * Format: date-time
             * @description When the account was made.
             */
            createdAt: string;
            /** @description When they agreed to your terms, or null. */
            termsAgreedAt: string | null;
            /** @description When they last signed in, or null. */
            lastSignInAt: string | null;
            /** @description `platform`, or the id of the organization among whose customers it was found. */
            realm: string;
        };
        FoundOrg: {
            /** @description The organization's id. */
            orgId: string;
            /** @description Its name. */
            name: string;
            /** @description Its name in addresses, such as `/org/{slug}`. It survives a rename. */
            slug: string;
            /**
             * @description `tenant` for one of your own customers, or `business` for one that a tenant's customer made.
             * @enum {string}
             */
            type: "tenant" | "business";
            /**
             * @description Members have access while it is `trialing`, `active` or `past_due`. `pending` waits for its buyer to activate.
             * @enum {string}
             */
            status: "pending" | "trialing" | "active" | "past_due" | "suspended" | "archived";
            /** @description The id of the plan that holds now, or null. */
            plan: string | null;
            /** @description Always empty here, since no member is asking. */
            role: string;
            /** @description The address of its picture, or null. */
            avatarUrl: string | null;
            /** @description An ISO 3166-1 code of two letters. */
            country: string | null;
            /** @description An ISO 4217 code. */
            currency: string | null;
            /** @description Whether members need a second factor. */
            requireMfa: boolean;
            /** @description The name of its own storage, where tenant storage is on and has been made. */
            schema?: string;
            /** @description Your own id for it, which your backend sets. */
            externalId: string | null;
            /** @description Your own JSON for it. Members can read it, and only your backend and the console write it. */
            metadata: {
                [key: string]: unknown;
            };
            /** @description Your own JSON that only the backend API and the console can read. */
            privateMetadata: {
                [key: string]: unknown;
            };
            /**
             * @description Why the plan holds. A grant wins over a subscription, that over a trial, and that over the free plan.
             * @enum {string}
             */
            planSource: "grant" | "subscription" | "trial" | "free" | "none";
            /** @description The end of the trial, or null. */
            trialEndsAt: string | null;
            /** @description The end of a granted plan, or null. */
            grantEndsAt: string | null;
            /** @description Whether an admin has closed it, whatever it pays. */
            suspendedByAdmin: boolean;
            /** @description The customer's id at the payment provider, whichever that is, or null. */
            stripeCustomerId: string | null;
            /** @description The subscription's id there, or null. */
            stripeSubscriptionId: string | null;
            /** @description The id of the price that it pays there, or null. */
            stripePriceId: string | null;
            /**
             * Format: date-time
             * @description When the organization was made.
             */
            createdAt: string;
            /** @description `platform`, or the id of the organization among whose customers it was found. */
            realm: string;
        };
        NewUserInput: {
            /** @description The address to sign in with. */
            email: string;
            /** @description The first name. */
            firstName?: string | null;
            /** @description The last name. */
            lastName?: string | null;
            /** @description A password of 8 to 256 characters, and no common one. */
            password?: string | null;
            /** @description In place of `password`: a hash from another system, in any format that an import takes. */
            passwordHash?: string | null;
            /** @description True vouches that the address is the user's. */
            emailVerified?: boolean | null;
            /** @description Your own id, of up to 255 characters. It is unique in the realm, and null clears it. */
            externalId?: string | null;
            /** @description JSON of up to 8 KiB that the user, the organization's members and your app can read. It is merged by RFC 7396, so null removes a key, or all. */
            metadata?: {
                [key: string]: unknown;
            } | null;
            /** @description The same, but only the backend API and the console can read it. */
            privateMetadata?: {
                [key: string]: unknown;
            } | null;
        };
        AdminProfile: {
            /** @description The user's id, which never changes. */
            id: string;
            /** @description The address that they sign in with. */
            email: string;
            /** @description The first name. It may be empty. */
            firstName: string;
            /** @description The last name. It may be empty. */
            lastName: string;
            /** @description A phone number in E.164. It is not verified. */
            phone: string | null;
            /** @description Further ways to reach the user. They are not verified. */
            contactChannels: components["schemas"]["ContactChannel"][];
            /** @description Whether the address is proved. Do not trust it before. */
            emailVerified: boolean;
            /** @description Your own id for the user, which your backend sets. */
            externalId: string | null;
            /** @description Your own JSON for the user. They can read it, and only your backend and the console write it. */
            metadata: {
                [key: string]: unknown;
            };
            /** @description Your own JSON that only the backend API and the console can read. */
            privateMetadata: {
                [key: string]: unknown;
            };
            /**
             * @description `unverified` until the address is proved, and `disabled` while the account is closed.
             * @enum {string}
             */
            state: "unverified" | "active" | "disabled";
            /** @description Whether they are a platform admin. */
            admin: boolean;
            /** @description Whether they have a second factor. */
            mfaEnabled: boolean;
            /**
             * Format: date-time
             * @description When the account was made.
             */
            createdAt: string;
            /** @description When they agreed to your terms, or null. */
            termsAgreedAt: string | null;
            /** @description When they last signed in, or null. */
            lastSignInAt: string | null;
            /** @description Their organizations, each with their role. */
            organizations: components["schemas"]["Org"][];
            /** @description How many live sessions they have. */
            sessions: number;
            /** @description What wrong guesses have locked right now. */
            lockouts: components["schemas"]["Lockout"][];
        };
        Org: {
            /** @description The organization's id. */
            orgId: string;
            /** @description Its name. */
            name: string;
            /** @description Its name in addresses, such as `/org/{slug}`. It survives a rename. */
            slug: string;
            /**
             * @description `tenant` for one of your own customers, or `business` for one that a tenant's customer made.
             * @enum {string}
             */
            type: "tenant" | "business";
            /**
             * @description Members have access while it is `trialing`, `active` or `past_due`. `pending` waits for its buyer to activate.
             * @enum {string}
             */
            status: "pending" | "trialing" | "active" | "past_due" | "suspended" | "archived";
            /** @description The id of the plan that holds now, or null. */
            plan: string | null;
            /** @description The user's role in it. Empty where no member is meant, as for a key. */
            role: string;
            /** @description The address of its picture, or null. */
            avatarUrl: string | null;
            /** @description An ISO 3166-1 code of two letters. */
            country: string | null;
            /** @description An ISO 4217 code. */
            currency: string | null;
            /** @description Whether members need a second factor. */
            requireMfa: boolean;
            /** @description The name of its own storage, where tenant storage is on and has been made. */
            schema?: string;
            /** @description Your own id for it, which your backend sets. */
            externalId: string | null;
            /** @description Your own JSON for it. Members can read it, and only your backend and the console write it. */
            metadata: {
                [key: string]: unknown;
            };
        };
        Lockout: {
            /**
             * @description What is locked. A password is locked only for the IP addresses that guessed, or for unknown devices.
             * @enum {string}
             */
            kind: "password" | "second_factor" | "email_code";
            /**
             * Format: date-time
             * @description When the lockout ends by itself.
             */
            until: string;
        };
        UserChangeInput: {
            /** @description A new address. */
            email?: string | null;
            /** @description The first name. */
            firstName?: string | null;
            /** @description The last name. */
            lastName?: string | null;
            /** @description A password of 8 to 256 characters, and no common one. */
            password?: string | null;
            /** @description In place of `password`: a hash from another system, in any format that an import takes. */
            passwordHash?: string | null;
            /** @description True vouches that the address is the user's. */
            emailVerified?: boolean | null;
            /** @description Your own id, of up to 255 characters. It is unique in the realm, and null clears it. */
            externalId?: string | null;
            /** @description JSON of up to 8 KiB that the user, the organization's members and your app can read. It is merged by RFC 7396, so null removes a key, or all. */
            metadata?: {
                [key: string]: unknown;
            } | null;
            /** @description The same, but only the backend API and the console can read it. */
            privateMetadata?: {
                [key: string]: unknown;
            } | null;
        };
        ImpersonateInput: {
            /** @description Why, for the audit log, which the user's organizations can read. */
            reason: string;
        };
        ImpersonationLink: {
            /** @description The link to open. It asks before it signs in. */
            url: string;
            /**
             * Format: date-time
             * @description When the link stops working.
             */
            expiresAt: string;
        };
        Webhook: {
            /** @description The endpoint's id. That of `WEBHOOK_URL` is `settings`. */
            id: string;
            /** @description Where events are posted. `WEBHOOK_URL` is shown without its query and password. */
            url: string;
            /** @description The types and prefixes that it takes. */
            events: string[];
            /** @description Its signing secret. It is here only when it has just been made. */
            secret?: string;
            /**
             * Format: date-time
             * @description When the secret that was replaced stops signing.
             */
            overlapUntil?: string;
            /** @description How many deliveries are queued or will be retried. */
            waiting: number;
            /**
             * Format: date-time
             * @description Since when every attempt has failed.
             */
            failingSince?: string;
            /** @description Why the last attempt failed, while it is failing. */
            lastError?: string;
            /**
             * Format: date-time
             * @description When it was added.
             */
            createdAt?: string;
        };
        NewWebhookInput: {
            /** @description Where to post: HTTPS at a public address, or either protocol at an address in `OUTBOUND_ALLOW`. */
            url: string;
            /** @description Types, and prefixes that end in `*`. Leave it out for every event. */
            events?: string[] | null;
        };
        WebhookInput: {
            /** @description Where to post: HTTPS at a public address, or either protocol at an address in `OUTBOUND_ALLOW`. */
            url?: string | null;
            /** @description Types, and prefixes that end in `*`. A `*` alone is every event. */
            events?: string[] | null;
        };
        Delivery: {
            /** @description The delivery's id. */
            id: string;
            /** @description The event's id, which the request has as `webhook-id`. */
            eventId: string;
            /** @description The event's type. */
            type: string;
            /**
             * @description `queued` has not been tried yet, and `failed` was given up after 30 days.
             * @enum {string}
             */
            state: "queued" | "retrying" | "delivered" | "failed";
            /** @description How often it was posted. */
            attempts: number;
            /** @description Why the last attempt failed. */
            lastError?: string;
            /**
             * Format: date-time
             * @description When it was queued, or last replayed.
             */
            queuedAt: string;
            /**
             * Format: date-time
             * @description The earliest time of the next attempt.
             */
            dueAt?: string;
            /**
             * Format: date-time
             * @description When it was delivered or given up.
             */
            endedAt?: string;
        };
        ReplayInput: {
            /** @description Also sends again what the endpoint took from this time on. */
            since?: string;
        };
        Replay: {
            /** @description How many deliveries were queued. */
            queued: number;
        };
        WebhookRotationInput: {
            /** @description How long the old secret goes on signing, from 0 to 168. The default is 24. */
            overlapHours?: number | null;
        };
        WebhookTest: {
            /** @description Whether the endpoint answered 2xx. */
            delivered: boolean;
            /** @description Why it did not. */
            failure?: string;
        };
        Check: {
            /** @description Who is calling. */
            user: components["schemas"]["User"];
            /** @description The organization that they work in, or null where they have none. */
            organization: components["schemas"]["Org"] | null;
            /** @description What the user may do there. For a third-party app, only what it was also granted. */
            permissions: string[];
            /** @description The plan's limits by name. -1 is unlimited. */
            limits: {
                [key: string]: number;
            };
            /** @description The plan's features. */
            features: string[];
            /** @description `platform` for staff, or the id of the organization whose customer this is. */
            realm: string;
            /**
             * @description For a customer: `wholesale` once an application is approved.
             * @enum {string}
             */
            accountType?: "retail" | "wholesale";
            /** @description For a wholesale customer: the terms that were granted. */
            paymentTerms?: string;
            /** @description For a wholesale customer: the price list that was granted. */
            priceList?: string;
            /** @description The third-party app that acts for the user. Judge it by `permissions`, never by the role. */
            app?: components["schemas"]["CallingApp"] | null;
            /** @description The admin or backend key that is signed in as the user. */
            impersonatedBy?: components["schemas"]["Named"] | null;
        };
        User: {
            /** @description The user's id, which never changes. */
            id: string;
            /** @description The address that they sign in with. */
            email: string;
            /** @description The first name. It may be empty. */
            firstName: string;
            /** @description The last name. It may be empty. */
            lastName: string;
            /** @description A phone number in E.164. It is not verified. */
            phone: string | null;
            /** @description Further ways to reach the user. They are not verified. */
            contactChannels: components["schemas"]["ContactChannel"][];
            /** @description Whether the address is proved. Do not trust it before. */
            emailVerified: boolean;
            /** @description Your own id for the user, which your backend sets. */
            externalId: string | null;
            /** @description Your own JSON for the user. They can read it, and only your backend and the console write it. */
            metadata: {
                [key: string]: unknown;
            };
        };
        CallingApp: {
            /** @description The app's client ID. */
            clientId: string;
            /** @description The app's name. One that registered itself chose it. */
            name: string;
        };
        Named: {
            /** @description Its id. */
            id: string;
            /** @description What to call it on a page. */
            name: string;
        };
        Error: {
            /** @description A sentence that is safe to show to the person. It may be reworded. */
            error: string;
            /** @description What went wrong, for programs. */
            code: string;
            /** @description A sentence for each field that is wrong, by the field's name. */
            details?: {
                [key: string]: string;
            };
        };
        KeyCheck: {
            /** @description The organization key, or the machine app with its client ID as `id`. */
            key: components["schemas"]["Named"];
            /** @description The key's organization, or null for a machine app. */
            organization: components["schemas"]["Org"] | null;
            /** @description The key's permissions, or the scopes of the machine's token. */
            permissions: string[];
            /** @description The plan's limits by name. -1 is unlimited. */
            limits: {
                [key: string]: number;
            };
            /** @description The plan's features. */
            features: string[];
            /** @description `platform` for staff, or the id of the organization whose customer this is. */
            realm: string;
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export interface operations {
    adminListAdmins: {
        parameters: {
            query?: {
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["AdminUser"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminAddAdmin: {
        parameters: {
            query?: never;
            header?: {
                /** @description Up to 255 ASCII characters that make a repeat safe. For 24 hours a repeat gets the first answer, with `Idempotent-Replayed: true`. The same key with another request is 422 `IDEMPOTENCY_KEY_REUSED`. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AdminInput"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AdminUser"];
                };
            };
        };
    };
    adminRemoveAdmin: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The admin's user id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminListApps: {
        parameters: {
            query?: {
                /** @description `true` lists the apps that registered themselves, such as MCP clients, instead of yours. */
                selfRegistered?: string;
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["App"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminCreateApp: {
        parameters: {
            query?: never;
            header?: {
                /** @description Up to 255 ASCII characters that make a repeat safe. For 24 hours a repeat gets the first answer, with `Idempotent-Replayed: true`. The same key with another request is 422 `IDEMPOTENCY_KEY_REUSED`. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["AppInput"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["App"];
                };
            };
        };
    };
    adminGetApp: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The app's `id`, which is not its client ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["App"];
                };
            };
        };
    };
    adminDeleteApp: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The app's `id`, which is not its client ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminUpdateApp: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The app's `id`, which is not its client ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["AppInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["App"];
                };
            };
        };
    };
    adminRotateAppSecret: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The app's `id`, which is not its client ID. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["App"];
                };
            };
        };
    };
    adminListAudit: {
        parameters: {
            query?: {
                /** @description Only the entries of this organization. */
                orgId?: string;
                /** @description Only the entries about this user. */
                userId?: string;
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["AuditEvent"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminListEvents: {
        parameters: {
            query?: {
                /** @description An event's id. Without it the feed begins with its oldest. One that `AUDIT_RETENTION` has removed is a 422. */
                after?: string;
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["FeedEvent"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminListFailedJobs: {
        parameters: {
            query?: {
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["FailedJob"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminRetryJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The job's id, from the list of failed jobs. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminListKeys: {
        parameters: {
            query?: {
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["BackendKey"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminCreateKey: {
        parameters: {
            query?: never;
            header?: {
                /** @description Up to 255 ASCII characters that make a repeat safe. For 24 hours a repeat gets the first answer, with `Idempotent-Replayed: true`. The same key with another request is 422 `IDEMPOTENCY_KEY_REUSED`. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BackendKeyInput"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewBackendKey"];
                };
            };
        };
    };
    adminDeleteKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The key's id, which is not its secret. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminListMail: {
        parameters: {
            query?: {
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["MailRecord"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminListOrgs: {
        parameters: {
            query?: {
                /** @description Text to find anywhere in a name. This scans the realm. */
                q?: string;
                /** @description `pending`, `trialing`, `active`, `past_due`, `suspended` or `archived`. */
                status?: string;
                /** @description A plan's id. */
                plan?: string;
                /** @description Your own id, exactly. */
                externalId?: string;
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["AdminOrg"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminCreateOrg: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: {
                /** @description Up to 255 ASCII characters that make a repeat safe. For 24 hours a repeat gets the first answer, with `Idempotent-Replayed: true`. The same key with another request is 422 `IDEMPOTENCY_KEY_REUSED`. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewOrgInput"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AdminOrg"];
                };
            };
        };
    };
    adminGetOrg: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AdminOrg"];
                };
            };
        };
    };
    adminDeleteOrg: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminUpdateOrg: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["OrgChangeInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AdminOrg"];
                };
            };
        };
    };
    adminCorrectEmail: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EmailInput"];
            };
        };
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminListDomains: {
        parameters: {
            query?: {
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["Domain"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminRemoveDomain: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
                /** @description The domain's id. */
                domainId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminVerifyDomain: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
                /** @description The domain's id. */
                domainId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Domain"];
                };
            };
        };
    };
    adminGrantPlan: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["GrantInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AdminOrg"];
                };
            };
        };
    };
    adminRevokeGrant: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminListInvites: {
        parameters: {
            query?: {
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["Invite"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminInvite: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: {
                /** @description Up to 255 ASCII characters that make a repeat safe. For 24 hours a repeat gets the first answer, with `Idempotent-Replayed: true`. The same key with another request is 422 `IDEMPOTENCY_KEY_REUSED`. */
                "Idempotency-Key"?: string;
            };
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AdminInviteInput"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Invite"];
                };
            };
        };
    };
    adminRevokeInvite: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
                /** @description The invitation's id. */
                inviteId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminResendInvite: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
                /** @description The invitation's id. */
                inviteId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Invite"];
                };
            };
        };
    };
    adminListOrgKeys: {
        parameters: {
            query?: {
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["OrgKey"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminDeleteOrgKey: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
                /** @description The key's id, which is not its secret. */
                keyId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminListMembers: {
        parameters: {
            query?: {
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["Member"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminSetMember: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
                /** @description The member's user id. */
                userId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MemberInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
        };
    };
    adminRemoveMember: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
                /** @description The member's user id. */
                userId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminGiveSeat: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
                /** @description The member's user id. */
                userId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SeatInput"];
            };
        };
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminGetOnboarding: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Onboarding"];
                };
            };
        };
    };
    adminCompleteStep: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StepInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Onboarding"];
                };
            };
        };
    };
    adminRestoreOrg: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AdminOrg"];
                };
            };
        };
    };
    adminSuspendOrg: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AdminOrg"];
                };
            };
        };
    };
    adminSetTrial: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TrialInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AdminOrg"];
                };
            };
        };
    };
    adminGetUsage: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["Usage"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminReportUsage: {
        parameters: {
            query?: never;
            header?: {
                /** @description Up to 255 ASCII characters that make a repeat safe. For 24 hours a repeat gets the first answer, with `Idempotent-Replayed: true`. The same key with another request is 422 `IDEMPOTENCY_KEY_REUSED`. */
                "Idempotency-Key"?: string;
            };
            path: {
                /** @description The organization's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UsageInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Usage"];
                };
            };
        };
    };
    adminOverview: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Overview"];
                };
            };
        };
    };
    adminListPaymentProblems: {
        parameters: {
            query?: {
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["PaymentProblem"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminSettlePaymentProblem: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The problem's `id`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminListRefunds: {
        parameters: {
            query?: {
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["Refund"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminDismissRefund: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The entry's `checkoutId`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminSearch: {
        parameters: {
            query?: {
                /** @description An id, an external id, a slug, the payment provider's customer or subscription id, or the start of an address, a domain or a name. */
                q?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SearchResult"];
                };
            };
        };
    };
    adminSignOutEverybody: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminListUnbilledOrgs: {
        parameters: {
            query?: {
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["AdminOrg"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminListUsers: {
        parameters: {
            query?: {
                /** @description Text to find anywhere in a name or an address. This scans the realm. */
                q?: string;
                /** @description An exact address. */
                email?: string;
                /** @description Your own id, exactly. */
                externalId?: string;
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["AdminUser"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminCreateUser: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: {
                /** @description Up to 255 ASCII characters that make a repeat safe. For 24 hours a repeat gets the first answer, with `Idempotent-Replayed: true`. The same key with another request is 422 `IDEMPOTENCY_KEY_REUSED`. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewUserInput"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AdminProfile"];
                };
            };
        };
    };
    adminGetUser: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The user's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AdminProfile"];
                };
            };
        };
    };
    adminDeleteUser: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The user's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminUpdateUser: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The user's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["UserChangeInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AdminProfile"];
                };
            };
        };
    };
    adminDisableUser: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The user's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminEnableUser: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The user's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminImpersonate: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: {
                /** @description Up to 255 ASCII characters that make a repeat safe. For 24 hours a repeat gets the first answer, with `Idempotent-Replayed: true`. The same key with another request is 422 `IDEMPOTENCY_KEY_REUSED`. */
                "Idempotency-Key"?: string;
            };
            path: {
                /** @description The user's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ImpersonateInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImpersonationLink"];
                };
            };
        };
    };
    adminResendActivation: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The user's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminResetMfa: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The user's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminSendReset: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The user's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminSignOutUser: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The user's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminUnlockUser: {
        parameters: {
            query?: {
                /** @description An organization's slug or id, to mean its customers and their businesses. Leave it out for staff and their organizations. */
                realm?: string;
            };
            header?: never;
            path: {
                /** @description The user's id. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminListWebhooks: {
        parameters: {
            query?: {
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["Webhook"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminCreateWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description Up to 255 ASCII characters that make a repeat safe. For 24 hours a repeat gets the first answer, with `Idempotent-Replayed: true`. The same key with another request is 422 `IDEMPOTENCY_KEY_REUSED`. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewWebhookInput"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
        };
    };
    adminGetWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The endpoint's id. That of `WEBHOOK_URL` is `settings`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
        };
    };
    adminDeleteWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The endpoint's id. That of `WEBHOOK_URL` is `settings`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminUpdateWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The endpoint's id. That of `WEBHOOK_URL` is `settings`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["WebhookInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
        };
    };
    adminListDeliveries: {
        parameters: {
            query?: {
                /** @description Lists only those that are `queued`, `retrying`, `delivered` or `failed`. */
                state?: string;
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /** @description The endpoint's id. That of `WEBHOOK_URL` is `settings`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["Delivery"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    adminReplayDelivery: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The endpoint's id. That of `WEBHOOK_URL` is `settings`. */
                id: string;
                /** @description The delivery's id, which is not its event's. */
                deliveryId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    adminReplayWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The endpoint's id. That of `WEBHOOK_URL` is `settings`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["ReplayInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Replay"];
                };
            };
        };
    };
    adminRotateWebhookSecret: {
        parameters: {
            query?: never;
            header?: {
                /** @description Up to 255 ASCII characters that make a repeat safe. For 24 hours a repeat gets the first answer, with `Idempotent-Replayed: true`. The same key with another request is 422 `IDEMPOTENCY_KEY_REUSED`. */
                "Idempotency-Key"?: string;
            };
            path: {
                /** @description The endpoint's id. That of `WEBHOOK_URL` is `settings`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["WebhookRotationInput"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
        };
    };
    adminTestWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The endpoint's id. That of `WEBHOOK_URL` is `settings`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookTest"];
                };
            };
        };
    };
    check: {
        parameters: {
            query?: {
                /** @description A permission that the caller must have. It may repeat, and all must hold. */
                permission?: string;
                /** @description A feature that the organization's plan must have. It may repeat, and all must hold. */
                feature?: string;
                /** @description The id of another of the user's organizations, to ask about it without switching. 403 where they are no member. */
                org?: string;
                /** @description Your API's address, as listed in `OAUTH_RESOURCES`. It lets in the tokens that third-party apps got for that address. */
                audience?: string;
                /** @description `keys` lets in organization keys and machine apps. Without it they get 401. */
                accept?: string;
            };
            header?: {
                /** @description A backend key of any scope. Without it, the answer to a third party's token has no `externalId`, `metadata` or `schema`. */
                "X-Foyer-Backend-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Check"];
                };
            };
        };
    };
    listOrgs: {
        parameters: {
            query?: {
                /** @description How many items to give: 50 by default, and at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. Leave it out for the first page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description This page of the list. */
                        items: components["schemas"]["Org"][];
                        /** @description Pass it as `cursor` for the next page. Null on the last. */
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
}

/** The method and path of each route of the backend API, and whether it takes an Idempotency-Key. */
export const routes = {
    adminListAdmins: ["GET", "/api/admin/admins", false],
    adminAddAdmin: ["POST", "/api/admin/admins", true],
    adminRemoveAdmin: ["DELETE", "/api/admin/admins/{id}", false],
    adminListApps: ["GET", "/api/admin/apps", false],
    adminCreateApp: ["POST", "/api/admin/apps", true],
    adminDeleteApp: ["DELETE", "/api/admin/apps/{id}", false],
    adminGetApp: ["GET", "/api/admin/apps/{id}", false],
    adminUpdateApp: ["PATCH", "/api/admin/apps/{id}", false],
    adminRotateAppSecret: ["POST", "/api/admin/apps/{id}/rotate-secret", false],
    adminListAudit: ["GET", "/api/admin/audit", false],
    adminListEvents: ["GET", "/api/admin/events", false],
    adminListFailedJobs: ["GET", "/api/admin/jobs", false],
    adminRetryJob: ["POST", "/api/admin/jobs/{id}/retry", false],
    adminListKeys: ["GET", "/api/admin/keys", false],
    adminCreateKey: ["POST", "/api/admin/keys", true],
    adminDeleteKey: ["DELETE", "/api/admin/keys/{id}", false],
    adminListMail: ["GET", "/api/admin/mail", false],
    adminListOrgs: ["GET", "/api/admin/orgs", false],
    adminCreateOrg: ["POST", "/api/admin/orgs", true],
    adminDeleteOrg: ["DELETE", "/api/admin/orgs/{id}", false],
    adminGetOrg: ["GET", "/api/admin/orgs/{id}", false],
    adminUpdateOrg: ["PATCH", "/api/admin/orgs/{id}", false],
    adminCorrectEmail: ["POST", "/api/admin/orgs/{id}/correct-email", false],
    adminListDomains: ["GET", "/api/admin/orgs/{id}/domains", false],
    adminRemoveDomain: ["DELETE", "/api/admin/orgs/{id}/domains/{domainId}", false],
    adminVerifyDomain: ["POST", "/api/admin/orgs/{id}/domains/{domainId}/verify", false],
    adminRevokeGrant: ["DELETE", "/api/admin/orgs/{id}/grant", false],
    adminGrantPlan: ["PUT", "/api/admin/orgs/{id}/grant", false],
    adminListInvites: ["GET", "/api/admin/orgs/{id}/invites", false],
    adminInvite: ["POST", "/api/admin/orgs/{id}/invites", true],
    adminRevokeInvite: ["DELETE", "/api/admin/orgs/{id}/invites/{inviteId}", false],
    adminResendInvite: ["POST", "/api/admin/orgs/{id}/invites/{inviteId}/resend", false],
    adminListOrgKeys: ["GET", "/api/admin/orgs/{id}/keys", false],
    adminDeleteOrgKey: ["DELETE", "/api/admin/orgs/{id}/keys/{keyId}", false],
    adminListMembers: ["GET", "/api/admin/orgs/{id}/members", false],
    adminRemoveMember: ["DELETE", "/api/admin/orgs/{id}/members/{userId}", false],
    adminSetMember: ["PUT", "/api/admin/orgs/{id}/members/{userId}", false],
    adminGiveSeat: ["POST", "/api/admin/orgs/{id}/members/{userId}/seat", false],
    adminGetOnboarding: ["GET", "/api/admin/orgs/{id}/onboarding", false],
    adminCompleteStep: ["PATCH", "/api/admin/orgs/{id}/onboarding", false],
    adminRestoreOrg: ["POST", "/api/admin/orgs/{id}/restore", false],
    adminSuspendOrg: ["POST", "/api/admin/orgs/{id}/suspend", false],
    adminSetTrial: ["POST", "/api/admin/orgs/{id}/trial", false],
    adminGetUsage: ["GET", "/api/admin/orgs/{id}/usage", false],
    adminReportUsage: ["POST", "/api/admin/orgs/{id}/usage", true],
    adminOverview: ["GET", "/api/admin/overview", false],
    adminListPaymentProblems: ["GET", "/api/admin/payment-problems", false],
    adminSettlePaymentProblem: ["POST", "/api/admin/payment-problems/{id}/settle", false],
    adminListRefunds: ["GET", "/api/admin/refunds", false],
    adminDismissRefund: ["POST", "/api/admin/refunds/{id}/dismiss", false],
    adminSearch: ["GET", "/api/admin/search", false],
    adminSignOutEverybody: ["POST", "/api/admin/sign-out-everybody", false],
    adminListUnbilledOrgs: ["GET", "/api/admin/unbilled-orgs", false],
    adminListUsers: ["GET", "/api/admin/users", false],
    adminCreateUser: ["POST", "/api/admin/users", true],
    adminDeleteUser: ["DELETE", "/api/admin/users/{id}", false],
    adminGetUser: ["GET", "/api/admin/users/{id}", false],
    adminUpdateUser: ["PATCH", "/api/admin/users/{id}", false],
    adminDisableUser: ["POST", "/api/admin/users/{id}/disable", false],
    adminEnableUser: ["POST", "/api/admin/users/{id}/enable", false],
    adminImpersonate: ["POST", "/api/admin/users/{id}/impersonate", true],
    adminResendActivation: ["POST", "/api/admin/users/{id}/resend-activation", false],
    adminResetMfa: ["POST", "/api/admin/users/{id}/reset-mfa", false],
    adminSendReset: ["POST", "/api/admin/users/{id}/send-reset", false],
    adminSignOutUser: ["POST", "/api/admin/users/{id}/sign-out", false],
    adminUnlockUser: ["POST", "/api/admin/users/{id}/unlock", false],
    adminListWebhooks: ["GET", "/api/admin/webhooks", false],
    adminCreateWebhook: ["POST", "/api/admin/webhooks", true],
    adminDeleteWebhook: ["DELETE", "/api/admin/webhooks/{id}", false],
    adminGetWebhook: ["GET", "/api/admin/webhooks/{id}", false],
    adminUpdateWebhook: ["PATCH", "/api/admin/webhooks/{id}", false],
    adminListDeliveries: ["GET", "/api/admin/webhooks/{id}/deliveries", false],
    adminReplayDelivery: ["POST", "/api/admin/webhooks/{id}/deliveries/{deliveryId}/replay", false],
    adminReplayWebhook: ["POST", "/api/admin/webhooks/{id}/replay", false],
    adminRotateWebhookSecret: ["POST", "/api/admin/webhooks/{id}/rotate-secret", true],
    adminTestWebhook: ["POST", "/api/admin/webhooks/{id}/test", false],
} as const;
