shop:
  region: eu
  shipping:
    fee: 490
