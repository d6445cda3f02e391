kept := Object new.
array := WeakArray new: 3.
set := WeakSet new.
keys := WeakKeyIdentityDictionary new.
values := WeakValueLookupTable new.
fill := [:object :index | array at: index put: object. set add: object. keys at: object put: index. values at: index put: object. nil].
fill value: kept value: 1.
20 timesRepeat: [fill value: Object new value: 2].
3 timesRepeat: [ObjectMemory scavenge; globalGarbageCollect].
{array. array isAlive: 2. array isAlive: 3} printNl.
{set size. set includes: kept. keys size. keys at: kept. values includesKey: 1. values includesKey: 2} printNl.
