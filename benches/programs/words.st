"Hashed collections: count made-up words, with a Dictionary of strings and a Set of integers."

class Census [
    | seed syllables |
    initialize [
        seed := 99.
        syllables := #('ka' 'lo' 'mi' 'ren' 'tu' 'shi' 'va' 'o' 'pel' 'dro' 'ne' 'zu')
    ]

    below: limit [
        seed := seed * 16807 \\ 2147483647.
        ^seed \\ limit
    ]

    word [
        | word |
        word := syllables at: (self below: 12) + 1.
        (self below: 4) timesRepeat: [word := word, (syllables at: (self below: 12) + 1)].
        ^word
    ]

    run: length [
        | counts seen total |
        counts := Dictionary new.
        seen := Set new.
        length timesRepeat: [
            | word count |
            word := self word.
            count := (counts at: word ifAbsent: [0]) + 1.
            counts at: word put: count.
            seen add: count \\ 500 * 16 + word size].
        total := seen size.
        counts keysAndValuesDo: [:word :count | total := total + (word size * count * count)].
        ^total
    ]
]

| size expected result |
size := 900000. expected := 11319262334.
(Smalltalk arguments includes: 'small') ifTrue: [size := 8000. expected := 919798].
result := Census new run: size.
result = expected ifFalse: [Object error: 'wrong result: ', result printString].
('words ', result printString) print
