"Lists the most frequent words of standard input.

    stvm run word_frequencies.st -- 5 < book.txt"

| limit words ranking |
limit := Smalltalk arguments ifEmpty: [10] ifNotEmpty: [:arguments | arguments first asInteger].
(limit isNil or: [limit < 1]) ifTrue: [
    Stderr show: 'usage: stvm run word_frequencies.st [-- COUNT]'.
    Smalltalk exit: 2].

words := Bag new.
Stdin linesDo: [:line |
    words addAll: ((line asLowercase splitOn: [:each | each isLetter not]) reject: #isEmpty)].

ranking := words sortedCounts sort: [:a :b | a key > b key or: [a key = b key and: [a value < b value]]].
(ranking first: (limit min: ranking size)) do: [:each |
    Transcript show: (each key printPaddedWith: Character space to: 7), ' ', each value]
