# Read Stock.java, then replace each ? with your prediction.
# Write a list on one line: first, second, third

start-up: ?
limit-in-constructor: ?
shutdown: ?
