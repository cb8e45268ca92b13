# The protocol of the CEC 2022 competition. Add your algorithm, and name the official data:
#   ./psokit compare examples/studies/cec2022.yaml --cec2022-data DIR
algorithms: [l-shade, jso, l-srtde]
problems: [cec2022]
dimensions: [10, 20]
runs: 30
budget: {10: 200000, 20: 1000000}
stop-at-error: 1e-8
