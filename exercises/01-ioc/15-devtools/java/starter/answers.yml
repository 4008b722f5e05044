# Replace each ? with new or same.

# The JVM's process.
jvm: ?
# A singleton bean whose code you did not touch.
bean: ?
# One of your own classes that you did not touch.
own-class: ?
# A static field of that class.
own-static-field: ?
# Jackson's class ObjectMapper, which comes from a jar.
library-class: ?
