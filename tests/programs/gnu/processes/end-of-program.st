"Lower priorities wait for the end, where a process that yields for ever gets two more turns."
['first' displayNl] forkAt: 3.
['second' displayNl] forkAt: 3.
'main' displayNl.
Processor yield.
[| turn | turn := 0. [(turn := turn + 1) printNl. Processor yield] repeat] fork.
'end' displayNl.
