"Private: a loop whose start or step is a Float or a Double. Adding the step again and again would
add up its errors too, so each element is found by multiplying."
class InexactLoop [
    class from: start to: stop by: step do: block [
        "A step that does not move the start by a finite amount is left to Interval."
        | count each gap |
        step = 0 ifTrue: [start _refuseZeroStep].
        each := start + ((count := 0) * step).
        gap := each + step - each.
        (gap isFinite and: [gap ~= 0])
            ifTrue: [
                [step > 0 ifTrue: [each <= stop] ifFalse: [each >= stop]]
                    whileTrue: [block value: each. each := start + ((count := count + 1) * step)]]
            ifFalse: [(start to: stop by: step) do: block]
    ]
]
