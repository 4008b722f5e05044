A rows: none
A thrown: UnexpectedRollbackException

B rows: outer
B thrown: none

C rows: none
C thrown: IllegalStateException

D rows: inner
D thrown: IllegalStateException

E rows: none
E thrown: IllegalStateException

F rows: inner
F thrown: IllegalStateException

G rows: outer
G thrown: IllegalTransactionStateException

H rows: both
H thrown: IOException
