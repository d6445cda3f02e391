"Private: the methods that the library has and gst lacks. A program may use them, but one must not
hide the method that a program gives to a class above it."
class Extras [
    "Claimed has `class -> selector` for each method that the program has defined in the library."
    class | Claimed |

    class giveWayTo: selector in: aClass [
        (Claimed ifNil: [Claimed := OrderedCollection new]) addLast: aClass -> selector.
        self byClass do: [:row |
            (row value identityIncludes: selector) ifTrue: [self remove: selector from: row key value below: aClass]]
    ]
    class remove: selector from: holder below: aClass [
        ((holder inheritsFrom: aClass) and: [(Claimed includes: holder -> selector) not])
            ifTrue: [holder _removeMethod: selector]
    ]

    "A class is named in a block, so that it is loaded only if it matters."
    class byClass [
        ^{
            [Collection] -> #(add:withOccurrences: addIfNotPresent: as: asDictionary asIdentitySet asLinkedList atRandom
                atRandom: average collect:as: collect:thenSelect: copyWithoutAll: detect:ifFound:ifNone: detectMax:
                detectMin: detectSum: difference: doWithIndex: filter: flatCollect: flattened groupedBy: ifEmpty:
                ifEmpty:ifNotEmpty: ifNotEmpty: ifNotEmpty:ifEmpty: includesAll: includesAny: intersection: isEmptyOrNil
                isNotEmpty join: joinSeparatedBy: joinUsing: map: max max: min min: product reduce: reject:thenCollect:
                select:thenCollect: select:thenDo: sum sum: sumNumbers: union: withIndexDo: withoutDuplicates).
            [SequenceableCollection] -> #(allButFirstDo: allButLastDo: atRandom: atWrap: beginsWith: collectWithIndex:
                combinations:atATimeDo: copyReplacing:with: fifth from:to:put: hasEqualElements: isSorted keysDo:
                lastIndexOf: map: overlappingPairsDo: pairsDo: permutationsDo: reverseWithIndexDo: reversed shuffle
                shuffleBy: shuffled shuffledBy: splitOn: withIndexCollect: withIndexDo: writeStream).
            [ArrayedCollection] -> #(from:to:put: reversed).
            [OrderedCollection] -> #(removeAt: removeFirst: removeIndex: removeLast:).
            [Bag] -> #(sortedCounts).
            [Set] -> #(like: withoutDuplicates).
            [Dictionary] -> #(associationsSelect: at:ifPresent:ifAbsent: at:ifPresent:ifAbsentPut: at:update:
                at:update:initial: difference: intersection: keysAndValuesRemove: union: valuesDo: withoutDuplicates).
            [String] -> #(capitalized findString: findString:startingAt: findTokens: format: includesSubstring:
                isAllDigits occurrencesOfString: padLeftTo: padLeftTo:with: padRightTo: padRightTo:with: repeat: split:
                trimBoth trimLeft trimRight trimmed truncateTo: utf8Encoded withoutPrefix: withoutSuffix: join:).
            [Symbol] -> #(ascending cull: descending value: value:value:).
            [Character] -> #(isAlphabetic to:).
            [Boolean] -> #(asBit value).
            [Magnitude] -> #(min:max:).
            [Number] -> #(isZero).
            [Integer] -> #(<< >> bitCount isPowerOfTwo isPrime raisedTo:modulo: sqrtFloor).
            [Point] -> #(crossProduct: distanceTo: eightNeighbors fourNeighbors negated r sign theta transposed truncated).
            [BlockDescriptor] -> #(ascending descending doWhileFalse: doWhileTrue: timeToRun valueWithExit)}
    ]
]
