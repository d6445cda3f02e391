"One hot `perform:` meets every kind of method, and then selectors that do not suit it."
class T [
    | field |
    initialize [ field := 7 ]
    field [ ^field ]
    field: value [ field := value ]
    constant [ ^3 ]
    itself [ ]
    framed [ ^field + 1 ]
    from: a take: b [ ^a - b ]
    doesNotUnderstand: message [ ^message selector ]
]
| t send last |
t := T new.
send := [:selector | t perform: selector].
600 timesRepeat: [
    last := #(field constant itself framed isNil className missing 'framed') collect: send.
    last := last, {t perform: #from:take: with: 10 with: 4. t perform: #field: with: 7. 3 perform: #+ with: 4}].
last printNl.
(#(from:take: 3) collect: [:each | [send value: each] on: Error do: [:error | error messageText]]) printNl
