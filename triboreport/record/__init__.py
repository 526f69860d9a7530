"""The record: plain data that holds a whole calculation. All that follows reads only this."""
