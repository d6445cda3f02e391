"More passes than the stack has room for frames. no gc-stress"
| n test |
n := 0.
test := [(n := n + 1) < 11000000].
test whileTrue.
n print
