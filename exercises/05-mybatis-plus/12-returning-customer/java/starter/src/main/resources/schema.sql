CREATE TABLE customers (
  id      INTEGER PRIMARY KEY,
  email   TEXT NOT NULL,
  deleted INTEGER DEFAULT 0
);

CREATE UNIQUE INDEX one_account ON customers (email);
