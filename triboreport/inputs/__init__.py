"""What a user gave, with the place of each value. The workbook makes it; the engine reads it."""
