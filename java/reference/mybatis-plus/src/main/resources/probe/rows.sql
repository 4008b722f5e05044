INSERT INTO item (id, name, price, note, version, deleted) VALUES
  (1, 'tea', 10, 'green', 1, 0), (2, 'mug', 25, NULL, 3, 0), (3, 'pot', 25, '', 1, 0),
  (4, 'urn', 90, 'old', 1, 1), (5, '茶', 5, 'green', 2, 0);
INSERT INTO part VALUES (11, 1, 'leaf'), (12, 1, 'tin'), (13, 3, 'lid'), (14, 3, 'lid'), (15, NULL, 'spare');
INSERT INTO t_legacy VALUES (1, 'a', 2, 's1', 0, 'm', 'x'), (2, 'b', 2, 's2', 5, NULL, 'y'), (3, 'c', 1, 's3', 9, NULL, 'z');
INSERT INTO t_order_line VALUES (9007199254740993, 7, 'k', 'flat 2');
INSERT INTO keyed VALUES (7, 'seven');
INSERT INTO typed VALUES (1, 'LARGE', 20, 1, 'a;b', '{"k":1}'), (2, 'HUGE', 10, 0, NULL, NULL), (3, NULL, 99, NULL, '', '');
INSERT INTO stamped VALUES (1, 'one', NULL, 'N'), (2, 'two', 2, 'Y');
