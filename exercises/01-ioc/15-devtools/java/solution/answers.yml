# Replace each ? with new or same.

# The JVM's process.
jvm: same
# A singleton bean whose code you did not touch.
bean: new
# One of your own classes that you did not touch.
own-class: new
# A static field of that class.
own-static-field: new
# Jackson's class ObjectMapper, which comes from a jar.
library-class: same
