CREATE TABLE journal_entries (
    id        text PRIMARY KEY,
    booked_on date NOT NULL,
    memo      text NOT NULL
);

-- Amounts are in minor units of the organization's currency: debits positive, credits negative.
CREATE TABLE journal_lines (
    entry_id     text    NOT NULL REFERENCES journal_entries (id),
    line         integer NOT NULL,
    account_code text    NOT NULL REFERENCES accounts (code),
    amount       bigint  NOT NULL,
    PRIMARY KEY (entry_id, line)
);

CREATE INDEX journal_lines_by_account ON journal_lines (account_code);
