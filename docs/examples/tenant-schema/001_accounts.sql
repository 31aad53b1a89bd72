-- The chart of accounts. These files keep to SQL that both PostgreSQL and SQLite understand.
CREATE TABLE accounts (
    code text PRIMARY KEY,
    name text NOT NULL,
    kind text NOT NULL CHECK (kind IN ('asset', 'liability', 'equity', 'income', 'expense'))
);
