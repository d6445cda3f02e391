true ifTrue: [[:a :b | a] value: 1]
