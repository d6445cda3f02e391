Point extend [
    "Sent by `+`, `-`, `*` and `/` of a number to any argument that has it."
    adaptToNumber: number andSend: selector [ ^number @ number perform: selector with: self ]

    "The same as `printString`."
    asString [ ^self printString ]
]
