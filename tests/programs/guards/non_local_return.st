"A hot ^ meets a cleanup in its way, and then a home that has returned."
class Finder [
    | kept |
    find: runner [ kept := [^'left']. runner value: kept. ^'stayed' ]
    kept [ ^kept ]
]
| finder |
finder := Finder new.
2000 timesRepeat: [finder find: [:leave | leave value]].
(finder find: [:leave | leave ensure: ['cleaned up' print]]) print.
(finder find: [:leave | ]) print.
(finder kept on: BlockCannotReturn do: [:error | 'dead']) print
