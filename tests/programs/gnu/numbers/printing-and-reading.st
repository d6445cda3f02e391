"A float's digits are gst's, even where they are one short of reading back equal."
{0.1. 0.1 + 0.2. 100.0. -0.0. 17 sqrt. 50 sqrt. 2 sqrt. 1d16. 1.9d16. 1d23. 1d24. 1d-15. 1d-16. 5d-324.
 FloatD fmax. 0.1e. 1.0e7. 3.4e7. 1e-7. 1e-8. FloatE pi. FloatE fmin. 584966560806977.75. FloatD nan. FloatD negativeInfinity}
    do: [:each | Transcript show: each printString; space; showCr: each storeString].
{1.5s2. -1.555s2. 3s. 0.001s2. 2/3 asScaledDecimal: 4. -3/4. 2 raisedTo: 70}
    do: [:each | Transcript show: each printString; space; show: each displayString; space; showCr: each storeString].
{255. -255} do: [:each |
    (each printString: 16) displayNl.
    (each printStringRadix: 2) displayNl.
    (each printPaddedWith: $0 to: 6) displayNl.
    (each printPaddedWith: $* to: 6 base: 16) displayNl].
#('12' '-12abc' ' 12' 'abc' '' '1.5' '.5' '1e3' '-2.5e-3' '1e400' '123456789012345678901234567890') do: [:each |
    Transcript show: each asNumber printString; space; showCr: each asInteger printString].
| stream |
stream := '1.8 rest' readStream.
(Number readFrom: stream radix: 16) printNl.
stream upToEnd printNl.
