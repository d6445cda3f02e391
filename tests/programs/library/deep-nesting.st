"Arrays nested 200,000 deep print, compare, copy and hash; no gc-stress."
| nest a b list |
nest := [:leaf | (1 to: 200000) inject: leaf into: [:inner :each | {inner}]].
a := nest value: Object.
b := nest value: Object.
({a = b. a hash = b hash. a = (nest value: 1). a deepCopy = a}) printNl.
({a printString size. a displayString size. a asString size. (nest value: 1 @ 2) displayString size}) printNl.
list := (1 to: 5000) inject: 0 into: [:inner :each | OrderedCollection with: inner].
(list printString includesSubstring: '(...)') printNl.
a := (1 to: 200) inject: 0 into: [:inner :each | {inner. inner}].
b := (1 to: 200) inject: 0 into: [:inner :each | {inner. inner}].
({a = b. a hash = b hash}) printNl.
