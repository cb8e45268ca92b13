algorithm: cbmpso
title: CBMPSO
runs: 50
headline: {statistic: success_rate, tables: [2, 3], words: success rates}
functions:
  sphere: cbmpso-f1
  step: cbmpso-f3
  quartic: cbmpso-offset-sphere
  levy-montalvo: cbmpso-f4
  griewank: cbmpso-f5
  rosenbrock: cbmpso-f6
columns:
  cbmpso: {algorithm: cbmpso}
  ldwpso: {algorithm: cbmpso, set: {variant: ldwpso}}
quoted: [cpso]
parts:
  - {folder: d30-d50, dimensions: [30, 50], budget: {amount: 1000, unit: iterations}}
tables:
  - {number: 2, caption: 30 variables}
  - {number: 3, caption: 50 variables}
figure: {caption: Figures 1 to 6, dimension: 30, columns: [cbmpso, ldwpso]}
notes:
  - A run that never reaches the threshold counts as 1000 iterations.
  - >-
    Unclear passages of the paper were read so as to fit its printed tables, so agreement with them
    is not independent evidence.
  - >-
    The paper does not spell out or define CPSO. Neither a constricted, a canonical nor a chaotic
    swarm gives its numbers, so they are quoted. It is not cpso-h.
remarks:
  - functions: [step]
    text: >-
      Row 2 is run on the quartic, cbmpso-f3. The step function takes whole values only, and the
      printed ones are not whole.
  - functions: [quartic]
    text: >-
      Row 3 is run on the sum of (x + 0.5)², cbmpso-offset-sphere, which is the step function
      without its floor. This is an inference from the printed values.
  - tables: [2]
    columns: [cbmpso]
    functions: [sphere, quartic]
    statistics: [best, mean]
    misprint: true
    text: &below The printed mean lies below the printed best.
  - {tables: [2], columns: [cpso], functions: [quartic], statistics: [best, mean], misprint: true, text: *below}
  - {tables: [3], columns: [cpso], functions: [rosenbrock], statistics: [best, mean], misprint: true, text: *below}
  - columns: [cpso]
    functions: [griewank]
    statistics: [success_rate]
    misprint: true
    text: &missed Successes are printed although the printed best run misses the threshold.
  - {tables: [3], columns: [ldwpso], functions: [griewank], statistics: [success_rate], misprint: true, text: *missed}
  - columns: [ldwpso]
    functions: [griewank]
    statistics: [success_rate]
    misprint: true
    text: &odd Fifty runs cannot give an odd percentage.
  - {tables: [2], columns: [cpso], functions: [griewank], statistics: [success_rate], misprint: true, text: *odd}
  - statistics: [time_seconds]
    compared: false
    text: Seconds on another machine and in another program cannot be compared.
