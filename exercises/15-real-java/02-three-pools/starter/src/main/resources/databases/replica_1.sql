CREATE TABLE products (sku TEXT PRIMARY KEY, price INTEGER NOT NULL, sold INTEGER NOT NULL);
CREATE TABLE orders (id INTEGER PRIMARY KEY, customer TEXT NOT NULL, total INTEGER NOT NULL);

-- Nothing is replicated here. The older price shows you which database answered.
INSERT INTO products VALUES ('espresso', 1300, 0);
