# Replace each ? with the value that the running shop has.

page-size: 5
timeout: 3
vat: 0
currency: CHF
port: 7000
