"A timer wakes a higher priority in the middle of a hot loop."
| stop passes |
stop := false.
passes := 0.
[(Delay forMilliseconds: 600) wait. stop := true] forkAt: Processor activePriority + 1.
[stop] whileFalse: [passes := passes + 1].
(passes > 0) printNl
