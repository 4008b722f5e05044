CREATE TABLE orders (
  id INTEGER PRIMARY KEY,
  customer TEXT NOT NULL,
  total INTEGER NOT NULL,
  placed_at TEXT NOT NULL -- such as '2025-03-14 09:30:00'
);

-- An order a minute, from 2023 until late in 2025.
WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 1500000)
INSERT INTO orders
SELECT n, 'c' || (n / 10), 500 + n % 4000, datetime(1672531200 + n * 60, 'unixepoch') FROM numbers;

CREATE INDEX orders_by_customer ON orders (customer);
CREATE INDEX orders_by_time ON orders (placed_at);
