# A program's keys in version 2. Every later release must read this file as it stands.
version: 2
variables: {name: x}
minimize:
  command: [cp, program-v2.in, case.out]
  folder: private
  copy: [problem-v2.csv]
  templates: [program-v2.in]
  result: {file: case.out, after: "Drag ="}
