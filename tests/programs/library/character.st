"Character: codes, order, tests and conversion."
({$a asInteger. $a + 1. $c - $a. Character new: 955. Character value: 65}) printNl.
$a print.
$a asString print.
($a, 'bc') print.
($a, 1) print.
({$a < $b. $a >= $b. $a max: $z. $a = 97. $a hash = $a hash}) printNl.
({$7 isDigit. $é isLetter. $_ isAlphaNumeric. Character tab isSeparator. $E isVowel. $a isUppercase}) printNl.
({$é asUppercase. $Q asLowercase. $ß asUppercase. $7 digitValue. $f digitValue. $? digitValue. Character digitValue: 11}) printNl.
($a to: $c) printNl.
[Character new: 55296] on: Error do: [:error | error print].
[Character new: -1] on: Error do: [:error | error print].
[$a < 3] on: Error do: [:error | error print].
