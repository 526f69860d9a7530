method: {id: ours, title: Ours, purpose: Ours, results: [stress]}
for_each:
  - table: layers
    methods: [ours]  # refused: would run at its own rows
