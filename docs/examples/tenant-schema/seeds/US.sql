-- A starting chart for the United States. It is an illustration, not accounting advice.
INSERT INTO accounts (code, name, kind) VALUES
    ('1000', 'Cash', 'asset'),
    ('1200', 'Accounts receivable', 'asset'),
    ('2000', 'Accounts payable', 'liability'),
    ('2200', 'Sales tax payable', 'liability'),
    ('3000', 'Owner''s equity', 'equity'),
    ('4000', 'Sales', 'income'),
    ('6000', 'Operating expenses', 'expense');
