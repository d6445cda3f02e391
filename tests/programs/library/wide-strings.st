"A String takes any character, and nothing depends on whether it has ever held a wide one."

class Label : String [
    | note |
    note [ ^note ]
    note: object [ note := object ]
]

class Check [
    "The same characters, in a String that has held a wide one."
    class widened: text [ ^text copy at: 1 put: $€; at: 1 put: text first; yourself ]
    class refusal: block [ ^block on: Error do: [:error | error messageText] ]
]

| text alias copy wide table label stream |
text := 'abcdefghijk' copy. alias := text.
table := IdentityDictionary new at: text put: 'found'; yourself.
text at: 2 put: $ÿ; at: 3 put: $Ā; at: 11 put: $😀.
{alias. alias size. table at: alias} print.

copy := text shallowCopy. copy at: 1 put: $Ω.
{text. copy. text deepCopy at: 1 put: $Ж; yourself. text reversed. text} print.
{text copyFrom: 1 to: 2. text copyFrom: 2 to: 4. 'é', text, 'z'. text copyWith: $!. 'ab' copyWith: $€} print.

wide := Check widened: 'café au lait'.
{wide = 'café au lait'. 'café au lait' = wide. wide hash = 'café au lait' hash. wide asSymbol == #'café au lait'} print.
{wide < 'café au laiu'. wide > 'café'. 'ÿ' < 'Ā'. 'Ā' < 'ÿÿ'. 'a' = 'š'. wide <= wide copy} print.
{wide findString: 'au'. 'un café au lait' findString: wide. 'banana' findString: 'šn'. 'banana, banana' indexOf: $š. text indexOf: $Ā} print.
table := Dictionary new at: wide put: 1; at: 'thé' put: 2; at: '€' put: 3; yourself.
{table at: 'café au lait'. table at: (Check widened: 'thé'). table at: ('e' copy at: 1 put: $€; yourself). table size} print.

('abcde' copy from: 2 to: 4 put: $€; yourself) print.
('abcde' copy from: 3 to: 2 put: $€; yourself) print.
('abcde' copy replaceFrom: 2 to: 3 with: 'x€y' startingAt: 2; yourself) print.
('abcde' copy replaceFrom: 2 to: 3 with: '€xy' startingAt: 2; yourself) print.
('€€€€' copy replaceFrom: 2 to: 3 with: 'éy' startingAt: 1; yourself) print.
#('abcde' 'a€cde') do: [:each | copy := each copy. (copy replaceFrom: 2 to: 5 with: copy startingAt: 1) print].
stream := WriteStream on: String new.
stream nextPutAll: 'né'; nextPut: $€; nextPutAll: ' and a long tail, Ω'.
stream contents print.
('a€ b
c' lines collect: [:line | line substrings]) print.

label := Label new: 'abc'. label note: 'kept' copy. label at: 2 put: $€.
copy := label copy. copy at: 1 put: $x.
{label. label note. copy. copy note. copy class. (label copyFrom: 2 to: 3) class. (Label new: $€) size} print.

(Check refusal: ['abc' at: 1 put: $€]) print.
(Check refusal: ['a€c' at: 1 put: $b]) print.
(Check refusal: [#'a€c' from: 1 to: 2 put: $b]) print.
(Check refusal: [String new at: 1 put: $€]) print
