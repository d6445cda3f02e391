"A Unicode character, as `$a`."
class Character : Magnitude [
    "The character with a code."
    class new: code <primitive:#Character_Class_NEW>
    class value: code <primitive:#Character_Class_NEW>
    class codePoint: code <primitive:#Character_Class_NEW>

    "The digit for a number from 0 to 35."
    class digitValue: number [ ^'0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ' at: number + 1 ]

    "Characters that are hard to write. A line ends with `lf`, also called `nl`."
    class space [ ^self new: 32 ]
    class tab [ ^self new: 9 ]
    class lf [ ^self new: 10 ]
    class nl [ ^self new: 10 ]
    class cr [ ^self new: 13 ]
    class backspace [ ^self new: 8 ]
    class newPage [ ^self new: 12 ]
    class escape [ ^self new: 27 ]
    class null [ ^self new: 0 ]

    "The code."
    asInteger <primitive:#Character_ASINTEGER>
    value <primitive:#Character_ASINTEGER>
    codePoint <primitive:#Character_ASINTEGER>
    asciiValue <primitive:#Character_ASINTEGER>

    "The value of a digit in a radix up to 36, or -1."
    digitValue <primitive:#Character_DIGIT_VALUE>

    "Comparison, by code."
    = other <primitive:#Object_SAME>
    < other <primitive:#Character_LT>
    <= other <primitive:#Character_LE>
    > other <primitive:#Character_GT>
    >= other <primitive:#Character_GE>

    "The character so many codes on or back; the distance between two; an Array of a range."
    + count [ ^Character new: self asInteger + count ]
    - other [
        ^other isCharacter
            ifTrue: [self asInteger - other asInteger]
            ifFalse: [self + other negated]
    ]
    to: last [ ^(0 to: last - self) collect: [:count | self + count] ]

    "Tests. Letters are those of any script; digits are 0 to 9."
    isDigit <primitive:#Character_IS_DIGIT>
    isLetter <primitive:#Character_IS_LETTER>
    isAlphabetic <primitive:#Character_IS_LETTER>
    isAlphaNumeric [ ^self isLetter or: [self isDigit] ]
    isSeparator <primitive:#Character_IS_SEPARATOR>
    isUppercase <primitive:#Character_IS_UPPERCASE>
    isLowercase <primitive:#Character_IS_LOWERCASE>
    isVowel [ ^'aeiouAEIOU' includes: self ]
    isPunctuation [ ^'!"''(),-.:;?[]{}' includes: self ]
    isCharacter [ ^true ]

    "Conversion. `asString` has no `$`."
    asUppercase <primitive:#Character_AS_UPPERCASE>
    asLowercase <primitive:#Character_AS_LOWERCASE>
    asCharacter [ ]
    asString [ ^String new: self ]
    asSymbol [ ^self asString asSymbol ]

    "A String of the character and the argument's display form."
    , other [ ^self asString, other ]
]
