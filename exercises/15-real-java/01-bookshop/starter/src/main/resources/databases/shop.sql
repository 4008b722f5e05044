CREATE TABLE books (
  id INTEGER PRIMARY KEY,
  title TEXT,
  price INTEGER,
  deleted INTEGER NOT NULL DEFAULT 0
);

INSERT INTO books (title, price) VALUES
  ('Roasting', 2400), ('Beans', 1800), ('Milk', 900), ('Water', 1500), ('Grinding', 2000);
