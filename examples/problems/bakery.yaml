# How much dough to make when each day's demand is random.
variables:
  - {name: dough, lower: 0, upper: 200}
maximize:
  command: [python3, bakery.py]
noisy: true
