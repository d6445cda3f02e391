"Searching, replacing and splitting, and where gst's syntax is its own."
| match lines |
match := 'pay 12-x now' =~ '(\d+)-(y)?(x)'.
{match. match from. match to. match asArray. match fromAt: 3. 'a' =~ 'b'} printNl.
{'ab' matchRegex: 'a.'. 'ab' matchRegex: 'a|ab'. 'ab' ~ 'b' asRegex. 'a' ~ '('} printNl.
(#('(a)\1' 'a(?=b)' '(?i)AB' '[]a[]+' '[a&&b]+' '[\w-]+' '[[:alpha:]]+' '\h' '\<b' 'a(?#c)b' '[\141-\142]+')
    collect: [:pattern | ('aab&[]-h b' =~ pattern) ifMatched: [:each | each match]]) printNl.
lines := 'ab
cd
'.
(#('^cd' '(?m)^cd' 'b$' '(?m)b$' 'd$' 'd\Z' 'd\z' 'b.c' '(?s)b.c') collect: [:pattern | lines ~ pattern]) printNl.
(#[97 195 169 98] asString =~ #[91 195 169 93 43] asString) match asByteArray printNl.
(#[97 195 169 98] asString =~ #[195 46] asString) from printNl.
('16/9 4/3' replacingRegex: '(\d+)/(\d+)' with: '%2:%1') printNl.
('a b c' replacingAllRegex: '\w' with: [:each | each match asUppercase]) printNl.
{'baac' replacingAllRegex: 'a*' with: '-'. 'baac' copyReplacingAllRegex: 'a*' with: '-'} printNl.
('abcabc' copyFrom: 2 to: 5 replacingAllRegex: 'b' with: 'X') printNl.
{'a,b,,c,' tokenize: ','. 'xab' tokenize: 'x*'. '' tokenize: ','} printNl.
{'axb' allOccurrencesOfRegex: 'x*'. 'axb' occurrencesOfRegex: 'x*'. 'a.b*' escapeRegex} printNl.
