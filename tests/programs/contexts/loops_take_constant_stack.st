"The stack is as deep in a loop's last pass as in its first, whether or not its blocks are literal."
| depths note n test body |
depths := Set new.
note := [:pass | (pass = 1 or: [pass = 2000]) ifTrue: [depths add: thisContext stack size]].
{
    [1 to: 2000 do: note].
    [2000 to: 1 by: -1 do: [:i | note value: i]].
    [2000 timesRepeat: [note value: (n := n + 1)]].
    [[n < 2000] whileTrue: [note value: (n := n + 1)]].
    [test := [n = 2000]. body := [note value: (n := n + 1)]. test whileFalse: body]
} do: [:loop | n := 0. depths := Set new. loop value. depths size print]
