shop:
  region: eu
  shipping:
    fee: 490
  carrier:
    token: ${CARRIER_TOKEN}
