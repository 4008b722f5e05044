# rows:   both, outer, inner or none
# thrown: none, IllegalStateException, IOException,
#         UnexpectedRollbackException or IllegalTransactionStateException
A rows: ?
A thrown: ?

B rows: ?
B thrown: ?

C rows: ?
C thrown: ?

D rows: ?
D thrown: ?

E rows: ?
E thrown: ?

F rows: ?
F thrown: ?

G rows: ?
G thrown: ?

H rows: ?
H thrown: ?
