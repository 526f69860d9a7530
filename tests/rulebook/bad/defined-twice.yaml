quantities:
  force: {symbol: P, label: Load}  # refused: “force” is already defined in base.yaml
