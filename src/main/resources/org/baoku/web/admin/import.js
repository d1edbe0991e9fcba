// Imports, fields and harvests.
