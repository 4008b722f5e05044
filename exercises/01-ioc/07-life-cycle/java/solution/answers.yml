# Read Stock.java, then replace each ? with your prediction.
# Write a list on one line: first, second, third

start-up: constructor, connect, setter, aware, before, load, afterPropertiesSet, open, after
limit-in-constructor: 0
shutdown: flush, destroy, disconnect
