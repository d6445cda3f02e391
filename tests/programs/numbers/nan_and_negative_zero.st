"NaN is unordered and unequal to itself. The two zeros are equal, and neither can divide."
| zero |
{Double nan. Float nan. Double infinity * 0} do: [:nan |
    {nan = nan. nan ~= nan. nan < 1. nan <= 1. nan > 1. 1 >= nan. (nan + 1) isNaN} print].
zero := -1.0d * 0.
{zero. zero = 0. zero < 0. zero + 0.0d. zero * zero} print.
{0. 0.0. zero} do: [:each | ([1.5d / each] on: ZeroDivide do: [:error | 'refused']) print]
