"String and Symbol."
| word |
({String new: $a. String new: 'abc'. (String new: 3) size. String new. String new: 2 withAll: $z}) printNl.
({'añ😀' size. 'añ😀' at: 3. 'ab' asArray. 'it''s'}) printNl.
('a', 1, $b, nil, 1.5, {1. 'x'}, #s, Object new, String) print.
word := 'cat' copy.
(word at: 1 put: $b; yourself) printNl.
({'ab' = 'ab' copy. 'ab' == 'ab'. 'ab' = #ab. 'ab' hash = #ab hash. 'ab' = 3. 'ab' < 'b'. 'ab' >= 'abc'. 'Ab' sameAs: 'aB'}) printNl.
({'banana' indexOf: $n. 'banana' lastIndexOf: $n. 'banana' findString: 'an' startingAt: 3. 'banana' occurrencesOf: $a. 'banana' occurrencesOfString: 'an'}) printNl.
({'banana' includesSubstring: 'nan'. 'banana' beginsWith: 'ban'. 'banana' endsWith: 'bananas'. 'b*n#' match: 'Banana'. 'b*x' match: 'banana'}) printNl.
({' a  b ' substrings. 'a,b;;c' substrings: ',;'}) printNl.
({'a,,b' splitOn: $,. 'a::b::' splitOn: '::'. ',' split: ''}) printNl.
(('a', String crlf, String lf, 'b', String lf) lines) printNl.
({', ' join: #(1 $a 'b'). #(1 2) joinUsing: $-}) printNl.
({' a ' trimBoth. ' a ' trimLeft. ' a ' trimRight. '  ' trimBoth. '' trimBoth. 'a.st' withoutSuffix: '.st'}) printNl.
({'straße' asUppercase. 'ÀB' asLowercase. 'word' capitalized. '' capitalized. 'abc' reversed}) printNl.
({'7' padLeftTo: 3. '7' padRightTo: 3 with: $.. 'long' padLeftTo: 2. 'ab' repeat: 3. 'abc' truncateTo: 2}) printNl.
({'hello' copyFrom: 2 to: 4. 'hello' copyReplaceAll: 'l' with: 'LL'. 'k=v' copyUpTo: $=. 'k=v' copyAfter: $=. 'ab' copyWith: $c}) printNl.
({'hello' select: #isVowel. 'ab' collect: #asUppercase. 'ab' collect: #asInteger. 'cab' sorted. String withAll: {$a. $b}}) printNl.
({'{1} and {2} \{' format: {1. 'x'}. '{k}' format: {'k' -> 2} asDictionary. '%2%1' bindWith: 1 with: 2}) printNl.
(#('42' ' -7 ' '1.5' '2e3' '16r1F' '123456789012345678901234567890123456789012' '' '-' '1x' 'inf' '1_0') collect: #asNumber) printNl.
({'3.9' asInteger. 'x' asInteger. '0.5' asFloat class. 'é' asByteArray. #[195 169] utf8Decoded}) printNl.
({#a. #at:put:. #+. #'a b'. 'a' asSymbol == #a. #a copy == #a. #a asString class. (#a, #b) class. #abc reversed}) printNl.
({#at:put: numArgs. #+ numArgs. #size numArgs. #size value: 'abc'. #(1 2 3) fold: #+}) printNl.
['abc' at: 4] on: Error do: [:error | error print].
['abc' at: 1 put: $x] on: Error do: [:error | error print].
[#abc at: 1 put: $x] on: Error do: [:error | error print].
[word at: 1 put: 65] on: Error do: [:error | error print].
[word replaceFrom: 1 to: 1 with: (WordArray with: 55296)] on: Error do: [:error | error print].
[Symbol new: 3] on: Error do: [:error | error print].
