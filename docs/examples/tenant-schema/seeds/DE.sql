-- A starting chart for Germany. It is an illustration, not accounting advice.
INSERT INTO accounts (code, name, kind) VALUES
    ('0800', 'Gezeichnetes Kapital', 'equity'),
    ('1200', 'Bank', 'asset'),
    ('1400', 'Forderungen aus Lieferungen und Leistungen', 'asset'),
    ('1576', 'Vorsteuer 19 %', 'asset'),
    ('1600', 'Verbindlichkeiten aus Lieferungen und Leistungen', 'liability'),
    ('1776', 'Umsatzsteuer 19 %', 'liability'),
    ('4900', 'Sonstige betriebliche Aufwendungen', 'expense'),
    ('8400', 'Erlöse 19 % USt', 'income');
