"Characters, Strings and Symbols: printing, comparing, splitting and filling in."
| try keys |
try := [:block | (block on: Error do: [:e | e return: e class name, ': ', e messageText]) printNl].
{$a. $ . Character nl. Character value: 200. Character codePoint: 955} printNl.
{'it''s' storeString. 'a' copy storeString. #a:b:. #'a b'. #+. #a displayString. $a displayString} printNl.
{'a' = #a. #a = 'a'. 'a' = 'a' copy. #a isString. 'a' < 'B'. 'a' <= 'A'. '_' < 'A'. 'ab' sameAs: 'AB'} printNl.
#('pear' 'Apple' 'fig' 'apples') asSortedCollection asArray printNl.
keys := Set new add: 'key'; add: #key; add: 'key' copy; yourself.
keys size printNl.
(#[97 195 169 90] asString) asUppercase asByteArray printNl.
{'a', #b. 'a', #($b). 'a', #[98]. 'a', nil. $- * 3} printNl.
' one  two ' substrings printNl.
('a,b;;c' subStrings: ',;') printNl.
#[97 10 10 98 13 10 99] asString lines printNl.
{'  a b ' trimSeparators. 'abcdefghij' contractTo: 8. 'banana' copyReplaceAll: 'an' with: 'AN!'} printNl.
{'a*C' match: 'Abc'. 'a*C' match: 'Abc' ignoreCase: false} printNl.
('hello world' indexOf: 'O*o' matchCase: false startingAt: 1) asArray printNl.
('%1 of %2: 100%%, %<yes|no>3' % {1. 'two'. false}) printNl.
('%(name)!' % (Dictionary from: {'name' -> 'Ada'})) printNl.
{#at:put: keywords. #at:put: numArgs. 'a b$' withShellEscapes. 'abc' similarityTo: 'abd'} printNl.
try value: ['abc' at: 4].
try value: ['abc' copy at: 1 put: 3].
try value: [#abc at: 1 put: $x].
try value: [Character value: 256].
try value: [$? digitValue].
try value: ['%2' bindWith: 1].
