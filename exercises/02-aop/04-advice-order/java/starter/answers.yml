# The words in order, with commas between them:
# check, close, failed, open, paid, pay, release, start, stop
pay(50): ?
pay(0): ?
pay(5000): ?
