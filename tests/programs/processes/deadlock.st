| left right |
([Semaphore new wait] on: Deadlock do: [:e | e messageText]) displayNl.
left := Semaphore forMutualExclusion.
right := Semaphore forMutualExclusion.
[left critical: [Processor yield. right wait]] fork name: 'left first'.
2 timesRepeat: [[right critical: [Processor yield. left wait]] fork].
Processor yield.
[left wait] ensure: ['cleanup' displayNl]
