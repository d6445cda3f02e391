"Mixed arithmetic widens Integer to Float to Double."
({1 + 1. 1 + 0.5. 0.5 + 1. 1 + 0.5d. 0.5 + 0.5d. 0.5d * 2} collect: [:each | each className]) print.
{1 / 2. 1 / 2.0. 1.0 / 3. 1 / 3.0d. 2.0. 123456.789} print.
{16777216.0 + 1 = 16777216.0. 16777216.0d + 1 = 16777216.0d. 1 = 1.0. 3 = 'a'} print
