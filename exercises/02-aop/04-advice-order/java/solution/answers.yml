pay(50): check, start, open, pay, paid, close, stop, release
pay(0): check, start, open, pay, failed, close, release
pay(5000): check
