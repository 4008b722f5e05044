# Replace each ? with the value that the running shop has.

page-size: ?
timeout: ?
vat: ?
currency: ?
port: ?
