"Float and Double: printing, widening, exact comparison, rounding and functions."
({1.0. 0.5. 123456.789. 0.000001. 100.0. -2.25}) print.
({1.0. 0.1. 123456.789. 1.0e20}) printNl.
({1.0d. 0.1d + 0.2d. 1.5d-3. 1.0d100. -0.0d}) print.
({(1 + 0.5) class. (0.5 + 0.5d) class. (1 * 0.5d) class. (2 ** 70 + 0.5) class}) printNl.
({1 = 1.0. 0.5 = 0.5d. 0.1 = 0.1d. 16777217 = 16777216.0. 2 ** 53 + 1 > 9007199254740992.0d}) printNl.
({3 hash = 3.0 hash. 0.5 hash = 0.5d hash. (2 ** 80) hash = (2.0d ** 80) hash. 0 hash = -0.0d hash}) printNl.
({7.5 // 2. -7.5 // 2. -7.5 \\ 2. -7.5 rem: 2. 7.5 mod: 2. 1 / 4.0}) printNl.
({2.5 rounded. -2.5 rounded. -2.5 floor. -2.5 ceiling. -2.7 truncated. 2.7 asInteger}) printNl.
1.0d20 truncated printNl.
({3 asFloat. 3 asDouble. 0.1 asDouble. 2.75 fractionPart. 2.75 integerPart}) printNl.
({2 sqrt. 2.0 sqrt. 0 cos. 1 exp. 100 log. 8 log: 2. 4 reciprocal. 9.0 raisedTo: 0.5}) printNl.
((1 arcTan: 1) * 4 = Double pi) printNl.
({3.14159d round: 2. 7.3 roundTo: 0.5. 1.00001 closeTo: 1. 1.1 closeTo: 1}) printNl.
({3.14159 printShowingDecimalPlaces: 2. 2.5 printShowingDecimalPlaces: 0. 3 printShowingDecimalPlaces: 1}) printNl.
({Double infinity. Float negativeInfinity. Double nan. -1 sqrt}) print.
({Double nan = Double nan. Double nan ~= 1. Double nan < 1. Double nan >= 1. Float nan isNaN. Float infinity isInfinite}) printNl.
(10 ** 400 < Double infinity) printNl.
(Array streamContents: [:out | 0.5 to: 2 do: [:x | out nextPut: x]]) printNl.
[1.0 / 0] on: Error do: [:error | error print].
[1 / 0.0d] on: Error do: [:error | error print].
[1.5 \\ 0] on: Error do: [:error | error print].
[Double nan rounded] on: Error do: [:error | error print].
