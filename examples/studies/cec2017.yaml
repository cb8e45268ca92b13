# The protocol of the CEC 2017 competition. Add your algorithm, and name the official data:
#   ./psokit compare examples/studies/cec2017.yaml --cec2017-data DIR
# The whole takes hours; --dimensions 10 --runs 5 gives a first look.
algorithms: [l-shade, jso, l-srtde]
problems: [cec2017]
dimensions: [10, 30, 50, 100]
runs: 51
budget: 10000 D
stop-at-error: 1e-8
