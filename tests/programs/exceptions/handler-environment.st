"A running handler sees the handlers outside its own on:do: and those that it sets up, and no others."
([[Error signal] on: Error do: [:e | 1 / 0]] on: ZeroDivide do: [#outside]) printNl.
([[[Warning signal] on: ZeroDivide do: [#inside]] on: Warning do: [1 / 0]] on: ZeroDivide do: [#outside]) printNl.
([Error signal] on: Error do: [[1 / 0] on: ZeroDivide do: [#own]]) printNl.
([[Error signal] on: Error do: [[1 / 0] on: ZeroDivide do: [nil foo]]] on: MessageNotUnderstood do: [#outside]) printNl.
([[Warning signal. 1 / 0] on: ZeroDivide do: [#restored]] on: Warning do: [:e | e resume]) printNl.
([[1] on: ZeroDivide do: [#finished]. 1 / 0] on: Error do: [#live]) printNl.
([[1 / 0] on: nil do: [#never]] on: Error do: [:e | e messageText]) print.
