CREATE TABLE stock (
  sku TEXT NOT NULL,
  warehouse TEXT NOT NULL,
  quantity INTEGER NOT NULL,
  PRIMARY KEY (sku, warehouse)
);

INSERT INTO stock VALUES
  ('grinder', 'north', 2), ('grinder', 'south', 7), ('mug', 'north', 40), ('mug', 'south', 0);
