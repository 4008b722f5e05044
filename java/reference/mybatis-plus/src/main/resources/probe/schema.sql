CREATE TABLE item (
  id INTEGER PRIMARY KEY, name TEXT UNIQUE, price INTEGER, note TEXT,
  version INTEGER DEFAULT 1, deleted INTEGER DEFAULT 0, created_at TEXT, updated_at TEXT
);
CREATE TABLE part (id INTEGER PRIMARY KEY, item_id INTEGER, name TEXT);
CREATE TABLE t_legacy (item_no INTEGER PRIMARY KEY, title TEXT, "rank" INTEGER, secret TEXT, hits INTEGER, memo TEXT, origin TEXT);
CREATE TABLE t_order_line (id BIGINT PRIMARY KEY, unit_price INTEGER, sku_i_d TEXT, address2 TEXT);
CREATE TABLE keyed (id NOT NULL PRIMARY KEY, label TEXT);
CREATE TABLE typed (id INTEGER PRIMARY KEY, size TEXT, grade INTEGER, active INTEGER, tags TEXT, extra TEXT);
CREATE TABLE stamped (id INTEGER PRIMARY KEY, label TEXT, gone INTEGER, state TEXT DEFAULT 'N');
