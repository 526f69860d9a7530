format: !!python/object/apply:os.getcwd []  # refused: aliases (*name) and tags (!name) are not allowed
