// Finding records, and changing many at once.
